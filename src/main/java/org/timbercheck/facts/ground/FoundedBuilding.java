package org.timbercheck.facts.ground;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The building, where the project describes any footing. */
public record FoundedBuilding(String element, Scope scope) implements Fact {}
