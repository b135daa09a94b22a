package org.timbercheck.facts;

import org.timbercheck.standards.Scope;

/** The project as a whole. There is always exactly one. */
public record Building(String element, Scope scope) implements Fact {
    public static final String ID = "building";
}
