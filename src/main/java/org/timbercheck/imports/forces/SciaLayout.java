package org.timbercheck.imports.forces;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.timbercheck.imports.export.ExportedCase;
import org.timbercheck.imports.export.Headings;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.table.SheetRow;

/** SCIA Engineer's report: a table of forces, directly followed by the keys of its combinations. */
final class SciaLayout implements ForceLayout {
    private static final Pattern EXTREME = Pattern.compile("Extreme(?: 1D)? ?: ?([\\w-]+)");

    private final ForceBlock block;
    private final PlainLayout plain;
    private final String extremesOf;
    private final ExportedCase.Nature stated;
    private boolean inKeys;

    SciaLayout(ForceBlock block) {
        this.block = block;
        plain = new PlainLayout(block);
        String titles = block.titles().replaceAll("\\h+", " ");
        Matcher extreme = EXTREME.matcher(titles);
        extremesOf = extreme.find() ? Headings.fold(extreme.group(1)) : "no";
        stated = titles.contains("Load case:")
                ? ExportedCase.Nature.LOAD_CASE
                : titles.contains("Combination:") ? ExportedCase.Nature.COMBINATION : ExportedCase.Nature.UNKNOWN;
        if (titles.contains("Coordinate system: Principal")) {
            block.export().note("The forces are in principal axes, which for a rectangle were taken as its own.");
        }
    }

    @Override
    public Optional<Station> station(SheetRow row) {
        Station station = plain.station(row).orElseThrow();
        if (Set.of("global", "crosssection").contains(extremesOf)) {
            block.export().doubt(station.member(), "The export lists only the extremes of a whole group of members.");
        }
        // ULS/2 is one of the linear combinations behind an envelope, so its forces do act together.
        String id = station.loadCase().id();
        ExportedCase loadCase = id.matches(".*/\\d+")
                ? ExportedCase.of(id, ExportedCase.Nature.COMBINATION)
                : station.loadCase().nature() == ExportedCase.Nature.UNKNOWN
                        ? ExportedCase.of(id, stated)
                        : station.loadCase();
        return Optional.of(Station.at(station.member(), loadCase, station.x()).asExtreme(!"no".equals(extremesOf)));
    }

    @Override
    public boolean isFollowedByOtherTables() {
        return true;
    }

    @Override
    public void between(SheetRow row) {
        List<String> cells =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        String id = cells.size() == 2 ? cells.get(0).replaceAll(" +", " ") : "";
        ExportedCase known = block.export().tableCases().get(id);
        if (inKeys && known != null) {
            Map<String, Double> terms = ExportedCase.terms(cells.get(1));
            if (!known.terms().isEmpty() && !known.terms().equals(terms)) {
                throw new BadInput(
                        block.place(row),
                        id + " stands for another combination in an earlier table. Export the forces as one table.");
            }
            block.export().revise(ExportedCase.combination(id, "", "", terms));
        }
        inKeys = row.isBlank()
                ? inKeys
                : cells.size() == 2 && (inKeys || "combinationkey".equals(Headings.fold(cells.get(1))));
    }
}
