package org.timbercheck.units;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Node;
import org.timbercheck.source.Notation;

/** Reads numbers with their units, as a user types them. */
public final class Quantities {
    /** The number ends where a space is no longer followed by a group of three digits. */
    private static final Pattern QUANTITY = Pattern.compile(
            "([-+]?[\\d.,]++(?:[ ']\\d{3}(?!\\d)[\\d.,]*+){0,6}(?:[eE][-+]?\\d++)?)\\s*+(.*)", Pattern.DOTALL);

    /** Units that are recognised in any letter case, since a header is often typed in capitals. */
    private static final List<String> COMMON = List.of(
            ("mm cm m in ft mm2 cm2 m2 m3 N kN kip Nm Nmm kNm kNcm kN-m kip-ft kip-in kN/m N/mm kN/m2 N/mm2 kPa MPa GPa"
                            + " kN/m3 kg kg/m2 kg/m3 m/s deg min Hz")
                    .split(" "));

    private Quantities() {}

    /**
     * The SI value of what was typed for a key.
     *
     * @param expected any unit of the right dimension, which messages use as their example
     */
    public static double read(Node.Scalar typed, String key, Unit expected) {
        String text = typed.text();
        double number = typed.notation().number(text);
        String unitName = typed.unit();
        if (Double.isNaN(number)) {
            Matcher parts = QUANTITY.matcher(Notation.tidy(text));
            String digits = parts.matches() ? parts.group(1) : "";
            number = typed.notation().number(digits);
            if (Double.isNaN(number)
                    || parts.group(2).matches("(?s)[-\\d].*") && !parts.group(2).startsWith("1/")) {
                throw refusal(
                        typed,
                        key + " is '" + text + "', "
                                + typed.notation()
                                        .ambiguity(digits)
                                        .orElse("which is not a number. " + likeThis(expected)));
            }
            unitName = parts.group(2).isEmpty() ? unitName : parts.group(2);
        }
        Unit unit = unit(unitName, expected).orElse(null);
        if (unit == null) {
            throw refusal(typed, key + " has the unknown unit '" + unitName + "'. " + likeThis(expected));
        }
        if (!unit.dimension().equals(expected.dimension())) {
            throw refusal(typed, mismatch(text, key, unit, expected));
        }
        if (!Double.isFinite(unit.toSi(number))) {
            throw refusal(typed, key + " is " + text + ", which is too large. Correct the value.");
        }
        return unit.toSi(number);
    }

    /** The unit of this name, which may be of another dimension than expected. */
    public static Optional<Unit> unit(String name, Unit expected) {
        Optional<Unit> exact = Unit.parse(name);
        return exact.isPresent()
                ? exact
                : COMMON.stream()
                        .filter(name.replace('²', '2').replace('³', '3')::equalsIgnoreCase)
                        .map(Unit::of)
                        .filter(unit -> unit.dimension().equals(expected.dimension()))
                        .findFirst();
    }

    public static boolean isUnit(String name) {
        return Unit.parse(name).isPresent() || COMMON.stream().anyMatch(name::equalsIgnoreCase);
    }

    private static String mismatch(String text, String key, Unit unit, Unit expected) {
        if (unit.name().isEmpty()) {
            return key + " is " + text + ", without a unit. Write the unit, as in '" + text + " " + expected.name()
                    + "', or in a table's header as '" + key + " [" + expected.name() + "]'.";
        }
        return key + " must be " + expected.dimension().describe() + ", but " + unit.name() + " measures "
                + unit.dimension().describe() + ". "
                + (expected.name().isEmpty() ? "Leave the unit out." : "Use a unit such as " + expected.name() + ".");
    }

    private static String likeThis(Unit expected) {
        return "Write it like '" + ("12.5 " + expected.name()).strip() + "'.";
    }

    private static BadInput refusal(Node.Scalar typed, String message) {
        return new BadInput(typed.place(), message);
    }
}
