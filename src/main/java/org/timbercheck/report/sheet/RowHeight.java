package org.timbercheck.report.sheet;

/**
 * How tall a cell's text is once wrapped. Spreadsheet programs do not fit a row to merged cells, and some not to any
 * cell; measuring with real fonts would cost more than writing the workbook.
 */
final class RowHeight {
    private static final float TALLEST = 409;

    /** Arial's letters fall into a few classes of width. */
    private static final String NARROW = " !'(),-./:;I[\\]fijlrt|\"*";

    private static final String WIDE = "mwMW@%";
    private static final double POINTS_PER_COLUMN_UNIT = 5.25;
    private static final double PADDING = 4;
    private static final double LINE = 1.28;

    private RowHeight() {}

    /** @param width of the cell, in the units of a column's width */
    static int lines(Box box, int width) {
        String text = box.text();
        Look look = box.look();
        double room = (width * POINTS_PER_COLUMN_UNIT - (look.large() ? 3 : 1) * PADDING)
                / (look.points * (look.bold ? 1.07 : 1));
        if (!look.wraps || text.length() < room && text.indexOf('\n') < 0) {
            return 1;
        }
        int lines = 1;
        double line = 0;
        double word = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            double size = ems(letter);
            if (letter == '\n') {
                lines++;
                line = 0;
            } else if (line + size > room && letter != ' ') {
                lines++;
                // The word moves down, unless it fills the line by itself.
                word = word < line ? word : 0;
                line = word + size;
            } else {
                line += size;
            }
            word = letter == ' ' || letter == '\n' ? 0 : word + size;
        }
        return lines;
    }

    static float points(int lines, Look look) {
        return (float) Math.min(TALLEST, lines * look.points * LINE + (look.large() ? 12 : 2.5));
    }

    private static double ems(char letter) {
        if (letter > 0x2000 || WIDE.indexOf(letter) >= 0) {
            return 0.9;
        }
        return NARROW.indexOf(letter) >= 0 ? 0.3 : Character.isUpperCase(letter) ? 0.7 : 0.56;
    }
}
