package org.timbercheck.facts.clt;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** A floor panel with its characteristic loads. */
public record CltFloor(String element, Scope scope) implements Fact {}
