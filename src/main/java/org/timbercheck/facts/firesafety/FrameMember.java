package org.timbercheck.facts.firesafety;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** A timber member, with the keys of a compartment that it may stand in. */
public record FrameMember(String element, Scope scope) implements Fact {}
