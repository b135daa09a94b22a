package org.timbercheck.facts.fire;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The states of a member in fire in which it is compressed, or in tension, or neither. */
public record LoadedInFire(String element, boolean compressed, boolean bent, boolean sheared, Scope scope)
        implements Fact {}
