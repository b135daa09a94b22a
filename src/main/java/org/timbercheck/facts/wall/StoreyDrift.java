package org.timbercheck.facts.wall;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The sway of a storey, with a state for each combination and wall. */
public record StoreyDrift(String element, String situation, Scope scope) implements Fact {}
