package org.timbercheck.facts.wall;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The ties on the inner side of a stack, which hold it and all stacks between it and the gable. */
public record StackTie(String element, Scope scope) implements Fact {}
