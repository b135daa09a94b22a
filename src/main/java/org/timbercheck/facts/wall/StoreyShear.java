package org.timbercheck.facts.wall;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The horizontal load along x or y on a storey, or on a row of modules in each of its storeys. */
public record StoreyShear(String element, String situation, String along, Scope scope) implements Fact {}
