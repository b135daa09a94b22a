package org.timbercheck.facts.member;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** One span of an analysed beam that carries a floor, with the permanent load on it. */
public record FloorJoist(String element, boolean cantilever, Scope scope) implements Fact {}
