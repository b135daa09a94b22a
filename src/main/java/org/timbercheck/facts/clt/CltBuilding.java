package org.timbercheck.facts.clt;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The building, where any of it is of CLT. */
public record CltBuilding(String element, Scope scope) implements Fact {}
