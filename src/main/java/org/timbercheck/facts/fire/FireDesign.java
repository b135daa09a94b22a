package org.timbercheck.facts.fire;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** A building whose members are checked in fire. There is at most one. */
public record FireDesign(String element, Scope scope) implements Fact {}
