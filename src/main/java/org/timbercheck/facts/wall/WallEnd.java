package org.timbercheck.facts.wall;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The ends of a wall's segments, with a state for each combination, storey and segment. */
public record WallEnd(String element, String situation, Scope scope) implements Fact {}
