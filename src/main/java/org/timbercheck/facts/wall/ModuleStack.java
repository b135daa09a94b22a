package org.timbercheck.facts.wall;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** A stack of like modules, whatever it carries. */
public record ModuleStack(String element, Scope scope) implements Fact {}
