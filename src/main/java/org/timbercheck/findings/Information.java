package org.timbercheck.findings;

import java.util.List;
import java.util.stream.Stream;
import org.timbercheck.formula.Step;

/**
 * A value that a rule reports without a verdict, such as stored carbon, with its working.
 *
 * @param behind the loads and factors of its combination
 */
public record Information(
        String element, Clause clause, List<Step> behind, Step step, String combination, String message) {
    /** The last steps of its working, from which all others are reached. */
    public List<Step> results() {
        return Stream.concat(behind.stream(), Stream.of(step)).toList();
    }

    public Information saying(String more) {
        return new Information(element, clause, behind, step, combination, (message + " " + more).strip());
    }
}
