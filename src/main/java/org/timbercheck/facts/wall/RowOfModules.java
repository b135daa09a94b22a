package org.timbercheck.facts.wall;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** A row of modules, whatever it carries. */
public record RowOfModules(String element, boolean coupled, Scope scope) implements Fact {}
