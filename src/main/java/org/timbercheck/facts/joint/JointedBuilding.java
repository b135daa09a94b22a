package org.timbercheck.facts.joint;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The building, where the project describes any joint. */
public record JointedBuilding(String element, Scope scope) implements Fact {}
