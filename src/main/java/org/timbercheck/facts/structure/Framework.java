package org.timbercheck.facts.structure;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** A truss or a frame under its ultimate and accidental combinations, by the one nearest to buckling. */
public record Framework(String element, boolean secondOrder, Scope scope) implements Fact {}
