package org.timbercheck.facts.clt;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** A bracing wall or a diaphragm under forces in its plane. */
public record CltInPlane(String element, Scope scope) implements Fact {}
