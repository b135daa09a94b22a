package org.timbercheck.facts.clt;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/**
 * A floor panel under the combinations of one situation.
 *
 * @param strength whether that is a situation in which strength is checked
 */
public record LoadedCltFloor(String element, String situation, boolean strength, Scope scope) implements Fact {}
