package org.timbercheck.source.table;

import java.util.List;
import java.util.stream.Collectors;

/** One row of a sheet, with its cells trimmed. */
public record SheetRow(int line, List<String> cells) {
    public static final SheetRow NONE = new SheetRow(0, List.of());

    private static final String[] TOTALS = {"total", "total:", "totals", "grand total", "sum"};

    /** Empty beyond either end. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public boolean isBlank() {
        for (String cell : cells) {
            if (!cell.isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** A row of sums under a table, which is not one of its entries. */
    public boolean isTotal() {
        String first = cell(0);
        for (String word : TOTALS) {
            if (word.length() == first.length() && word.equalsIgnoreCase(first)) {
                return true;
            }
        }
        return false;
    }

    /** What a title row says, once even if it is merged over many columns. */
    public String text() {
        return cells.stream().filter(cell -> !cell.isEmpty()).distinct().collect(Collectors.joining(" "));
    }
}
