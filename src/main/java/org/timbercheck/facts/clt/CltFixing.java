package org.timbercheck.facts.clt;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/**
 * A bracing wall under forces in its plane, with one of its fixings.
 *
 * @param part hold_down, bracket or screw
 */
public record CltFixing(String element, String part, Scope scope) implements Fact {}
