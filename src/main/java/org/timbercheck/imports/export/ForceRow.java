package org.timbercheck.imports.export;

import org.timbercheck.source.Place;

/**
 * The forces at one position of a member in one case.
 *
 * @param x from the start of the member; NaN where the table gives only {@code along}
 * @param along the position as a part of the length, or NaN
 * @param forces N, Vy, Vz, Mx, My and Mz, in SI units and our signs
 * @param extreme whether it is listed for holding a maximum or minimum, and not as one of a row of stations
 */
public record ForceRow(
        String member, String loadCase, double x, double along, double[] forces, boolean extreme, Place place) {
    /** What tells it from the other rows of its member and case. */
    public double position() {
        return Double.isNaN(x) ? along : x;
    }
}
