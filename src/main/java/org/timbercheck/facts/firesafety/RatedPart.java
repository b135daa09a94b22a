package org.timbercheck.facts.firesafety;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/**
 * A wall, floor or door with a declared fire resistance, once for each compartment that it serves.
 *
 * @param compartment empty where the project describes none above the ground
 */
public record RatedPart(String element, String compartment, boolean bearing, boolean separating, Scope scope)
        implements Fact {}
