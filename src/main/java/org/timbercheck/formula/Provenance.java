package org.timbercheck.formula;

import java.util.Locale;

/** How far a value can be trusted. The first three describe values of the standards, weakest first. */
public enum Provenance {
    /** Recalled from memory. */
    UNCONFIRMED,
    /** Seen in a named public source. */
    SECONDARY,
    /** Signed off against the licensed text. */
    VERIFIED,
    /** Given in the project. */
    INPUT,
    /** Left out of the project, and taken as the standard's default. */
    ASSUMED,
    /** Put in place of a value of the standards by the project. */
    OVERRIDDEN,
    /** Found by mechanics. */
    CALCULATED;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean ofTheStandards() {
        return compareTo(VERIFIED) <= 0;
    }
}
