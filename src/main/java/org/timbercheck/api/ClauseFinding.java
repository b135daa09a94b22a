package org.timbercheck.api;

import java.util.OptionalDouble;
import org.timbercheck.findings.Finding;

/** The worst outcome of one rule on one element. Its fields are those of a finding in the JSON report. */
public final class ClauseFinding {
    /** A WARNING never changes a status. */
    public enum ClauseVerdict {
        PASS,
        WARNING,
        NOT_CHECKED,
        FAIL
    }

    private final Finding finding;
    private final boolean governs;

    ClauseFinding(Finding finding, boolean governs) {
        this.finding = finding;
        this.governs = governs;
    }

    /** The same from run to run. */
    public String id() {
        return finding.id();
    }

    public String element() {
        return finding.element();
    }

    public String title() {
        return finding.clause().title();
    }

    public String standard() {
        return finding.clause().standard();
    }

    public String clause() {
        return finding.clause().number();
    }

    /** Empty where the clause has none. */
    public String equation() {
        return finding.clause().equation();
    }

    public ClauseVerdict verdict() {
        return ClauseVerdict.valueOf(finding.verdict().name());
    }

    /** Unrounded. A finding that is not checked may still have one. */
    public OptionalDouble utilisation() {
        return finding.utilisation();
    }

    /** Whether it is the one finding that governs its element. */
    public boolean governs() {
        return governs;
    }

    public String combination() {
        return finding.combination();
    }

    public String message() {
        return finding.message();
    }

    @Override
    public String toString() {
        return element() + ": " + verdict() + ", " + title() + ", "
                + finding.clause().citation();
    }
}
