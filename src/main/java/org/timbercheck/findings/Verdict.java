package org.timbercheck.findings;

/** The outcome of one rule on one element, mildest first. */
public enum Verdict {
    PASS,
    WARNING,
    NOT_CHECKED,
    FAIL
}
