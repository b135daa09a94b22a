package org.timbercheck.facts.wall;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/**
 * A wall as it is declared, however it is built.
 *
 * @param described whether the project says how it is built
 * @param racked whether any load reaches it in its plane, or would if it could resist
 * @param supported whether it stands on a wall or on the ground
 * @param lacksPressure whether it counts as an outer wall of a building, and yet nothing presses on its face
 */
public record BracingWall(
        String element, boolean described, boolean racked, boolean supported, boolean lacksPressure, Scope scope)
        implements Fact {}
