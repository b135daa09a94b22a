package org.timbercheck.facts.loads;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The roof of a building whose site has a snow load. */
public record SnowedRoof(String element, Scope scope) implements Fact {}
