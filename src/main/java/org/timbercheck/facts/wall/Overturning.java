package org.timbercheck.facts.wall;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/**
 * The building, or a row of modules, as a rigid body under the loads along one axis.
 *
 * @param anchored whether all its lowest walls along that axis are held down to the foundation
 */
public record Overturning(String element, String situation, boolean anchored, Scope scope) implements Fact {}
