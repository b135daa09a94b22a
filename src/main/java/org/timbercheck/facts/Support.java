package org.timbercheck.facts;

import org.timbercheck.standards.Scope;

/** A support under the equilibrium combinations. */
public record Support(String element, Scope scope) implements Fact {}
