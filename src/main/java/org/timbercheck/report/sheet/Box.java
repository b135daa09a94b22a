package org.timbercheck.report.sheet;

import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.timbercheck.findings.Finding;
import org.timbercheck.findings.Status;
import org.timbercheck.findings.Verdict;
import org.timbercheck.formula.Step;
import org.timbercheck.formula.Type;
import org.timbercheck.report.content.Wording;
import org.timbercheck.units.Numbers;

/**
 * What goes into one cell: a number where it is finite, and else the text.
 *
 * @param format Excel's number format
 */
public record Box(
        String text,
        double number,
        String format,
        Look look,
        @Nullable Link link) {
    public static final Box EMPTY = text("");
    static final String GENERAL = "General";

    /** The number that Excel gives to 1970-01-01. */
    private static final int DAYS_TO_1970 = 25_569;

    public static Box text(String text) {
        return new Box(text, Double.NaN, GENERAL, Look.PLAIN, null);
    }

    /** A word in a column of numbers. */
    public static Box aligned(String text) {
        return new Box(text, Double.NaN, "@", Look.PLAIN, null);
    }

    public static Box quiet(String text) {
        return text(text).as(Look.QUIET);
    }

    public static Box number(double number, String format) {
        return new Box("", number, format, Look.PLAIN, null);
    }

    public static Box count(long number) {
        return number((double) number, "0");
    }

    /** Unrounded, and shown to about four figures. */
    public static Box number(double number) {
        double size = Math.abs(number);
        if (size >= 1e9 || size > 0 && size < 1e-4) {
            return number(number, "0.000E+00");
        }
        if (size >= 1000 || Numbers.compare(number, Math.rint(number)) == 0) {
            return number(number, "0");
        }
        return number(
                number,
                size >= 100 ? "0.0" : size >= 10 ? "0.0#" : size >= 1 ? "0.0##" : size >= 0.1 ? "0.0###" : "0.0#####");
    }

    /** Two decimals, or as many as it takes to show that it is above 1. */
    public static Box utilisation(OptionalDouble utilisation) {
        double value = utilisation.orElse(Double.NaN);
        return number(
                value, value > 1 && value < 1.005 ? Numbers.utilisation(value).replaceAll("\\d", "0") : "0.00");
    }

    /** An empty cell still has the format, for a date to be typed in. A day that Excel cannot count stays text. */
    public static Box date(Optional<LocalDate> day) {
        double count = day.filter(one -> one.getYear() > 1900)
                .map(one -> (double) (one.toEpochDay() + DAYS_TO_1970))
                .orElse(Double.NaN);
        return new Box(day.map(LocalDate::toString).orElse(""), count, "yyyy-mm-dd", Look.PLAIN, null);
    }

    public static Box verdict(Verdict verdict) {
        return text(Wording.verdict(verdict)).as(Look.of(verdict));
    }

    /** The cell holds the utilisation, and its format adds a word for the verdict. */
    public static Box outcome(Finding finding) {
        String word = switch (finding.verdict()) {
            case PASS -> "ok";
            case FAIL -> "FAIL";
            case WARNING -> "warn";
            case NOT_CHECKED -> "open";
        };
        Box bare = utilisation(finding.utilisation());
        return (finding.utilisation().isPresent()
                        ? number(bare.number, bare.format + "\" " + word + "\"")
                        : aligned(word))
                .as(Look.of(finding.verdict()));
    }

    public static Box status(Status status) {
        return text(status.name()).as(Look.of(status));
    }

    /** A step's value: a number in its unit, or its word. */
    public static Box value(Step step) {
        return Double.isFinite(step.shown()) && !step.type().equals(Type.FLAG)
                ? number(step.shown())
                : aligned(step.display());
    }

    public Box as(Look other) {
        return new Box(text, number, format, other, link);
    }

    /** Keeps a colour that says something; plain text is set as a link. */
    public Box to(@Nullable Link target) {
        Look linked = look == Look.PLAIN ? Look.LINK : look == Look.BAND ? Look.BAND_LINK : look;
        return target == null ? this : new Box(text, number, format, linked, target);
    }

    Box saying(String other) {
        return new Box(other, Double.NaN, format, look, link);
    }
}
