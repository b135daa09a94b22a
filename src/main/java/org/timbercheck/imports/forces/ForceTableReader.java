package org.timbercheck.imports.forces;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.timbercheck.imports.export.ExportContent;
import org.timbercheck.imports.export.ExportSettings;
import org.timbercheck.imports.export.Headings;
import org.timbercheck.imports.export.Program;
import org.timbercheck.imports.models.SafModel;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Notation;
import org.timbercheck.source.Problems;
import org.timbercheck.source.table.Sheet;
import org.timbercheck.source.table.SheetRow;

/** Finds the tables of member forces in a sheet, wherever they start, and reads each by its program's layout. */
public final class ForceTableReader {
    private static final int TITLE_ROWS = 6;
    private final Sheet sheet;
    private final ExportSettings settings;
    private final Optional<SafModel> saf;
    private final ExportContent export;
    private final boolean besideKnown;
    private final Problems problems = new Problems();
    private final Deque<SheetRow> titles = new ArrayDeque<>();
    private @Nullable SheetRow header;
    private @Nullable ForceRowReader reading;
    private boolean found;

    private ForceTableReader(
            Sheet sheet, boolean besideKnown, ExportSettings settings, Optional<SafModel> saf, ExportContent export) {
        this.sheet = sheet;
        this.besideKnown = besideKnown;
        this.settings = settings;
        this.saf = saf;
        this.export = export;
    }

    /**
     * Returns whether the sheet has any such table.
     *
     * @param besideKnown whether its workbook has shown its program, so that a strange table in it is reported and not refused
     */
    public static boolean read(
            Sheet sheet, boolean besideKnown, ExportSettings settings, Optional<SafModel> saf, ExportContent export) {
        ForceTableReader reader = new ForceTableReader(sheet, besideKnown, settings, saf, export);
        sheet.read(reader::take);
        reader.problems.stopIfAny();
        return reader.found;
    }

    private void take(SheetRow row) {
        if (header != null) {
            if (row.isBlank()) {
                return;
            }
            boolean units = Headings.holdsUnits(row);
            begin(header, units ? row : SheetRow.NONE);
            header = null;
            if (units) {
                return;
            }
        }
        if (Program.namesForces(row)) {
            header = row;
        } else if (reading == null || !reading.take(row)) {
            if (!row.isBlank()) {
                titles.addLast(row);
            }
            if (titles.size() > TITLE_ROWS) {
                titles.removeFirst();
            }
        }
    }

    private void begin(SheetRow names, SheetRow units) {
        SheetRow last = titles.peekLast();
        boolean groups = last != null
                && last.cells().stream()
                                .filter(cell -> !cell.isEmpty())
                                .distinct()
                                .count()
                        > 1;
        Headings headings = new Headings(last != null && groups ? last : SheetRow.NONE, names, units, sheet.place());
        String above = titles.stream().map(SheetRow::text).collect(Collectors.joining("\n"));
        titles.clear();
        reading = program(headings)
                .map(program -> new ForceRowReader(
                        new ForceBlock(
                                program,
                                sheet,
                                headings,
                                above,
                                program == Program.SAF && sheet.notation() == Notation.UNKNOWN
                                        ? Notation.POINT
                                        : sheet.notation(),
                                settings.units(),
                                export),
                        saf,
                        problems))
                .orElse(null);
        found |= reading != null;
    }

    private Optional<Program> program(Headings headings) {
        Optional<Program> shown = Program.recognise(headings);
        if (shown.isPresent() || Arrays.stream(Program.values()).noneMatch(program -> program.fits(headings))) {
            return shown;
        }
        if (settings.program().isEmpty() && besideKnown) {
            export.leaveOut("forces of unknown origin on the sheet '" + sheet.name() + "'");
            return Optional.empty();
        }
        Program given = settings.program()
                .orElseThrow(() -> new BadInput(
                        headings.place(),
                        "It cannot be told which program wrote these forces, and programs differ in the sign of compression and in"
                                + " which moment bends over the depth. Name it: --program with import, --set program=... with check, or 'program:'"
                                + " in the project. Use one of: " + String.join(", ", Program.words())
                                + ". A table in our own layout belongs under 'forces:' in a project file."));
        if (!given.fits(headings)) {
            throw new BadInput(
                    headings.place(),
                    "These columns are not named as " + given.title() + " names its forces. Name another program.");
        }
        return Optional.of(given);
    }
}
