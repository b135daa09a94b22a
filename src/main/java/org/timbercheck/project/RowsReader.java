package org.timbercheck.project;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.timbercheck.source.ColumnHeader;
import org.timbercheck.source.Csv;
import org.timbercheck.source.Node;
import org.timbercheck.source.Notation;
import org.timbercheck.source.Place;
import org.timbercheck.units.Quantities;
import org.timbercheck.units.Unit;

/**
 * Reads a table into {@link Rows}. A plain row of a file goes straight in; any other takes the way of every entry, which
 * also gives it the right message.
 */
final class RowsReader {
    /** How a column's cells are read. A word is checked once, however many rows hold it. */
    private record Column(int index, Key key, @Nullable Unit unit, Map<String, String> words) {}

    private final EntryReader entries;
    private final Kind kind;
    private final Kind stored;
    private final String ownerKey;
    private final BiFunction<String, Place, Optional<Rows>> rowsOf;

    /**
     * @param kind the keys of the table, which are the stored ones and perhaps one that names each row's owner
     * @param rowsOf the rows of an owner, if there is such an owner
     */
    RowsReader(
            EntryReader entries,
            Kind kind,
            Kind stored,
            String ownerKey,
            BiFunction<String, Place, Optional<Rows>> rowsOf) {
        this.entries = entries;
        this.kind = kind;
        this.stored = stored;
        this.ownerKey = ownerKey;
        this.rowsOf = rowsOf;
    }

    void read(Node list, TableFiles tables) {
        if (list instanceof Node.Scalar name && !name.text().isEmpty()) {
            tables.open(name, kind, this::read);
        } else {
            list.items().forEach(this::readAsEntry);
        }
    }

    private void readAsEntry(Node node) {
        entries.read(node, kind, List.of())
                .ifPresent(row -> rowsOf.apply(
                                ownerKey.isEmpty() ? "" : row.text(ownerKey).orElseThrow(), row.place())
                        .ifPresent(rows -> rows.add(row)));
    }

    private void read(Csv table) {
        Column[] columns = table.headings().stream()
                .map(this::column)
                .flatMap(Optional::stream)
                .toArray(Column[]::new);
        boolean plain = columns.length == table.headings().size()
                && Arrays.stream(columns).map(Column::key).distinct().count() == columns.length
                && kind.keys().stream()
                        .filter(Key::isRequired)
                        .allMatch(key -> Arrays.stream(columns)
                                .anyMatch(column -> column.key().equals(key)));
        double[] numbers = new double[columns.length];
        String[] words = new String[columns.length];
        table.forEachRow((cells, line) -> {
            Place place = table.place().at(line);
            if (plain && parse(columns, cells, table.notation(), place, numbers, words)) {
                store(columns, numbers, words, place);
            } else {
                readAsEntry(table.mapping(cells, line));
            }
        });
    }

    private Optional<Column> column(ColumnHeader heading) {
        return kind.key(heading.key()).flatMap(key -> {
            int index = stored.keys().indexOf(key);
            if (key.form() instanceof Form.Quantity quantity) {
                return Quantities.unit(heading.unit(), quantity.unit())
                        .filter(unit -> unit.dimension().equals(quantity.unit().dimension()))
                        .map(unit -> new Column(index, key, unit, Map.of()));
            }
            boolean word = !(key.form() instanceof Form.Count || key.form() instanceof Form.Flag);
            return word ? Optional.of(new Column(index, key, null, new HashMap<>())) : Optional.empty();
        });
    }

    private boolean parse(
            Column[] columns, String[] cells, Notation notation, Place place, double[] numbers, String[] words) {
        for (int i = 0; i < columns.length; i++) {
            Column column = columns[i];
            Unit unit = column.unit();
            numbers[i] = Double.NaN;
            words[i] = "";
            if (cells[i].isEmpty()) {
                if (column.key().isRequired()) {
                    return false;
                }
            } else if (unit != null) {
                numbers[i] = unit.toSi(notation.number(cells[i]));
                if (!Double.isFinite(numbers[i])
                        || !((Form.Quantity) column.key().form()).range().allows(numbers[i])) {
                    return false;
                }
            } else {
                String word = column.words().get(cells[i]);
                words[i] = word != null
                        ? word
                        : column.words()
                                .computeIfAbsent(
                                        cells[i],
                                        cell -> entries.word(new Node.Scalar(cell, place), column.key())
                                                .orElse(""));
                if (words[i].isEmpty()) {
                    return false;
                }
            }
        }
        return true;
    }

    private void store(Column[] columns, double[] numbers, String[] words, Place place) {
        String owner = "";
        for (int i = 0; i < columns.length; i++) {
            owner = columns[i].index() < 0 ? words[i] : owner;
        }
        Rows rows = rowsOf.apply(owner, place).orElse(null);
        if (rows == null) {
            return;
        }
        rows.startRow(place.file(), place.line());
        for (int i = 0; i < columns.length; i++) {
            if (!Double.isNaN(numbers[i])) {
                rows.put(columns[i].index(), numbers[i]);
            } else if (!words[i].isEmpty() && columns[i].index() >= 0) {
                rows.put(columns[i].index(), words[i]);
            }
        }
    }
}
