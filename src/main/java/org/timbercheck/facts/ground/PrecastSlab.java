package org.timbercheck.facts.ground;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/**
 * A hollow-core slab.
 *
 * @param loaded whether the project gives its loads
 */
public record PrecastSlab(String element, boolean loaded, Scope scope) implements Fact {}
