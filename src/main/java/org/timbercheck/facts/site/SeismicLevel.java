package org.timbercheck.facts.site;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The level at the top of a storey, with its weight and what the storey carries. */
public record SeismicLevel(String element, Scope scope) implements Fact {}
