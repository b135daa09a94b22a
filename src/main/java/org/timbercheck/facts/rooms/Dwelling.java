package org.timbercheck.facts.rooms;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** A dwelling; or several that are alike. */
public record Dwelling(String element, Scope scope) implements Fact {}
