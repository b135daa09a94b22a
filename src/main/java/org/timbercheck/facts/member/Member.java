package org.timbercheck.facts.member;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/**
 * A member as it is declared, whatever it carries.
 *
 * @param loaded whether any ultimate or accidental state reaches it
 */
public record Member(String element, boolean timber, boolean loaded, Scope scope) implements Fact {}
