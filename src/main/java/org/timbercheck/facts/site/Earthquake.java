package org.timbercheck.facts.site;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The design earthquake on the whole building. */
public record Earthquake(String element, Scope scope) implements Fact {}
