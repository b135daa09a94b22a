package org.timbercheck.units;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Powers of the base quantities. Angle counts as one, so that 30 is never taken for 30 degrees. */
public record Dimension(double length, double mass, double time, double temperature, double angle) {
    public static final Dimension NONE = new Dimension(0, 0, 0, 0, 0);

    public Dimension times(Dimension other) {
        return new Dimension(
                length + other.length,
                mass + other.mass,
                time + other.time,
                temperature + other.temperature,
                angle + other.angle);
    }

    public Dimension power(double exponent) {
        return new Dimension(
                raised(length, exponent),
                raised(mass, exponent),
                raised(time, exponent),
                raised(temperature, exponent),
                raised(angle, exponent));
    }

    /** Rounded, so that a cube's cube root is a length again, and without negative zero. */
    private static double raised(double power, double exponent) {
        return Math.rint(power * exponent * 1e6) / 1e6 + 0.0;
    }

    /** Written out, since a record's own takes long to link, and every formula compares dimensions. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dimension that
                && length == that.length
                && mass == that.mass
                && time == that.time
                && temperature == that.temperature
                && angle == that.angle;
    }

    @Override
    public int hashCode() {
        return (int) (length + 8 * mass + 64 * time + 512 * temperature + 4096 * angle);
    }

    /** In words for a message: "a length", "a force". */
    public String describe() {
        return Unit.nameOf(this).orElse("a quantity in " + baseUnits());
    }

    String baseUnits() {
        StringJoiner text = new StringJoiner(" ");
        double[] powers = {length, mass, time, temperature, angle};
        String[] names = {"m", "kg", "s", "K", "rad"};
        for (int i = 0; i < powers.length; i++) {
            if (powers[i] != 0) {
                text.add(powers[i] == 1 ? names[i] : names[i] + "^" + Numbers.brief(powers[i]));
            }
        }
        return text.toString();
    }
}
