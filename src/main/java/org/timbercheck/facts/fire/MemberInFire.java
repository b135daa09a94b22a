package org.timbercheck.facts.fire;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/**
 * A timber member of a project that asks for fire resistance.
 *
 * @param regulated whether fire regulations say what is required of it
 */
public record MemberInFire(String element, boolean regulated, Scope scope) implements Fact {}
