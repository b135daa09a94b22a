package org.timbercheck.facts.wall;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** A floor that is taken as rigid for the loads along one axis. */
public record RigidFloor(String element, Scope scope) implements Fact {}
