package org.timbercheck.source.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Names;
import org.timbercheck.source.Node;
import org.timbercheck.source.Notation;
import org.timbercheck.source.Place;

/** A table whose headers are keys with the unit in brackets, {@code b [mm]}, read one row at a time from any sheet. */
public final class HeadedTable {
    private static final int ROWS_ABOVE_HEADER = 40;
    private static final Set<String> REMARKS = Set.of("comment", "comments", "note", "notes", "remark", "remarks");
    private static final Pattern EXCEL_ERROR = Pattern.compile("#(N/A|DIV/0!|VALUE!|REF!|NAME\\?|NUM!|NULL!|SPILL!)");

    private static final Pattern BRACKETED = Pattern.compile("^[\\[(](.*)[\\])]$");

    private final Sheet sheet;
    private final Notation notation;
    private final SheetRow header;
    private final List<ColumnHeader> headings = new ArrayList<>();
    private final BitSet remarks = new BitSet();
    private final Place place;
    private final int lastHeaderLine;
    private final int firstUnheaded;

    private HeadedTable(Sheet sheet, Collection<String> keys, Predicate<String> isUnit) {
        this.sheet = sheet;
        notation = sheet.notation();
        List<SheetRow> head = sheet.head(ROWS_ABOVE_HEADER);
        int at = 0;
        long most = 0;
        for (int i = 0; i < head.size(); i++) {
            long known = known(head.get(i), keys);
            if (known > most) {
                at = i;
                most = known;
            }
        }
        header = head.isEmpty() ? SheetRow.NONE : head.get(at);
        place = sheet.place().at(header.line());
        SheetRow above = at > 0 && head.get(at - 1).line() == header.line() - 1 ? head.get(at - 1) : SheetRow.NONE;
        SheetRow units =
                at + 1 < head.size() && holdsUnits(head.get(at + 1), isUnit) ? head.get(at + 1) : SheetRow.NONE;
        lastHeaderLine = Math.max(header.line(), units.line());
        for (int column = 0; column < header.cells().size(); column++) {
            ColumnHeader own = ColumnHeader.of(header.cell(column));
            ColumnHeader group = ColumnHeader.of(above.cell(column));
            String key = own.key().isEmpty() && Names.match(group.key(), keys).isPresent() ? group.key() : own.key();
            String below = unitIn(units, column);
            String unit = Stream.of(own.unit(), below, isUnit.test(group.unit()) ? group.unit() : "")
                    .filter(name -> !name.isEmpty())
                    .findFirst()
                    .orElse("");
            remarks.set(
                    column,
                    !keys.isEmpty()
                            && (key.startsWith("#") || REMARKS.contains(Names.fold(key)))
                            && Names.match(key, keys).isEmpty());
            headings.add(new ColumnHeader(Names.match(key, keys).orElse(key), unit));
        }
        firstUnheaded = (int)
                headings.stream().takeWhile(heading -> !heading.key().isEmpty()).count();
    }

    /**
     * @param keys those that may head a column; the row with the most of them is the header, and titles above it are skipped
     * @param isUnit tells a row of units under the header from a row of values
     */
    public static HeadedTable of(Sheet sheet, Collection<String> keys, Predicate<String> isUnit) {
        return new HeadedTable(sheet, keys, isUnit);
    }

    /** For a table whose first row is its header. Empty cells are left out of their row. */
    public static void read(String text, String fileName, Consumer<Node.Mapping> rows) {
        of(TextSheet.of(text, fileName), List.of(), unit -> false).forEach(rows);
    }

    /** One per column, spelt as the key that it matches. A column of remarks is among them, and its cells are emptied. */
    public List<ColumnHeader> headings() {
        return Collections.unmodifiableList(headings);
    }

    /** Of the header row. */
    public Place place() {
        return place;
    }

    /** Its {@link Notation#number} reads a cell. */
    public Notation notation() {
        return notation;
    }

    public void forEach(Consumer<Node.Mapping> rows) {
        forEachRow((cells, line) -> rows.accept(mapping(cells, line)));
    }

