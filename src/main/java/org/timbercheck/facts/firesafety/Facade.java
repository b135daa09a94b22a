package org.timbercheck.facts.firesafety;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** A part of the external walls with one build-up. */
public record Facade(String element, Scope scope) implements Fact {}
