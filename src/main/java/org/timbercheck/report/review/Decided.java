package org.timbercheck.report.review;

/**
 * A remark, with the finding as it stood when the remark was made.
 *
 * @param outcome such as "FAIL 1.07"
 */
public record Decided(Remark remark, String fingerprint, String outcome) {
    public static final String STALE = "STALE";

    /**
     * From a row of a workbook. A stale decision stays stale until the auditor changes it or its date, or clears the
     * mark; from then on it is a decision on the finding of that row.
     */
    static Decided read(Remark remark, String state, String stored, String fingerprint, String outcome) {
        String[] parts = stored.split("\\|", 3);
        boolean stillStale = parts.length == 3 && !state.isBlank() && parts[1].equals(remark.act());
        return stillStale ? new Decided(remark, parts[0], parts[2]) : new Decided(remark, fingerprint, outcome);
    }

    /** For the column {@link ReviewColumns#DECIDED_ON}. */
    public String stored() {
        return fingerprint + "|" + remark.act() + "|" + outcome;
    }
}
