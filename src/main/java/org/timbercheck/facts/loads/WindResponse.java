package org.timbercheck.facts.loads;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/**
 * How the building sways in its first mode along the wind.
 *
 * @param along the axis, x or y
 */
public record WindResponse(String element, String along, Scope scope) implements Fact {}
