package org.timbercheck.facts.wall;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The floor at the top of a storey, with a state for each combination and wall that it loads. */
public record Diaphragm(String element, Scope scope) implements Fact {}
