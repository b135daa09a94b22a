package org.timbercheck.facts.wall;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** One sheathed face of a wall, in one of its build-ups. */
public record WallFace(String element, boolean outer, Scope scope) implements Fact {}
