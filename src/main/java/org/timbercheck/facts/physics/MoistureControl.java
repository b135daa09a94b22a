package org.timbercheck.facts.physics;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** What the project declares about keeping the building dry. */
public record MoistureControl(String element, Scope scope) implements Fact {}
