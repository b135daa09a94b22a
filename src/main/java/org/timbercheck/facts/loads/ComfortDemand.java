package org.timbercheck.facts.loads;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** An axis along which a building that names its occupancy has to be comfortable in wind. */
public record ComfortDemand(String element, String along, Scope scope) implements Fact {}
