package org.timbercheck.report.sheet;

import java.util.List;

/**
 * How a sheet stands on the screen and on A4.
 *
 * @param table whether its first row holds headers, which are frozen, filter the rows and repeat on every page
 */
record SheetLayout(List<GridColumn> columns, boolean table) {
    /** In characters. */
    private static final int WIDEST_PORTRAIT = 120;

    private static final int WIDEST_PAGE = 245;

    /** The columns up to the element's stay in view. */
    int frozen() {
        return Math.max(1, indexOf("Element") + 1);
    }

    /** Of the column with this header, or -1. */
    int indexOf(String header) {
        return columns.stream().map(GridColumn::header).toList().indexOf(header);
    }

    boolean landscape() {
        return printedWidth() > WIDEST_PORTRAIT;
    }

    /** Only a matrix runs on over several pages; any other sheet is scaled to one. */
    int pagesAcross() {
        return upright() ? printedWidth() / WIDEST_PAGE + 1 : 1;
    }

    boolean upright() {
        return columns.stream().anyMatch(column -> column.look() == Look.UPRIGHT);
    }

    /** The printed columns stand together. */
    int firstPrinted() {
        return (int) columns.stream().takeWhile(column -> !column.printed()).count();
    }

    int lastPrinted() {
        return firstPrinted()
                + (int) columns.stream().filter(GridColumn::printed).count()
                - 1;
    }

    private int printedWidth() {
        return columns.stream()
                .filter(GridColumn::printed)
                .mapToInt(GridColumn::width)
                .sum();
    }
}
