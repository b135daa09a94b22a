package org.timbercheck.facts.firesafety;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** A fire compartment, with its surfaces and coverings. */
public record Compartment(String element, Scope scope) implements Fact {}
