package org.timbercheck.facts.joint;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/**
 * The ultimate or accidental states of a group of fasteners, with the layout that it has in one timber piece.
 *
 * @param side whether that piece is the side piece, whose element is {@code J1/side}
 * @param sheared whether any state has a force across the fasteners
 * @param pulled whether any state has tension along them
 */
public record LoadedJoint(String element, String situation, boolean side, boolean sheared, boolean pulled, Scope scope)
        implements Fact {}
