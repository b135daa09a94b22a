package org.timbercheck.facts.carbon;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/**
 * The sum over all the timber.
 *
 * @param complete whether the mass of all of it is known
 */
public record StoredCarbon(String element, boolean complete, Scope scope) implements Fact {}
