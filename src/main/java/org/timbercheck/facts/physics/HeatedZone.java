package org.timbercheck.facts.physics;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The warm or the semi-warm spaces, with the sums over their envelope. */
public record HeatedZone(String element, Scope scope) implements Fact {}
