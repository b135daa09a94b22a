package org.timbercheck.facts.imported;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** A building whose model has parts, such as surfaces, that did not become elements. */
public record PartlyImported(String element, Scope scope) implements Fact {}
