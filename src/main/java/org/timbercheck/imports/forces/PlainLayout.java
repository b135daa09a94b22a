package org.timbercheck.imports.forces;

import java.util.Optional;
import org.timbercheck.imports.export.ExportedCase;
import org.timbercheck.imports.export.Headings;
import org.timbercheck.imports.export.Program;
import org.timbercheck.source.table.SheetRow;

/** A column each for the member, the case and the position. */
final class PlainLayout implements ForceLayout {
    static final String CASE = "outputcase loadcasecombo case loadcase lc load comb combination loadcombination combo";

    private final ForceBlock block;
    private final int member;
    private final int loadCase;
    private final int position;
    private final double metres;
    private final ExportedCase.Nature nature;

    PlainLayout(ForceBlock block) {
        this.block = block;
        member = block.required(Program.MEMBER, "the member");
        loadCase = block.required(CASE, "the load case or combination");
        position = block.headings().find(Program.POSITION);
        metres = block.scale(position, Headings.LENGTH);
        nature = block.headings().find("comb combination loadcombination combo") == loadCase
                ? ExportedCase.Nature.COMBINATION
                : ExportedCase.Nature.UNKNOWN;
    }

    @Override
    public Optional<Station> station(SheetRow row) {
        return Optional.of(
                Station.at(block.text(row, member), ForceBlock.named(block.text(row, loadCase), nature), x(row)));
    }

    /** SCIA marks the side of a section with a sign after the position. */
    private double x(SheetRow row) {
        String cell = row.cell(position);
        boolean sided = cell.endsWith("+") || cell.endsWith("-") || cell.endsWith("−");
        return position < 0
                ? Double.NaN
                : block.number(sided ? cell.substring(0, cell.length() - 1) : cell, row, position) * metres;
    }
}
