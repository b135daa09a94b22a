package org.timbercheck.project;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** All kinds of a project file, with the additions to each merged in. Definitions come before the elements that use them. */
public record Schema(List<Kind> kinds) {
    public static Schema of(List<Kind> declared) {
        Map<String, Kind> merged = new LinkedHashMap<>();
        for (Kind kind : declared) {
            if (kind.role() != Kind.Role.ADDITION && merged.put(kind.name(), kind) != null) {
                throw new IllegalStateException("The kind " + kind.name() + " is declared twice");
            }
        }
        for (Kind kind : declared) {
            if (kind.role() == Kind.Role.ADDITION) {
                merged.put(
                        kind.name(),
                        Objects.requireNonNull(merged.get(kind.name()), kind.name())
                                .plus(kind));
            }
        }
        return new Schema(merged.values().stream()
                .sorted(Comparator.comparing(Kind::role).reversed())
                .toList());
    }

    public Kind kind(String name) {
        return kinds.stream()
                .filter(kind -> kind.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No kind " + name));
    }

    public List<Kind> elementKinds() {
        return kinds.stream().filter(kind -> kind.role() == Kind.Role.ELEMENTS).toList();
    }

    /** The keys that {@code defaults} may hold. */
    public List<Key> defaultKeys() {
        return elementKinds().stream()
                .flatMap(kind -> kind.keys().stream())
                .filter(key -> !"id".equals(key.name()) && !(key.form() instanceof Form.Table))
                .toList();
    }

    /**
     * A table of an element may also stand at the top of the file for all elements of its kind, with one more column
     * that names the element: {@code forces} with {@code member}.
     */
    public record SharedTable(Kind owner, Key key, Kind rows, String ownerColumn) {}

    public List<SharedTable> sharedTables() {
        Map<String, SharedTable> tables = new LinkedHashMap<>();
        for (Kind kind : elementKinds()) {
            for (Key key : kind.keys()) {
                if (key.form() instanceof Form.Table table) {
                    String column = kind.name().replaceFirst("s$", "");
                    Key owner = Key.text(column, "the id of its " + column).required();
                    Kind rows = Kind.single(key.name(), key.means(), owner).plus(table.kind());
                    tables.putIfAbsent(key.name(), new SharedTable(kind, key, rows, column));
                }
            }
        }
        return List.copyOf(tables.values());
    }
}
