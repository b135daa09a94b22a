package org.timbercheck.imports.forces;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.timbercheck.imports.export.ExportedCase;
import org.timbercheck.imports.export.Program;
import org.timbercheck.source.table.SheetRow;

/** STAAD.Pro's end forces: two rows per beam and case, which act on the beam and so have opposite signs. */
final class StaadLayout implements ForceLayout {
    private final ForceBlock block;
    private final int member;
    private final int loadCase;
    private final int node;
    private final Map<String, String> startNodes = new HashMap<>();
    private String currentMember = "";
    private String currentCase = "";

    StaadLayout(ForceBlock block) {
        this.block = block;
        member = block.required(Program.MEMBER, "the beam");
        loadCase = block.required(PlainLayout.CASE, "the load case");
        node = block.required("node joint jt", "the node");
    }

    @Override
    public Optional<Station> station(SheetRow row) {
        currentMember =
                row.cell(member).isEmpty() && !currentMember.isEmpty() ? currentMember : block.text(row, member);
        currentCase = row.cell(loadCase).isEmpty() && !currentCase.isEmpty() ? currentCase : block.text(row, loadCase);
        String here = block.text(row, node);
        // In the summary, a row is the maximum of one force, and which end it is at cannot be told.
        boolean summary = row.cells().stream().anyMatch(cell -> cell.matches("(?i)(max|min) [FM][xyz]"));
        boolean atEnd = !summary
                && !startNodes.computeIfAbsent(currentMember, any -> here).equals(here);
        ExportedCase named =
                ForceBlock.named(currentCase, summary ? ExportedCase.Nature.ENVELOPE : ExportedCase.Nature.UNKNOWN);
        return Optional.of(new Station(currentMember, named, Double.NaN, atEnd ? 1 : 0, false, atEnd));
    }
}
