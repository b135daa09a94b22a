package org.timbercheck.imports.forces;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.timbercheck.imports.export.ExportedCase;
import org.timbercheck.imports.export.Headings;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Notation;
import org.timbercheck.source.table.ColumnHeader;
import org.timbercheck.source.table.SheetRow;
import org.timbercheck.units.Unit;

/** Robot: one key of member, point and case, in which the point may itself hold a slash. */
final class RobotLayout implements ForceLayout {
    private static final Pattern KEY = Pattern.compile("([^/]+)/\\s*(?:(\\d{1,6})/(\\d{1,6})(?=/)|([^/]+))/(.+)");
    private static final Pattern ENVELOPE = Pattern.compile("(?i).*(\\(?(CQC|SRSS)\\)?|\\p{L}[-+])");
    private static final Pattern DISTANCE = Pattern.compile(".*x ?= ?([\\d.,]+).*");

    private final ForceBlock block;
    private final int key;
    private final boolean hasModes;
    private final double metres;
    private final Map<String, String> startNodes = new HashMap<>();

    RobotLayout(ForceBlock block) {
        this.block = block;
        key = block.headings().keyWithSlashes();
        String[] parts = block.headings().title(key).split("/");
        hasModes = parts.length > 3;
        metres = Unit.parse(ColumnHeader.of(parts[1]).unit())
                .filter(unit -> unit.dimension().equals(Headings.LENGTH.dimension()))
                .map(Unit::scale)
                .orElse(Double.NaN);
    }

    @Override
    public Optional<Station> station(SheetRow row) {
        Matcher parts = KEY.matcher(row.cell(key));
        if (!parts.matches()) {
            throw new BadInput(
                    block.place(row),
                    "'" + row.cell(key)
                            + "' is not a key of member, point and case. Export the table of values, not of extremes.");
        }
        String member = parts.group(1).strip();
        ExportedCase loadCase = loadCase(parts.group(5).strip(), row);
        if (parts.group(2) != null) {
            double along = (Double.parseDouble(parts.group(2)) - 1) / (Double.parseDouble(parts.group(3)) - 1);
            return Optional.of(along(member, loadCase, along, row));
        }
        String point = parts.group(4).strip();
        Matcher distance = DISTANCE.matcher(point);
        boolean decimal = point.matches("\\d+[.,]\\d+");
        if (!Double.isNaN(metres) && (decimal || distance.matches())) {
            return Optional.of(
                    Station.at(member, loadCase, block.number(decimal ? point : distance.group(1), row, key) * metres));
        }
        if (decimal || distance.matches()) {
            return Optional.of(along(member, loadCase, decimal ? Notation.EITHER.number(point) : Double.NaN, row));
        }
        return Optional.of(along(
                member,
                loadCase,
                startNodes.computeIfAbsent(member, any -> point).equals(point) ? 0 : 1,
                row));
    }

    private Station along(String member, ExportedCase loadCase, double along, SheetRow row) {
        if (!(along >= 0 && along <= 1)) {
            throw new BadInput(
                    block.place(row),
                    "The point in '" + row.cell(key)
                            + "' is not a position along the member. Export the table by division points.");
        }
        return new Station(member, loadCase, Double.NaN, along, false, false);
    }

    private ExportedCase loadCase(String text, SheetRow row) {
        String name = text.replaceFirst("/$", "").strip();
        if (ENVELOPE.matcher(name).matches()
                || row.cells().stream().anyMatch(cell -> cell.contains(">>") || cell.contains("<<"))) {
            return ExportedCase.of(name, ExportedCase.Nature.ENVELOPE);
        }
        if (hasModes && name.matches("\\d+ ?/.+")) {
            return ExportedCase.of(name.replaceFirst(" ?/.*", ""), ExportedCase.Nature.MODE_SHAPE);
        }
        String bare = name.replaceFirst("\\s*\\([CK]\\)$", "");
        return ExportedCase.of(
                bare,
                bare.equals(name) && !name.contains("/")
                        ? ExportedCase.Nature.LOAD_CASE
                        : ExportedCase.Nature.COMBINATION);
    }
}
