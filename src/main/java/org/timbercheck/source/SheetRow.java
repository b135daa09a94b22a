package org.timbercheck.source;

import java.util.List;
import java.util.stream.Collectors;

/** One row of a sheet, with its cells trimmed. */
public record SheetRow(int line, List<String> cells) {
    public static final SheetRow NONE = new SheetRow(0, List.of());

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

    /** What a title row says, once even if it is merged over many columns. */
    public String text() {
        return cells.stream().filter(cell -> !cell.isEmpty()).distinct().collect(Collectors.joining(" "));
    }
}
