package org.timbercheck.facts.wall;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** A stud that is checked in bending, although its vertical load is not known. */
public record UnloadedStud(String element, Scope scope) implements Fact {}
