package org.timbercheck.verify;

/**
 * Our figure for one reference value.
 *
 * @param deviation from the target, in per cent; NaN for a word
 * @param remark why it was not reproduced, or what went wrong
 */
public record Measurement(Reference reference, Outcome outcome, String ours, double deviation, String remark) {
    /** How a row came out. */
    public enum Outcome {
        MATCH,
        MISS,
        NOT_REPRODUCED
    }

    static Measurement without(Reference reference, Outcome outcome, String remark) {
        return new Measurement(reference, outcome, "", Double.NaN, remark);
    }
}
