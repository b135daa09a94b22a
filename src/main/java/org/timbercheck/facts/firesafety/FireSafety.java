package org.timbercheck.facts.firesafety;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The building as the fire regulations class it. Its keys are also inputs of every other fact of this package. */
public record FireSafety(String element, Scope scope) implements Fact {}
