package org.timbercheck.facts.wall;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/**
 * A sheathed stud wall, with what holds in all its load states.
 *
 * @param pressed whether any load acts across it
 */
public record FramedWall(String element, boolean pressed, boolean studLoadsKnown, boolean endStudsKnown, Scope scope)
        implements Fact {}
