package org.timbercheck.facts.site;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The wind from one point of the compass. */
public record DirectionalWind(String element, Scope scope) implements Fact {}
