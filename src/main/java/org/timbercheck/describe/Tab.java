package org.timbercheck.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.timbercheck.project.Key;
import org.timbercheck.project.Kind;
import org.timbercheck.project.NestedCells;
import org.timbercheck.project.Schema;

/**
 * A sheet that a project workbook may have.
 *
 * @param kind whose keys are its columns, or its rows if it is {@code single}
 * @param owner the kind within which its entries stand, or null where they stand at the top of the project
 * @param key under which they stand
 */
public record Tab(
        String key, Kind kind, boolean single, @Nullable Kind owner) {
    /** The column by which a row names the entry that it belongs to. */
    public static final String OF = "of";

    public static final Kind KEYS_AND_VALUES =
            Kind.single("keys", "", Key.text("key", ""), Key.text("value", ""), Key.text("unit", ""));

    private static final int LONGEST_NAME = 31;

    /** Owners come before what stands within them. */
    public static List<Tab> all(Schema schema) {
        List<Tab> tabs = new ArrayList<>(List.of(new Tab(Kind.PROJECT, TopLevel.of(schema), true, null)));
        for (Kind kind : TopLevel.kinds(schema)) {
            tabs.add(new Tab(kind.name(), kind, kind.role() == Kind.Role.SINGLE, null));
            for (Key key : kind.keys()) {
                Optional<Schema.SharedTable> shared = sharedTable(schema, kind, key);
                shared.ifPresent(table -> tabs.add(new Tab(key.name(), table.rows(), false, null)));
                TopLevel.entriesOf(key.form())
                        .filter(inner -> shared.isEmpty())
                        .map(inner -> new Tab(
                                key.name(),
                                kind.role() == Kind.Role.SINGLE ? inner : withOwnerColumn(inner, kind),
                                false,
                                kind))
                        .filter(tab -> tab.name().length() <= LONGEST_NAME)
                        .ifPresent(tabs::add);
            }
        }
        return tabs;
    }

    public static Optional<Schema.SharedTable> sharedTable(Schema schema, Kind kind, Key key) {
        return schema.sharedTables().stream()
                .filter(table -> table.owner().equals(kind) && table.key().equals(key))
                .findFirst();
    }

    public String name() {
        return owner == null ? key : owner.name() + NestedCells.WITHIN + key;
    }

    /** The first column of a sheet within a list, which is called otherwise where its kind has a key of that name. */
    public String ownerColumn() {
        return kind.keys().get(0).name();
    }

    private static Kind withOwnerColumn(Kind inner, Kind owner) {
        String name = inner.key(OF).isPresent() ? "belongs_to" : OF;
        Key column = Key.text(name, "the id, on the sheet " + owner.name() + ", that this row belongs to")
                .required();
        return new Kind(
                inner.name(),
                inner.role(),
                inner.means(),
                Stream.concat(Stream.of(column), inner.keys().stream()).toList());
    }
}
