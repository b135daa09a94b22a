package org.timbercheck.source;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** One row of a sheet, with its cells trimmed. */
public record SheetRow(int line, List<String> cells) {
    public static final SheetRow NONE = new SheetRow(0, List.of());

    private static final Set<String> TOTALS = Set.of("total", "total:", "totals", "grand total", "sum");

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
        return cell(0).length() <= 11 && TOTALS.contains(cell(0).toLowerCase(Locale.ROOT));
    }

    /** What a title row says, once even if it is merged over many columns. */
    public String text() {
        return cells.stream().filter(cell -> !cell.isEmpty()).distinct().collect(Collectors.joining(" "));
    }
}
