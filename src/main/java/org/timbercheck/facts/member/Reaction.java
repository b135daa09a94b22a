package org.timbercheck.facts.member;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The vertical reactions of a beam, truss or frame in one situation, with each support as a position. */
public record Reaction(String element, String situation, Scope scope) implements Fact {}
