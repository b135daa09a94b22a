package org.timbercheck.facts.wall;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/**
 * The plan of one storey.
 *
 * @param stable whether its walls hold the floor above against moving both ways and against turning
 */
public record BracingLayout(String element, boolean stable, Scope scope) implements Fact {}
