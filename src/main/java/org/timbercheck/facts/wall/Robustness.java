package org.timbercheck.facts.wall;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** What the project says of how the building stands up to the loss of a part. */
public record Robustness(String element, Scope scope) implements Fact {}
