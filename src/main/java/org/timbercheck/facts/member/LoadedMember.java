package org.timbercheck.facts.member;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/**
 * The ultimate or accidental load states of a timber member in which it is compressed, or in tension, or neither.
 * The other flags say whether any of these states has such a force.
 */
public record LoadedMember(
        String element,
        String situation,
        boolean compressed,
        boolean inTension,
        boolean bentAboutY,
        boolean bentAboutZ,
        boolean sheared,
        boolean twisted,
        Scope scope)
        implements Fact {}
