package org.timbercheck.facts.physics;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** An opaque part of the envelope against outdoor air, with a state for each month. */
public record MoistureYear(String element, boolean layered, Scope scope) implements Fact {}
