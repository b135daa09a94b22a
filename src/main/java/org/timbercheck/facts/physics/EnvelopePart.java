package org.timbercheck.facts.physics;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/**
 * A wall, roof, floor, window or door of the thermal envelope.
 *
 * @param layered whether its layers are described
 */
public record EnvelopePart(String element, boolean layered, Scope scope) implements Fact {}
