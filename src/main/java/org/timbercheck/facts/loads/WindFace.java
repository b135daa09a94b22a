package org.timbercheck.facts.loads;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The building with the wind along one of its axes. */
public record WindFace(String element, Scope scope) implements Fact {}
