package org.timbercheck.facts.structure;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/**
 * A frame as it is declared, with its first mode.
 *
 * @param along the axis of the building that it lies along, or empty
 * @param regular whether it is declared by bays and storeys
 * @param braced whether it has diagonals
 * @param pushed whether any action loads it sideways
 */
public record SwayFrame(String element, String along, boolean regular, boolean braced, boolean pushed, Scope scope)
        implements Fact {}
