package org.timbercheck.facts.exposure;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The load states of a member for which the project sets the factor for duration and moisture itself. */
public record DeclaredModification(String element, Scope scope) implements Fact {}
