package org.timbercheck.report.sheet;

/** A row of a sheet that a link can lead to, counted from 0. */
public record Spot(String sheet, int row) {
    String address() {
        return "'" + sheet + "'!A" + (row + 1);
    }
}
