package org.timbercheck.imports.export;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Notation;
import org.timbercheck.source.SheetRow;

/** RFEM and RSTAB: one table per case, with each member's stations, then its extremes, then totals that are not concurrent. */
final class RfemLayout implements ForceLayout {
    private static final Pattern CASE = Pattern.compile("(?<![\\p{L}\\d])(LC|LF|CO|LK|RC|EK|DS|BS) ?(\\d+)(?!\\d)");
    private static final Pattern TAG = Pattern.compile("(max|min)?(n|v[yzuv]|m[tyzuv])(v[uv]|m[uv])?|max|min");

    private final ForceBlock block;
    private final int member;
    private final int position;
    private final int firstForce;
    private final double metres;
    private final ExportedCase loadCase;
    private String current = "";
    private boolean inSummary;

    RfemLayout(ForceBlock block) {
        this.block = block;
        member = block.required(Program.MEMBER, "the member");
        position = block.required(Program.POSITION, "the location x");
        firstForce = Arrays.stream(Program.RFEM.columns(block.headings()))
                .filter(column -> column >= 0)
                .min()
                .orElseThrow();
        metres = block.scale(position, Headings.LENGTH);
        loadCase = loadCase(block);
    }

    /** The table itself does not name its case: only its title, its sheet or its file does. */
    private static ExportedCase loadCase(ForceBlock block) {
        Matcher name = CASE.matcher(block.sheet().name() + "\n" + block.titles());
        if (block.headings().all("corresponding.*|zugehörige.*").length > 0) {
            return ExportedCase.of(name.find() ? name.group() : block.sheet().name(), ExportedCase.Nature.ENVELOPE);
        }
        if (!name.find()) {
            return ForceBlock.named(block.sheet().name(), ExportedCase.Nature.UNKNOWN);
        }
        return ExportedCase.of(
                name.group(1) + name.group(2),
                switch (name.group(1)) {
                    case "LC", "LF" -> ExportedCase.Nature.LOAD_CASE;
                    case "CO", "LK" -> ExportedCase.Nature.COMBINATION;
                    default -> ExportedCase.Nature.ENVELOPE;
                });
    }

    @Override
    public Optional<Station> station(SheetRow row) {
        String first = row.cell(member);
        if (row.cell(position).isEmpty()) {
            if (!first.isEmpty() && Notation.isNumber(first) && !current.isEmpty()) {
                throw new BadInput(
                        block.place(row), "This row has forces but no location x. Fill it in, or remove the row.");
            }
            current = "";
            return Optional.empty();
        }
        boolean tagged = IntStream.range(position + 1, firstForce)
                .anyMatch(column -> TAG.matcher(Headings.fold(row.cell(column))).matches());
        inSummary &= tagged;
        boolean numbered = !first.isEmpty() && !(tagged && !Notation.isNumber(first));
        // Results of a response spectrum or an envelope have no plain stations: every row is tagged.
        if (tagged && !inSummary && (current.isEmpty() || numbered && !first.equals(current))) {
            return numbered
                    ? Optional.of(Station.at(first, ExportedCase.of(loadCase.id(), ExportedCase.Nature.ENVELOPE), 0))
                    : Optional.empty();
        }
        if (inSummary) {
            return Optional.empty();
        }
        current = numbered || current.isEmpty() ? block.text(row, member) : current;
        return Optional.of(Station.at(current, loadCase, block.number(row, position) * metres)
                .asExtreme(tagged));
    }

    @Override
    public void between(SheetRow row) {
        inSummary |= Headings.fold(row.text()).matches(".*(maxmin|gesamt).*");
    }
}
