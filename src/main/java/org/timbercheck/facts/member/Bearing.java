package org.timbercheck.facts.member;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** A contact area of timber, pressed across the grain or at an angle to it, with its load states. */
public record Bearing(String element, Scope scope) implements Fact {}
