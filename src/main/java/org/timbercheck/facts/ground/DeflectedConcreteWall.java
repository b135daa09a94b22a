package org.timbercheck.facts.ground;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The characteristic states of a plain wall that has lateral loads. */
public record DeflectedConcreteWall(String element, Scope scope) implements Fact {}
