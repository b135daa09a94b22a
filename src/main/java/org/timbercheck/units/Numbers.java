package org.timbercheck.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Showing and comparing numbers, the same in every locale. */
public final class Numbers {
    private static final MathContext FOUR_FIGURES = new MathContext(4);

    /** Binary arithmetic cannot tell 3 x 0.1 from 0.3. This is that noise, not an engineering tolerance. */
    private static final double NOISE = 1e-13;

    private Numbers() {}

    /** Four significant figures, and whole numbers in full. */
    public static String brief(double value) {
        if (value == (int) value && Math.abs(value) < 1e9) {
            return Integer.toString((int) value);
        }
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        double size = Math.abs(value);
        if (size >= 1e9 || size > 0 && size < 1e-5) {
            return String.format(Locale.ROOT, "%.3e", value);
        }
        if (size >= 1000) {
            return Long.toString(Math.round(value));
        }
        long scale = 10;
        while (size * scale < 1000) {
            scale *= 10;
        }
        double scaled = size * scale;
        // Only exact arithmetic can tell which way a half goes, and it is slow.
        if (Math.abs(scaled - Math.floor(scaled) - 0.5) < 1e-6) {
            return new BigDecimal(value, FOUR_FIGURES).stripTrailingZeros().toPlainString();
        }
        long figures = Math.round(scaled);
        while (scale > 1 && figures % 10 == 0) {
            figures /= 10;
            scale /= 10;
        }
        String decimals =
                scale == 1 ? "" : "." + Long.toString(scale + figures % scale).substring(1);
        return (value < 0 ? "-" : "") + figures / scale + decimals;
    }

    /** A utilisation to two decimals, or to as many as it takes to show that it is above 1. */
    public static String utilisation(double value) {
        int decimals = 2;
        while (value > 1 && decimals < 9 && value - 1 < 0.5 * Math.pow(10, -decimals)) {
            decimals++;
        }
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : Double.toString(value);
    }

    /** Negative, zero or positive as the first is below, at or above the second. Neither may be NaN. */
    public static int compare(double one, double other) {
        double gap = one - other;
        return one == other || Math.abs(gap) < NOISE * Math.abs(other) ? 0 : gap < 0 ? -1 : 1;
    }
}
