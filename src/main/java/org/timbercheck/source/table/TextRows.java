package org.timbercheck.source.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import java.util.Arrays;
import java.util.List;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Limits;
import org.timbercheck.source.Names;
import org.timbercheck.source.Place;

/** Makes trimmed rows of the cells that the CSV parser finds. It sees every cell of a table with millions of them. */
final class TextRows extends AbstractBaseCsvCallbackHandler<SheetRow> {
    static final int ROW_LETTERS = 1 << 20;

    private final Place place;
    private final char separator;
    private String[] cells = new String[16];
    private int letters;

    TextRows(Place place, char separator) {
        this.place = place;
        this.separator = separator;
    }

    static BadInput endless(Place place) {
        return new BadInput(
                place, "This is not a table: a row or a cell has no end. Check its quotes, or save it again as CSV.");
    }

    @Override
    protected void handleBegin(long line) {
        if (line > Limits.ROWS) {
            throw Limits.passed(place, Limits.ROWS, "rows", "Split the project.");
        }
        letters = 0;
    }

    @Override
    protected void handleField(int column, char[] buffer, int start, int length, boolean quoted) {
        letters += length;
        if (column >= Limits.COLUMNS || length > Limits.CELL_LETTERS || letters > ROW_LETTERS) {
            throw endless(here());
        }
        if (column == cells.length) {
            cells = Arrays.copyOf(cells, 2 * column);
        }
        String raw = new String(buffer, start, length);
        cells[column] = isPlain(buffer, start, start + length) ? raw : tidied(raw);
    }

    @Override
    protected SheetRow buildRecord() {
        int line = (int) getStartingLineNumber();
        if (getRecordType() != RecordType.DATA) {
            return new SheetRow(line, List.of(""));
        }
        String[] row = new String[getFieldCount()];
        System.arraycopy(cells, 0, row, 0, row.length);
        return new SheetRow(line, Arrays.asList(row));
    }

    private static boolean isPlain(char[] buffer, int start, int end) {
        for (int i = start; i < end; i++) {
            if (buffer[i] <= ' ' || buffer[i] > '~') {
                return false;
            }
        }
        return true;
    }

    private String tidied(String raw) {
        String text = Names.trim(raw);
        // A quote that is never closed swallows the rows after it.
        int lineEnd = text.indexOf('\n');
        if (lineEnd > 0
                && text.substring(lineEnd)
                                .chars()
                                .filter(letter -> letter == separator)
                                .count()
                        > 2) {
            throw new BadInput(
                    here(), "A quote opens in this row and runs on into the next rows. Close it, or remove it.");
        }
        boolean quoted = text.length() > 1 && raw.charAt(0) == ' ' && text.startsWith("\"") && text.endsWith("\"");
        return quoted ? text.substring(1, text.length() - 1) : text;
    }

    private Place here() {
        return place.at((int) getStartingLineNumber());
    }
}
