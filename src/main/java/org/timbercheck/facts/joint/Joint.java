package org.timbercheck.facts.joint;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/**
 * A joint as it is declared, whatever it carries.
 *
 * @param fastened whether it is a group of fasteners, and not of declared connectors
 * @param loaded whether any ultimate or accidental state puts a force on it
 */
public record Joint(String element, boolean fastened, boolean loaded, Scope scope) implements Fact {}
