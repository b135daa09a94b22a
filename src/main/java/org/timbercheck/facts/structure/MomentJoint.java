package org.timbercheck.facts.structure;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The ultimate moments in the joints of one kind, such as all the bases of a frame. */
public record MomentJoint(String element, Scope scope) implements Fact {}
