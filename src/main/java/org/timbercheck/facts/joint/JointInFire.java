package org.timbercheck.facts.joint;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/**
 * A joint of which the project asks a fire resistance.
 *
 * @param shearedOnly whether it is a group of fasteners that nothing pulls along their axes
 */
public record JointInFire(String element, boolean shearedOnly, Scope scope) implements Fact {}
