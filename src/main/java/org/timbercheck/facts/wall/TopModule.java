package org.timbercheck.facts.wall;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The top module of a stack under the equilibrium combinations. */
public record TopModule(String element, Scope scope) implements Fact {}