    /** Each row that holds values, with its line: one trimmed cell per heading. */
    public void forEachRow(ObjIntConsumer<String[]> rows) {
        Widths widths = new Widths();
        sheet.read(row -> {
            if (row.line() > lastHeaderLine && holdsValues(row)) {
                widths.note(row);
                rows.accept(cells(row), row.line());
            }
        });
        if (sheet.endsAbruptly() && widths.onlyLastIsShort()) {
            throw new BadInput(
                    place.at(widths.lastLine),
                    "The file ends in the middle of this row, so it may have been cut short. Complete the row, or end it with a line break.");
        }
    }

    /** A row of {@link #forEachRow} as keys with values. */
    public Node.Mapping mapping(String[] cells, int line) {
        Place row = place.at(line);
        List<Node.Field> fields = new ArrayList<>(cells.length);
        for (int i = 0; i < cells.length; i++) {
            ColumnHeader heading = headings.get(i);
            boolean merged = i > 0 && heading.equals(headings.get(i - 1)) && cells[i].equals(cells[i - 1]);
            if (!cells[i].isEmpty() && !merged) {
                fields.add(
                        new Node.Field(heading.key(), new Node.Scalar(cells[i], heading.unit(), row, notation), place));
            }
        }
        return new Node.Mapping(fields, row);
    }

    private String[] cells(SheetRow row) {
        int given = row.cells().size();
        String[] cells = row.cells().toArray(new String[Math.max(given, headings.size())]);
        for (int i = 0; i < cells.length; i++) {
            if (i >= given || !remarks.isEmpty() && remarks.get(i)) {
                cells[i] = "";
            } else if (!cells[i].isEmpty() && (i >= firstUnheaded || cells[i].charAt(0) == '#')) {
                checkCell(cells[i], i, place.at(row.line()));
            }
        }
        return cells.length == headings.size() ? cells : Arrays.copyOf(cells, headings.size());
    }

    private void checkCell(String cell, int column, Place row) {
        if (column >= headings.size() || headings.get(column).key().isEmpty()) {
            throw new BadInput(
                    row,
                    "'" + cell + "' stands in a column without a header. Give the column one; if a decimal comma or a"
                            + " comma in a text has split a cell, put that cell in quotes.");
        }
        if (EXCEL_ERROR.matcher(cell).matches()) {
            throw new BadInput(
                    row, headings.get(column).key() + " is the spreadsheet error " + cell + ". Mend its formula.");
        }
    }

    /** Not a blank row, a comment, a total, a ruled line or the header once more. */
    private boolean holdsValues(SheetRow row) {
        String first = row.cell(0);
        if (first.startsWith("# ")
                || first.startsWith("```")
                || row.isTotal()
                || first.equals(header.cell(0)) && row.cells().equals(header.cells())) {
            return false;
        }
        for (int i = 0; i < row.cells().size(); i++) {
            String cell = row.cell(i);
            if (!cell.isEmpty() && !remarks.get(i) && !cell.startsWith("---") && !cell.startsWith("===")) {
                return true;
            }
        }
        return false;
    }

    private boolean holdsUnits(SheetRow row, Predicate<String> isUnit) {
        return unitIn(row, 0).isEmpty()
                && IntStream.range(0, row.cells().size())
                        .mapToObj(column -> unitIn(row, column))
                        .allMatch(unit -> unit.isEmpty() || isUnit.test(unit));
    }

    private String unitIn(SheetRow row, int column) {
        String unit = BRACKETED.matcher(row.cell(column)).replaceAll("$1");
        return row.cell(column).equals(header.cell(column)) || "-".equals(unit) ? "" : unit;
    }

    /** People leave out the last separators of any row; a file that was cut lacks them in its last row alone. */
    private final class Widths {
        private int count;
        private int firstShortLine;
        private int lastLine;

        void note(SheetRow row) {
            count++;
            lastLine = row.line();
            if (firstShortLine == 0 && row.cells().size() < headings.size()) {
                firstShortLine = lastLine;
            }
        }

        boolean onlyLastIsShort() {
            return count > 1 && firstShortLine == lastLine;
        }
    }

    private static long known(SheetRow row, Collection<String> keys) {
        return keys.isEmpty()
                ? 0
                : row.cells().stream()
                        .filter(cell -> !Notation.isNumber(cell))
                        .distinct()
                        .map(cell -> ColumnHeader.of(cell).key().split("\\.", -1)[0])
                        .filter(key -> Names.match(key, keys).isPresent())
                        .count();
    }
}
