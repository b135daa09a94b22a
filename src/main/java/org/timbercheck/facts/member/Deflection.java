package org.timbercheck.facts.member;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** One span of a beam, a bar or a truss under the characteristic combinations. Downwards is positive. */
public record Deflection(String element, boolean cantilever, Scope scope) implements Fact {}
