package org.timbercheck.facts.firesafety;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** A chimney and what surrounds it. */
public record Chimney(String element, Scope scope) implements Fact {}
