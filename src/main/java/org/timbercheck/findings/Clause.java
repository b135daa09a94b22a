package org.timbercheck.findings;

/**
 * What was checked.
 *
 * @param key the same from run to run, and for an annex's rule the same as for the rule it replaces
 * @param follows the handbook or maker's data behind a check that no standard has; else empty
 * @param rule the file and line that state it
 * @param detailing a limit on a size or spacing, which does not govern an element merely by being met
 */
public record Clause(
        String key,
        String title,
        String standard,
        String edition,
        String number,
        String equation,
        String follows,
        String topic,
        String rule,
        boolean detailing) {
    /** "EN 1995-1-1 6.3.2 (6.23)". */
    public String citation() {
        return (standard + " " + number + (equation.isEmpty() ? "" : " (" + equation + ")")).strip();
    }
}
