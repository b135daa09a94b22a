package org.timbercheck.facts.wall;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** A pressure on a face of the building that the project stops at some height. */
public record LoadedFace(String element, Scope scope) implements Fact {}
