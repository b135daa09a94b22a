package org.timbercheck.facts.rooms;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The plot, with the building that stands on it. */
public record Plot(String element, Scope scope) implements Fact {}
