package org.timbercheck.facts.carbon;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** All the timber of one grade or product. */
public record TimberStock(String element, Scope scope) implements Fact {}
