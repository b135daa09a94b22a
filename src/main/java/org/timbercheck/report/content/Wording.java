package org.timbercheck.report.content;

import java.util.Collection;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.timbercheck.findings.Clause;
import org.timbercheck.findings.Finding;
import org.timbercheck.findings.UnconfirmedNote;
import org.timbercheck.findings.Verdict;
import org.timbercheck.formula.Citation;
import org.timbercheck.formula.Step;
import org.timbercheck.units.Numbers;

/** The words that all reports share. */
public final class Wording {
    private static final Pattern LITERAL =
            Pattern.compile("-?[\\d.]+(?:[eE][-+]?\\d+)?(?: ?[A-Za-z%°][\\w/]*)?|true|false|\"[^\"]*\"");

    private static final int MOST_UNCONFIRMED = 3;

    private Wording() {}

    /** A finding's message without what it says of provenance. */
    public static String cause(Finding finding) {
        return UnconfirmedNote.strippedFrom(finding.message());
    }

    /** A finding's message for a list, where a long row of unconfirmed values is counted. Its working names them. */
    public static String message(Finding finding) {
        int values = UnconfirmedNote.valuesIn(finding.message());
        return values <= MOST_UNCONFIRMED
                ? finding.message()
                : joined(" ", cause(finding), "Rests on " + values + " unconfirmed values.");
    }

    public static String verdict(Verdict verdict) {
        return verdict == Verdict.NOT_CHECKED ? "NOT CHECKED" : verdict.name();
    }

    /** "FAIL 1.07", or the verdict alone. */
    public static String outcome(Verdict verdict, OptionalDouble utilisation) {
        return joined(" ", verdict(verdict), utilisation(utilisation));
    }

    public static String outcome(Finding finding) {
        return outcome(finding.verdict(), finding.utilisation());
    }

    public static String utilisation(OptionalDouble utilisation) {
        return utilisation.isPresent() ? Numbers.utilisation(utilisation.getAsDouble()) : "";
    }

    /** The clause, and the handbook that the check follows where it has one. */
    public static String citation(Clause clause) {
        return joined(", following ", clause.citation(), clause.follows());
    }

    public static String citation(Citation citation) {
        return joined(" ", citation.standard(), citation.clause());
    }

    /** The combination and the place at which a finding is worst. */
    public static String loadCase(Finding finding) {
        return joined(", ", finding.combination(), finding.position());
    }

    /** A step's formula; empty where it only repeats the value. */
    public static String formula(Step step) {
        String formula = step.formula();
        return formula.isEmpty() || LITERAL.matcher(formula).matches() || formula.equals(step.display()) ? "" : formula;
    }

    /** A step's formula with its numbers; empty where that says nothing new. */
    public static String numbers(Step step) {
        if (step.uses().isEmpty() || formula(step).isEmpty()) {
            return "";
        }
        String numbers = step.substituted();
        return numbers.equals(step.formula()) || numbers.equals(step.display()) ? "" : numbers;
    }

    /** Whether a spreadsheet would run this text, were it typed into a cell. */
    public static boolean startsLikeAFormula(String text) {
        return !text.isEmpty() && "=+-@\t\r\n".indexOf(text.charAt(0)) >= 0;
    }

    /** "1 finding", "2 findings". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** "A, B, C and 12 more". */
    public static String some(Collection<String> names, int most) {
        return some(names, most, ", ");
    }

    public static String some(Collection<String> names, int most, String between) {
        return names.size() <= most + 1
                ? String.join(between, names)
                : names.stream().limit(most).collect(Collectors.joining(between)) + " and " + (names.size() - most)
                        + " more";
    }

    /** The parts that are not empty. */
    public static String joined(String between, String... parts) {
        StringJoiner text = new StringJoiner(between);
        for (String part : parts) {
            if (!part.isEmpty()) {
                text.add(part);
            }
        }
        return text.toString();
    }
}
