package org.timbercheck.facts;

import org.timbercheck.standards.Scope;

/** A value that one rule hands to later ones. Its scope holds that value, as an input of this name. */
public record Derived(String element, String name, Scope scope) implements Fact {}
