package org.timbercheck.facts.declared;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** What the project declares of the building's fittings, protection and certificates. */
public record Evidence(String element, Scope scope) implements Fact {}
