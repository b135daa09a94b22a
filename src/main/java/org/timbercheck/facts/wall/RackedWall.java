package org.timbercheck.facts.wall;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** A framed wall under the combinations of one situation and load duration that rack it, in each of its storeys. */
public record RackedWall(String element, String situation, Scope scope) implements Fact {}
