package org.timbercheck.project;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.timbercheck.source.Node;
import org.timbercheck.source.table.ColumnHeader;
import org.timbercheck.source.table.HeadedTable;
import org.timbercheck.units.Quantities;
import org.timbercheck.units.Unit;

/** A column of bare numbers or of words, which can be read without making an entry of each row. It holds one cell. */
final class PlainColumn {
    private final Key key;
    private final int storedAt;
    private final HeadedTable table;
    private final EntryReader entries;
    private final @Nullable Unit unit;
    private final Form.Range range;
    /** A word is checked once, however many rows hold it. A wrong one is kept as empty. */
    private final Map<String, String> words = new HashMap<>();

    private String cell = "";
    private String word = "";
    private double number = Double.NaN;

    private PlainColumn(Key key, Kind stored, @Nullable Unit unit, HeadedTable table, EntryReader entries) {
        this.key = key;
        this.unit = unit;
        this.table = table;
        this.entries = entries;
        storedAt = stored.keys().positionOf(key.name());
        range = key.form() instanceof Form.Quantity quantity ? quantity.range() : Form.Range.ANY;
    }

    /** Empty for counts, flags, and quantities without a fitting unit in their header. */
    static Optional<PlainColumn> of(
            Key key, Kind stored, ColumnHeader heading, HeadedTable table, EntryReader entries) {
        if (key.form() instanceof Form.Quantity quantity) {
            return Quantities.unit(heading.unit(), quantity.unit())
                    .filter(unit -> unit.dimension().equals(quantity.unit().dimension()))
                    .map(unit -> new PlainColumn(key, stored, unit, table, entries));
        }
        return key.form() instanceof Form.Count || key.form() instanceof Form.Flag
                ? Optional.empty()
                : Optional.of(new PlainColumn(key, stored, null, table, entries));
    }

    String key() {
        return key.name();
    }

    String word() {
        return word;
    }

    /** False where the cell is wrong, or is not plain. */
    boolean parse(String next, int line) {
        if (unit != null) {
            number = unit.toSi(table.notation().number(next));
        } else if (!next.equals(cell)) {
            word = next.isEmpty() ? "" : checked(next, line);
            cell = next;
        }
        if (next.isEmpty()) {
            return !key.isRequired();
        }
        return unit == null ? !word.isEmpty() : Double.isFinite(number) && range.allows(number);
    }

    private String checked(String typed, int line) {
        return words.computeIfAbsent(
                typed,
                any -> entries.word(new Node.Scalar(typed, table.place().at(line)), key)
                        .orElse(""));
    }

    void putIn(Rows rows) {
        if (!Double.isNaN(number)) {
            rows.put(storedAt, number);
        } else if (!word.isEmpty() && storedAt >= 0) {
            rows.put(storedAt, word);
        }
    }
}
