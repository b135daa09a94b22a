package org.timbercheck.facts.joint;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** A hole across a member, under the member's states there. */
public record Hole(String element, boolean loaded, Scope scope) implements Fact {}
