package org.timbercheck.source.table;

import org.timbercheck.source.Names;
import org.timbercheck.source.Notation;

/** The header of a column: {@code b [mm]} or {@code b (mm)}. The unit may be empty. */
public record ColumnHeader(String key, String unit) {
    public static ColumnHeader of(String cell) {
        String text = Names.trim(Names.singleSpaced(Notation.tidy(cell)));
        int open = text.endsWith("]") ? text.lastIndexOf('[') : text.endsWith(")") ? text.indexOf('(') : -1;
        // In set.gamma_M[solid] the brackets hold a row of a table, and not a unit.
        if (open < 0 || text.startsWith("set.") && text.charAt(open - 1) != ' ') {
            return new ColumnHeader(text, "");
        }
        return new ColumnHeader(
                text.substring(0, open).strip(),
                text.substring(open + 1, text.length() - 1).strip());
    }

    @Override
    public String toString() {
        return unit.isEmpty() ? key : key + " [" + unit + "]";
    }
}
