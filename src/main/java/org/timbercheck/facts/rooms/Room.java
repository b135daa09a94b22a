package org.timbercheck.facts.rooms;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** A room to live, sleep or work in. */
public record Room(String element, Scope scope) implements Fact {}
