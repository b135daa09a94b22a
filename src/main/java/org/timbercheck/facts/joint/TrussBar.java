package org.timbercheck.facts.joint;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The ultimate or accidental states in which a bar of a truss is compressed, or in tension. */
public record TrussBar(String element, boolean compressed, Scope scope) implements Fact {}
