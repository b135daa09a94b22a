package org.timbercheck.facts.firesafety;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** A part of the building whose people leave by the same exits. */
public record EscapeArea(String element, Scope scope) implements Fact {}
