package org.timbercheck.facts.clt;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** A wall panel as it is declared, whatever it carries. */
public record CltWall(String element, Scope scope) implements Fact {}
