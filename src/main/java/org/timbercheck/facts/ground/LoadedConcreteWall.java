package org.timbercheck.facts.ground;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/**
 * The ultimate or accidental states of a plain wall, over its height.
 *
 * @param pushed whether it has earth or other lateral loads
 */
public record LoadedConcreteWall(String element, boolean pushed, Scope scope) implements Fact {}
