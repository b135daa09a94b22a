package org.timbercheck.facts.clt;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** A strip of wall under vertical load and pressure across it. */
public record CltWallStrip(String element, Scope scope) implements Fact {}
