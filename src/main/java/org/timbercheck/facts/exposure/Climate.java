package org.timbercheck.facts.exposure;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** A member whose surroundings are described, beside the service class that it claims. */
public record Climate(String element, Scope scope) implements Fact {}
