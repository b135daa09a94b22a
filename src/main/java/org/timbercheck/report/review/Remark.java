package org.timbercheck.report.review;

/** What an auditor typed beside a finding or a value. A date that was typed as one reads 2026-03-01. */
public record Remark(String decision, String comment, String name, String date) {
    public static final Remark NONE = new Remark("", "", "", "");

    public boolean isEmpty() {
        return (decision + comment + name + date).isBlank();
    }

    /** Changes when the auditor decides anew, but not when a comment is mended. */
    String act() {
        return FindingPrint.brief(decision + "|" + date);
    }
}
