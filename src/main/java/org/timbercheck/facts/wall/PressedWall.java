package org.timbercheck.facts.wall;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The outer face of one build-up of a wall, under the combinations that load it across its plane. */
public record PressedWall(String element, String situation, Scope scope) implements Fact {}
