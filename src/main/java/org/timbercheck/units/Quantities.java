package org.timbercheck.units;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Node;

/** Reads numbers with their units, as a user types them. */
public final class Quantities {
    private static final Pattern QUANTITY =
            Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*(.*)");

    private Quantities() {}

    /**
     * The SI value of what was typed for a key.
     *
     * @param expected any unit of the right dimension, which messages use as their example
     */
    public static double read(Node.Scalar typed, String key, Unit expected) {
        String text = typed.text();
        String example = expected.name().isEmpty() ? "" : " " + expected.name();
        Matcher parts = QUANTITY.matcher(text);
        if (!parts.matches() || !Double.isFinite(Double.parseDouble(parts.group(1)))) {
            throw new BadInput(
                    typed.place(),
                    key + " is '" + text + "', which is not a number. Write it like '12.5" + example + "'.");
        }
        String unitName = parts.group(2).isEmpty() ? typed.unit() : parts.group(2);
        Unit unit = Unit.parse(unitName)
                .orElseThrow(() -> new BadInput(
                        typed.place(),
                        key + " has the unknown unit '" + unitName + "'. Write it like '12.5" + example + "'."));
        if (unit.dimension().equals(expected.dimension())) {
            return unit.toSi(Double.parseDouble(parts.group(1)));
        }
        if (unitName.isEmpty()) {
            throw new BadInput(
                    typed.place(),
                    key + " is " + text + ", without a unit. Write the unit, as in '" + text + example
                            + "', or in a table's header as '" + key + " [" + expected.name() + "]'.");
        }
        throw new BadInput(
                typed.place(),
                key + " must be " + expected.dimension().describe() + ", but " + unitName + " measures "
                        + unit.dimension().describe() + ". "
                        + (example.isEmpty() ? "Leave the unit out." : "Use a unit such as" + example + "."));
    }
}
