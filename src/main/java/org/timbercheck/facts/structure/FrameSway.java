package org.timbercheck.facts.structure;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The sway of a frame's top and of its worst storey under each characteristic combination. */
public record FrameSway(String element, Scope scope) implements Fact {}
