package org.timbercheck.standards;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.timbercheck.formula.Citation;
import org.timbercheck.formula.Expr;
import org.timbercheck.formula.KeyedTable;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Node;
import org.timbercheck.source.table.HeadedTable;
import org.timbercheck.standards.shelf.PackFile;
import org.timbercheck.standards.shelf.Shelf;

/**
 * Tables of the standards that are kept as CSV, beside the YAML file that names them. The key columns are headed by
 * the symbols under {@code by}. A row may have its own {@code provenance} and {@code source}; an empty cell is no row.
 */
final class CsvTables {
    private final Shelf shelf;
    private final String folder;
    private final Map<String, List<Node.Mapping>> parsed = new HashMap<>();

    CsvTables(Shelf shelf, String folder) {
        this.shelf = shelf;
        this.folder = folder;
    }

    Expr read(Node.Mapping keys, String symbol, String row, Citation citation, DefinitionReader definitions) {
        String column = keys.text("column").orElse(symbol);
        List<Node.Mapping> rows =
                rows(keys).stream().filter(line -> line.get(column).isPresent()).toList();
        return new Building(keys, symbol, column, citation, definitions).level(rows, DefinitionReader.by(keys), row);
    }

    private List<Node.Mapping> rows(Node.Mapping keys) {
        return parsed.computeIfAbsent(keys.required("table"), name -> {
            PackFile file = shelf.file(folder + name)
                    .orElseThrow(() -> new BadInput(
                            keys.place(), "There is no table " + name + " in " + folder + ". Check its name."));
            List<Node.Mapping> rows = new ArrayList<>();
            HeadedTable.read(file.text(), file.name(), rows::add);
            return rows;
        });
    }

    private record Building(
            Node.Mapping keys, String symbol, String column, Citation citation, DefinitionReader definitions) {
        Expr level(List<Node.Mapping> rows, List<String> by, String row) {
            if (rows.isEmpty()) {
                throw new BadInput(
                        keys.place(),
                        keys.required("table") + " has no values in a column '" + column + "'. Check its header.");
            }
            if (by.isEmpty()) {
                if (rows.size() > 1) {
                    throw new BadInput(rows.get(1).place(), "The row '" + row + "' is given twice. Remove one.");
                }
                return definitions.cell(
                        rows.get(0).get(column).orElseThrow(), row, DefinitionReader.cite(rows.get(0), citation));
            }
            String key = by.get(0);
            Map<String, List<Node.Mapping>> groups = new LinkedHashMap<>();
            rows.forEach(line -> groups.computeIfAbsent(line.required(key), any -> new ArrayList<>())
                    .add(line));
            List<Expr> cells = new ArrayList<>();
            groups.forEach((value, group) ->
                    cells.add(level(group, by.subList(1, by.size()), DefinitionReader.below(row, value))));
            if (!keys.texts("interpolate").contains(key)) {
                return new KeyedTable(symbol, key.intern(), List.copyOf(groups.keySet()), cells);
            }
            List<Node.Scalar> points = groups.values().stream()
                    .map(group -> (Node.Scalar) group.get(0).get(key).orElseThrow())
                    .toList();
            return definitions.interpolated(key, points, cells, DefinitionReader.holdsEnds(keys));
        }
    }
}
