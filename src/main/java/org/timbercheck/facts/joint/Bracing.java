package org.timbercheck.facts.joint;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** A lateral support or a bracing system, under the states of the member that it holds. */
public record Bracing(String element, boolean loaded, Scope scope) implements Fact {}
