package org.timbercheck.imports.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Notation;
import org.timbercheck.source.Place;
import org.timbercheck.source.Sheet;
import org.timbercheck.source.SheetRow;
import org.timbercheck.units.Unit;

/** A short table of a model, such as its materials, held whole. */
record ModelTable(Headings headings, List<Line> lines) {
    private static final int ROWS_ABOVE_HEADER = 12;

    /** One row, whose cells are found by the folded names of their columns. */
    record Line(Headings headings, SheetRow row, Notation notation) {
        String text(String names) {
            return row.cell(headings.find(names));
        }

        Place place() {
            return headings.place().at(row.line());
        }

        /** NaN where the cell is empty. */
        double number(String names) {
            return number(text(names), names.split(" ")[0]);
        }

        double number(String text, String what) {
            double number = notation.number(text);
            if (Double.isNaN(number) && !text.isEmpty()) {
                throw new BadInput(
                        place(),
                        "The " + what + " is '" + text + "', "
                                + notation.ambiguity(text).orElse("which is not a number. Export the model again."));
            }
            return number;
        }

        /** In SI units, by the unit in the header. */
        double quantity(String names, Unit like) {
            return text(names).isEmpty()
                    ? Double.NaN
                    : number(names) * headings.scale(headings.find(names), like, List.of());
        }
    }

    static final ModelTable NONE =
            new ModelTable(new Headings(SheetRow.NONE, SheetRow.NONE, SheetRow.NONE, new Place("", 0)), List.of());

    /** The first rows of a sheet, by which it is told. */
    record Head(Sheet sheet, List<SheetRow> rows) {
        static Head of(Sheet sheet) {
            return new Head(sheet, sheet.head(ROWS_ABOVE_HEADER));
        }

        /** The table whose header, of one row or two, has a column of each of these names. */
        Optional<ModelTable> table(boolean twoRows, String... columns) {
            for (int i = twoRows ? 1 : 0; i < rows.size(); i++) {
                if (rows.get(i).cells().stream().anyMatch(Notation::isNumber)) {
                    continue;
                }
                Headings headings = new Headings(
                        twoRows ? rows.get(i - 1) : SheetRow.NONE, rows.get(i), SheetRow.NONE, sheet.place());
                // Under a title, the upper of two header rows would pass for the lower.
                List<String> own =
                        rows.get(i).cells().stream().map(Headings::name).toList();
                if (Arrays.stream(columns).allMatch(headings::has)
                        && (!twoRows
                                || Arrays.stream(columns[columns.length - 1].split(" "))
                                        .anyMatch(own::contains))) {
                    return Optional.of(read(headings));
                }
            }
            return Optional.empty();
        }

        private ModelTable read(Headings headings) {
            List<Line> lines = new ArrayList<>();
            // No program writes thousands with points, and SAF prescribes the decimal point.
            Notation notation = sheet.notation() == Notation.UNKNOWN ? Notation.POINT : sheet.notation();
            sheet.read(row -> {
                // Programs list unused numbers as rows with nothing else in them.
                if (row.line() > headings.place().line()
                        && row.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1) {
                    lines.add(new Line(headings, row, notation));
                }
            });
            return new ModelTable(headings, lines);
        }
    }

    Map<String, Line> by(String names) {
        Map<String, Line> byName = new LinkedHashMap<>();
        for (Line line : lines) {
            if (!line.text(names).isEmpty() && byName.put(line.text(names), line) != null) {
                throw new BadInput(
                        line.place(),
                        "'" + line.text(names) + "' is declared twice in this table. Give each row its own name.");
            }
        }
        return byName;
    }
}
