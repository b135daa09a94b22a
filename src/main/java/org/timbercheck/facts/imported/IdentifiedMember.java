package org.timbercheck.facts.imported;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** A member with a GlobalId, by which its findings can be traced to a building model. */
public record IdentifiedMember(String element, Scope scope) implements Fact {}
