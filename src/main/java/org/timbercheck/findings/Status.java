package org.timbercheck.findings;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The outcome for an element or a project. */
public enum Status {
    PASS,
    INCOMPLETE,
    FAIL;

    /** Warnings never change a status. */
    public static Status of(List<Finding> findings) {
        Set<Verdict> verdicts = EnumSet.noneOf(Verdict.class);
        findings.forEach(finding -> verdicts.add(finding.verdict()));
        if (verdicts.contains(Verdict.FAIL)) {
            return FAIL;
        }
        return verdicts.contains(Verdict.NOT_CHECKED) || findings.isEmpty() ? INCOMPLETE : PASS;
    }
}
