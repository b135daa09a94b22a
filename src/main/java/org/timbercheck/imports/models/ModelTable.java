package org.timbercheck.imports.models;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.timbercheck.imports.export.Headings;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Notation;
import org.timbercheck.source.Place;
import org.timbercheck.source.table.SheetRow;
import org.timbercheck.units.Unit;

/** A short table of a model, such as its materials, held whole. */
record ModelTable(Headings headings, List<Line> lines) {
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
