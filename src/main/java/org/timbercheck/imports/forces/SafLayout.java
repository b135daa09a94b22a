package org.timbercheck.imports.forces;

import java.util.Optional;
import org.timbercheck.imports.export.ExportedCase;
import org.timbercheck.imports.export.Headings;
import org.timbercheck.imports.models.SafModel;
import org.timbercheck.source.table.SheetRow;

/** The results sheet of a SAF workbook. */
final class SafLayout implements ForceLayout {
    private final ForceBlock block;
    private final Optional<SafModel> model;
    private final int member;
    private final int position;
    private final int resultFor;
    private final int key;
    private final double metres;

    SafLayout(ForceBlock block, Optional<SafModel> model) {
        this.block = block;
        this.model = model;
        member = block.required("member", "the member");
        position = block.required("sectionat", "the position");
        resultFor = block.required("resultfor", "what the result is for");
        key = block.headings().find("combinationkey");
        metres = model.map(saf -> saf.scale(Headings.LENGTH)).orElseGet(() -> block.scale(position, Headings.LENGTH));
    }

    @Override
    public Optional<Station> station(SheetRow row) {
        if (Headings.fold(row.cell(block.headings().find("resulton"))).contains("rib")) {
            block.export().leaveOut("results on ribs");
            return Optional.empty();
        }
        return Optional.of(Station.at(block.text(row, member), loadCase(row), block.number(row, position) * metres));
    }

    @Override
    public void turn(String id, double[] forces) {
        model.ifPresent(saf -> saf.turn(id, forces));
    }

    /** With a key, a row is one linear combination out of an envelope, and its forces do act together. */
    private ExportedCase loadCase(SheetRow row) {
        if (!Headings.fold(row.cell(resultFor)).contains("combination")) {
            return ExportedCase.of(
                    block.text(row, block.required("loadcase", "the load case")), ExportedCase.Nature.LOAD_CASE);
        }
        String id = block.text(row, block.required("loadcombination", "the combination"));
        ExportedCase declared =
                block.export().cases().getOrDefault(id, ExportedCase.of(id, ExportedCase.Nature.COMBINATION));
        return row.cell(key).isEmpty()
                ? declared
                : ExportedCase.combination(
                        id + ": " + row.cell(key), declared.statedAs(), "", ExportedCase.terms(row.cell(key)));
    }
}
