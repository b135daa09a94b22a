package org.timbercheck.facts.member;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The vertical reactions of a beam, truss or frame in one situation, with each support as a position. One that is not known may lift. */
public record Reaction(String element, String situation, boolean lifts, Scope scope) implements Fact {}
