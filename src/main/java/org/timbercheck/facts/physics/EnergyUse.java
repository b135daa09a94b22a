package org.timbercheck.facts.physics;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The building's systems and the energy that is delivered to it in a year. */
public record EnergyUse(String element, Scope scope) implements Fact {}
