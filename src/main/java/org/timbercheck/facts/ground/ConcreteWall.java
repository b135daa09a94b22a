package org.timbercheck.facts.ground;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** A wall of plain concrete as it is declared, whatever it carries. */
public record ConcreteWall(String element, Scope scope) implements Fact {}
