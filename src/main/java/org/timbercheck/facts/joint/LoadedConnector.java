package org.timbercheck.facts.joint;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/** The load states of one hold-down, bracket, tie or anchor. The flags say whether any state has such a force. */
public record LoadedConnector(String element, boolean pulled, boolean sheared, boolean loadedAcross, Scope scope)
        implements Fact {}
