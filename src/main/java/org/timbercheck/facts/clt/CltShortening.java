package org.timbercheck.facts.clt;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/**
 * A bearing wall under its lasting loads, with the shortening of those that it stands on.
 *
 * @param compared whether it names a wall beside it
 */
public record CltShortening(String element, boolean compared, Scope scope) implements Fact {}
