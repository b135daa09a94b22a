package org.timbercheck.facts.site;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The wind on one face of the building, from the worst direction that reaches it. */
public record FaceWind(String element, Scope scope) implements Fact {}
