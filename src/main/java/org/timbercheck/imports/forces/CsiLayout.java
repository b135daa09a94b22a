package org.timbercheck.imports.forces;

import java.util.Optional;
import org.timbercheck.imports.export.ExportedCase;
import org.timbercheck.imports.export.Headings;
import org.timbercheck.source.table.SheetRow;

/** SAP2000 and ETABS, whose tables mix design forces with envelopes and mode shapes. */
final class CsiLayout implements ForceLayout {
    private final PlainLayout plain;
    private final int caseType;
    private final int stepType;
    private final int step;
    private final int storey;

    CsiLayout(ForceBlock block) {
        plain = new PlainLayout(block);
        Headings headings = block.headings();
        caseType = headings.find("casetype");
        stepType = headings.find("steptype");
        step = headings.find("stepnumber stepnum");
        // Labels repeat on every storey, so without the unique name the storey is part of the id.
        storey = headings.has("uniquename") ? -1 : headings.find("story");
    }

    @Override
    public boolean isFollowedByOtherTables() {
        return true;
    }

    @Override
    public Optional<Station> station(SheetRow row) {
        Station station = plain.station(row).orElseThrow();
        ExportedCase.Nature nature = nature(Headings.fold(row.cell(caseType)), Headings.fold(row.cell(stepType)));
        String id = station.loadCase().id();
        boolean stepped =
                !row.cell(step).isEmpty() && !"0".equals(row.cell(step)) && nature != ExportedCase.Nature.MODE_SHAPE;
        ExportedCase loadCase = station.loadCase().nature() == ExportedCase.Nature.ENVELOPE
                        || caseType < 0 && nature == ExportedCase.Nature.UNKNOWN
                ? station.loadCase()
                : ExportedCase.of(stepped ? id + " step " + row.cell(step) : id, nature);
        return Optional.of(Station.at((row.cell(storey) + " " + station.member()).strip(), loadCase, station.x()));
    }

    private static ExportedCase.Nature nature(String type, String step) {
        if ("mode".equals(step)
                || type.startsWith("linmod") && !type.contains("hist")
                || type.contains("modal")
                || type.contains("buck")) {
            return ExportedCase.Nature.MODE_SHAPE;
        }
        if (step.startsWith("max") || step.startsWith("min") || type.contains("spec") || type.contains("moving")) {
            return ExportedCase.Nature.ENVELOPE;
        }
        return type.startsWith("comb")
                ? ExportedCase.Nature.COMBINATION
                : type.startsWith("lin") && type.endsWith("static")
                        ? ExportedCase.Nature.LOAD_CASE
                        : ExportedCase.Nature.UNKNOWN;
    }
}
