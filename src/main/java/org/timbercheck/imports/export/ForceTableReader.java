package org.timbercheck.imports.export;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Notation;
import org.timbercheck.source.Problems;
import org.timbercheck.source.Sheet;
import org.timbercheck.source.SheetRow;
import org.timbercheck.units.Unit;

/** Finds the tables of member forces in a sheet, wherever they start, and reads each by its program's layout. */
final class ForceTableReader {
    private static final int TITLE_ROWS = 6;
    private static final List<String> FORCES = List.of("N", "Vy", "Vz", "Mx", "My", "Mz");

    /** SCIA appends a reference to the last cell, and Robot marks the values of an envelope. */
    private static final Pattern APPENDED = Pattern.compile("\\s*(See table \\d+|>>|<<)$");

    /** What programs write for a force that they have not worked out. Such a row must not pass for a title. */
    private static final Pattern NO_RESULT =
            Pattern.compile("(?i)n/?a|nan|#.*|\\*+|\\?+|-{1,2}|[-+]?[\\d.,]+ ?(>>|<<)");

    private final Sheet sheet;
    private final ExportSettings settings;
    private final Optional<SafModel> saf;
    private final ExportContent export;
    private final Problems problems = new Problems();
    private final Deque<SheetRow> titles = new ArrayDeque<>();
    private @Nullable SheetRow header;
    private @Nullable Reading reading;
    private boolean found;
    private boolean besideKnown;

    private ForceTableReader(Sheet sheet, ExportSettings settings, Optional<SafModel> saf, ExportContent export) {
        this.sheet = sheet;
        this.settings = settings;
        this.saf = saf;
        this.export = export;
    }

    /**
     * Returns whether the sheet has any such table.
     *
     * @param besideKnown whether its workbook has shown its program, so that a strange table in it is reported and not refused
     */
    static boolean read(
            Sheet sheet, boolean besideKnown, ExportSettings settings, Optional<SafModel> saf, ExportContent export) {
        ForceTableReader reader = new ForceTableReader(sheet, settings, saf, export);
        reader.besideKnown = besideKnown;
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
                .map(program -> new Reading(
                        program,
                        new ForceBlock(
                                sheet,
                                headings,
                                above,
                                program == Program.SAF && sheet.notation() == Notation.UNKNOWN
                                        ? Notation.POINT
                                        : sheet.notation(),
                                settings.units(),
                                export)))
                .orElse(null);
        found |= reading != null;
    }

    private Optional<Program> program(Headings headings) {
        Optional<Program> shown = Program.recognise(headings);
        if (shown.isPresent() || Arrays.stream(Program.values()).noneMatch(program -> program.fits(headings))) {
            return shown;
        }
        if (settings.program().isEmpty() && besideKnown) {
            export.leftOut.add("forces of unknown origin on the sheet '" + sheet.name() + "'");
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

    /** One table, from its header on. */
    private final class Reading {
        private final ForceBlock block;
        private final ForceLayout layout;
        private final MemberColumns members;
        private final int[] columns;
        private final double[] scales = new double[FORCES.size()];
        private final String lacking;
        private boolean interrupted;

        Reading(Program program, ForceBlock block) {
            this.block = block;
            layout = layout(program);
            members = new MemberColumns(block);
            columns = program.columns(block.headings());
            for (int i = 0; i < scales.length; i++) {
                Unit like = i < 3 ? Headings.FORCE : Headings.MOMENT;
                boolean bySystem = program == Program.SAF && saf.isPresent();
                scales[i] =
                        program.sign(i) * (bySystem ? saf.orElseThrow().scale(like) : block.scale(columns[i], like));
            }
            lacking = IntStream.range(0, columns.length)
                    .filter(i -> columns[i] < 0)
                    .mapToObj(FORCES::get)
                    .collect(Collectors.joining(", "));
            export.programs.add(program);
            export.notes.add(program.conventions());
            if (isPlane()) {
                export.notes.add("A table gives N, Vz and My alone, and was taken to come from a plane model.");
            }
        }

        private ForceLayout layout(Program program) {
            if (program == Program.ROBOT && block.headings().keyWithSlashes() >= 0) {
                return new RobotLayout(block);
            }
            return switch (program) {
                case RFEM -> block.headings().has(PlainLayout.CASE) ? new PlainLayout(block) : new RfemLayout(block);
                case SCIA -> new SciaLayout(block);
                case SAP2000 -> new CsiLayout(block);
                case STAAD -> new StaadLayout(block);
                case FEMDESIGN -> new FemDesignLayout(block);
                case SAF -> new SafLayout(block, saf);
                default -> new PlainLayout(block);
            };
        }

        private boolean isPlane() {
            return "Vy, Mx, Mz".equals(lacking);
        }

        /** Returns whether the row belongs to the table's forces. */
        boolean take(SheetRow row) {
            List<String> cells = Arrays.stream(columns)
                    .mapToObj(row::cell)
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            boolean title = cells.isEmpty()
                    || row.cell(0).startsWith("# ")
                    || row.cell(0).startsWith("---")
                    || row.isTotal() && !(layout instanceof RfemLayout)
                    || isMergedTitle(cells);
            boolean words = row.cells().stream().noneMatch(Notation::isNumber)
                    && cells.stream().noneMatch(NO_RESULT.asMatchPredicate());
            if (title || words) {
                boolean several = layout instanceof SciaLayout
                        || layout instanceof CsiLayout
                        || layout instanceof FemDesignLayout;
                if (!title && interrupted && several) {
                    reading = null;
                }
                problems.attempt(() -> layout.between(row));
                interrupted = true;
                return false;
            }
            interrupted = false;
            problems.attempt(() -> layout.station(row).ifPresent(station -> add(station, row)));
            return true;
        }

        private boolean isMergedTitle(List<String> cells) {
            return cells.size() > 1
                    && cells.stream().allMatch(cells.get(0)::equals)
                    && !Notation.isNumber(cells.get(0))
                    && !NO_RESULT.matcher(cells.get(0)).matches();
        }

        private void add(Station station, SheetRow row) {
            ExportedMember member = export.tableMembers.get(station.member());
            member = member == null ? members.read(station.member(), row, layout.material()) : member;
            if (!export.admit(member, station.loadCase())) {
                return;
            }
            double[] forces = new double[columns.length];
            for (int i = 0; i < columns.length; i++) {
                String cell = row.cell(columns[i]);
                String bare =
                        Notation.isNumber(cell) ? cell : APPENDED.matcher(cell).replaceFirst("");
                forces[i] = columns[i] < 0
                        ? 0
                        : block.number(bare, row, columns[i]) * scales[i] * (station.turned() ? -1 : 1);
            }
            layout.turn(member.id(), forces);
            if (!lacking.isEmpty() && !isPlane()) {
                export.doubt(member.id(), "The export has no column for " + lacking + ", which was taken as zero.");
            }
            export.rows.add(new ForceRow(
                    member.id(),
                    station.loadCase().id().intern(),
                    station.x(),
                    station.along(),
                    forces,
                    station.extreme(),
                    block.place(row)));
        }
    }
}
