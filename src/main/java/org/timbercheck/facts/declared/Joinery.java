package org.timbercheck.facts.declared;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** One line of the schedule of doors and windows. */
public record Joinery(String element, Scope scope) implements Fact {}
