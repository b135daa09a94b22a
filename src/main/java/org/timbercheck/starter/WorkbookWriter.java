package org.timbercheck.starter;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.timbercheck.describe.Choices;
import org.timbercheck.describe.Tab;
import org.timbercheck.project.Form;
import org.timbercheck.project.Key;
import org.timbercheck.project.Kind;
import org.timbercheck.project.Schema;
import org.timbercheck.project.TableFiles;
import org.timbercheck.source.Names;
import org.timbercheck.source.Node;

/** Writes any project as a workbook, with an empty sheet for each kind that it does not use yet. */
public final class WorkbookWriter {
    private final Schema schema;
    private final TableFiles tables;
    private final Map<Tab, FlatTable> sheets = new LinkedHashMap<>();

    private WorkbookWriter(Schema schema, TableFiles tables) {
        this.schema = schema;
        this.tables = tables;
        List<Tab> tabs = Tab.all(schema);
        for (Tab tab : tabs) {
            Set<String> elsewhere = tab.kind().keys().stream()
                    .filter(key -> home(tabs, tab.kind(), key).isPresent())
                    .map(Key::name)
                    .collect(Collectors.toSet());
            sheets.put(tab, new FlatTable(tab.kind(), elsewhere, tables));
        }
    }

    /** The tables that the project names are taken into the workbook. */
    public static void write(Node.Mapping project, TableFiles tables, Schema schema, Choices choices, OutputStream out)
            throws IOException {
        WorkbookWriter writer = new WorkbookWriter(schema, tables);
        writer.distribute(project);
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            TemplateSheets painter = new TemplateSheets(workbook, choices);
            List<Map.Entry<Tab, FlatTable>> inOrder = writer.sheets.entrySet().stream()
                    .sorted(Comparator.comparing(
                            sheet -> sheet.getValue().rows().isEmpty()))
                    .toList();
            painter.contents(inOrder.stream().map(Map.Entry::getKey).toList());
            inOrder.forEach(sheet -> painter.add(sheet.getKey(), sheet.getValue()));
            painter.finish();
            workbook.write(out);
        }
    }

    private void distribute(Node.Mapping project) {
        List<Tab> tabs = List.copyOf(sheets.keySet());
        Set<String> placed = new HashSet<>();
        for (Tab tab : tabs.subList(1, tabs.size())) {
            if (tab.owner() == null && placed.add(tab.key())) {
                project.get(tab.key())
                        .ifPresent(node -> tables.forEach(node, tab.kind(), entry -> add(tabs, tab, entry.mapping())));
            }
        }
        table(tabs.get(0))
                .add(new Node.Mapping(
                        project.fields().stream()
                                .filter(field -> !placed.contains(field.key()))
                                .toList(),
                        project.place()));
    }

    private void add(List<Tab> tabs, Tab tab, Node.Mapping entry) {
        List<Node.Field> own = new ArrayList<>();
        for (Node.Field field : entry.fields()) {
            Optional<Key> key = Names.match(field.key(), tab.kind().keyNames()).flatMap(tab.kind()::key);
            Tab home = key.flatMap(found -> home(tabs, tab.kind(), found))
                    .filter(any -> !field.value().items().isEmpty())
                    .orElse(null);
            if (home == null) {
                own.add(field);
                continue;
            }
            Optional<Node> id = entry.fields().stream()
                    .filter(other -> "id".equalsIgnoreCase(other.key()))
                    .map(Node.Field::value)
                    .findFirst();
            tables.forEach(
                    field.value(),
                    home.kind(),
                    row -> table(home)
                            .add(
                                    tab.single()
                                            ? row.mapping()
                                            : row.mapping().with(home.ownerColumn(), id.orElseThrow())));
        }
        table(tab).add(new Node.Mapping(own, entry.place()));
    }

    /** The sheet that holds a key's rows, if it has one. */
    private Optional<Tab> home(List<Tab> tabs, Kind kind, Key key) {
        boolean shared = key.form() instanceof Form.Table
                && Tab.sharedTable(schema, kind, key).isPresent();
        return tabs.stream()
                .filter(tab ->
                        tab.key().equals(key.name()) && (shared ? tab.owner() == null : kind.equals(tab.owner())))
                .findFirst();
    }

    private FlatTable table(Tab tab) {
        return Objects.requireNonNull(sheets.get(tab));
    }
}
