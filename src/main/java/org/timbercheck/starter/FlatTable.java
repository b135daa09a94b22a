package org.timbercheck.starter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.timbercheck.describe.TopLevel;
import org.timbercheck.project.Form;
import org.timbercheck.project.Key;
import org.timbercheck.project.Kind;
import org.timbercheck.project.NestedCells;
import org.timbercheck.project.TableFiles;
import org.timbercheck.source.FlowText;
import org.timbercheck.source.Names;
import org.timbercheck.source.Node;
import org.timbercheck.source.table.ColumnHeader;

/** Entries of one kind as columns and rows: the reverse of {@link NestedCells}. */
final class FlatTable {
    /** @param path such as {@code loads.G} */
    record Column(String path, Form form, String means, boolean isRequired) {
        String unit() {
            return each() instanceof Form.Quantity quantity ? quantity.unit().name() : "";
        }

        Form each() {
            return form instanceof Form.Many many ? many.each() : form;
        }
    }

    private final Kind kind;
    private final TableFiles tables;
    private final List<Column> columns = new ArrayList<>();
    private final List<Map<String, String>> rows = new ArrayList<>();

    /** @param elsewhere keys that have sheets of their own */
    FlatTable(Kind kind, Set<String> elsewhere, TableFiles tables) {
        this.kind = kind;
        this.tables = tables;
        kind.keys().stream().filter(key -> !elsewhere.contains(key.name())).forEach(key -> offer(key.name(), key));
    }

    List<Column> columns() {
        return columns;
    }

    /** The text of each cell, by the path of its column. */
    List<Map<String, String>> rows() {
        return rows;
    }

    void add(Node.Mapping entry) {
        Map<String, String> row = new HashMap<>();
        keys("", entry, kind, row);
        rows.add(row);
    }

    /** The columns that are there to be filled in. The defaults would be hundreds, so only those in use are shown. */
    private void offer(String path, Key key) {
        if (key.form() instanceof Form.Group group && !TopLevel.DEFAULTS.equals(path)) {
            group.kind().keys().forEach(inner -> offer(path + NestedCells.WITHIN + inner.name(), inner));
        } else {
            columns.add(new Column(path, key.form(), key.means(), key.isRequired() && path.equals(key.name())));
        }
    }

    private void keys(String prefix, Node.Mapping entry, Kind of, Map<String, String> row) {
        for (Node.Field field : entry.fields()) {
            Key key = Names.match(field.key(), of.keyNames()).flatMap(of::key).orElse(Key.text(field.key(), ""));
            put(new Column(prefix + key.name(), key.form(), key.means(), false), field.value(), row);
        }
    }

    private void put(Column column, Node value, Map<String, String> row) {
        String within = column.path() + NestedCells.WITHIN;
        Form form = column.form();
        if (value instanceof Node.Mapping keys && !keys.fields().isEmpty() && form instanceof Form.Group group) {
            keys(within, keys, group.kind(), row);
        } else if (value instanceof Node.Mapping keys && !keys.fields().isEmpty() && fitsInHeaders(keys, column)) {
            Form each = form instanceof Form.ByName byName ? byName.each() : new Form.Text();
            keys.fields()
                    .forEach(field ->
                            put(new Column(within + field.key(), each, column.means(), false), field.value(), row));
        } else if (!(value instanceof Node.Scalar blank && blank.text().isEmpty())) {
            include(column);
            row.put(column.path(), text(value, form));
        }
    }

    /** A name with brackets would be taken for one with a unit, and one with a point for a path. */
    private static boolean fitsInHeaders(Node.Mapping keys, Column column) {
        boolean plain = column.form() instanceof Form.Settings
                || column.form() instanceof Form.ByName byName && NestedCells.isSingle(byName.each());
        return plain
                && keys.fields().stream()
                        .map(field -> column.path() + NestedCells.WITHIN + field.key())
                        .allMatch(path -> ColumnHeader.of(path).key().equals(path));
    }

    /** After the last column of the same group. */
    private void include(Column column) {
        if (columns.stream().noneMatch(known -> known.path().equals(column.path()))) {
            String group = column.path().replaceFirst("\\..*", "");
            int last = IntStream.range(0, columns.size())
                    .filter(i -> columns.get(i).path().replaceFirst("\\..*", "").equals(group))
                    .max()
                    .orElse(columns.size() - 1);
            columns.add(last + 1, column);
        }
    }

    private String text(Node value, Form form) {
        if (value instanceof Node.Scalar single && NestedCells.isSingle(form)) {
            return FlowText.withUnit(single);
        }
        if (form instanceof Form.Many many
                && NestedCells.isSingle(many.each())
                && !value.items().isEmpty()) {
            List<String> items =
                    value.items().stream().map(item -> text(item, many.each())).toList();
            if (items.stream()
                    .noneMatch(item ->
                            item.contains(NestedCells.BETWEEN_ITEMS) || item.startsWith("[") || item.startsWith("{"))) {
                return String.join(NestedCells.BETWEEN_ITEMS + " ", items);
            }
        }
        List<Node> items = new ArrayList<>();
        TopLevel.entriesOf(form)
                .ifPresentOrElse(inner -> tables.forEach(value, inner, items::add), () -> items.addAll(value.items()));
        return FlowText.of(
                form instanceof Form.Many || form instanceof Form.Table
                        ? new Node.Sequence(items, value.place())
                        : value);
    }
}
