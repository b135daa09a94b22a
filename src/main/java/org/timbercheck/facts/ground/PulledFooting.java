package org.timbercheck.facts.ground;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The equilibrium states of a strip footing that some load pulls upwards. */
public record PulledFooting(String element, Scope scope) implements Fact {}
