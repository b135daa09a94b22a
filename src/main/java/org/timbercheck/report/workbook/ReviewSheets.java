package org.timbercheck.report.workbook;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.timbercheck.findings.Finding;
import org.timbercheck.findings.Result;
import org.timbercheck.formula.Step;
import org.timbercheck.report.content.Wording;
import org.timbercheck.report.review.Decided;
import org.timbercheck.report.review.EarlierBook;
import org.timbercheck.report.review.Remark;
import org.timbercheck.report.review.Review;
import org.timbercheck.report.review.ReviewColumns;
import org.timbercheck.report.sheet.Book;
import org.timbercheck.report.sheet.Box;
import org.timbercheck.report.sheet.Grid;
import org.timbercheck.report.sheet.GridColumn;
import org.timbercheck.report.sheet.Link.Spot;
import org.timbercheck.report.sheet.Look;

/** The values to sign off, what changed since an earlier workbook, and remarks that have lost their subject. */
final class ReviewSheets {

    private ReviewSheets() {}

    static List<Listed> write(Book book, List<Step> values, Review review, Result result, Map<Finding, Spot> blocks) {
        List<Listed> sheets = new ArrayList<>();
        Map<String, EarlierBook.Kept<Remark>> lapsed = new LinkedHashMap<>(review.signOffs());
        sheets.add(values(book, values, review, lapsed));
        if (review.exists()) {
            sheets.add(changes(book, review, result, blocks));
        }
        if (!review.orphans().isEmpty() || !lapsed.isEmpty()) {
            sheets.add(orphans(book, review, lapsed));
        }
        return sheets;
    }

    /** The four cells that an auditor fills in. */
    static List<Box> typed(Remark remark) {
        return List.of(
                Box.text(remark.decision()).as(Look.TYPED),
                Box.text(remark.comment()).as(Look.TYPED),
                Box.text(remark.name()).as(Look.TYPED),
                date(remark.date()));
    }

    private static Box date(String typed) {
        try {
            return Box.date(typed.isEmpty() ? Optional.empty() : Optional.of(LocalDate.parse(typed)))
                    .as(Look.TYPED);
        } catch (DateTimeParseException e) {
            return Box.text(typed).as(Look.TYPED);
        }
    }

    private static Listed values(
            Book book, List<Step> values, Review review, Map<String, EarlierBook.Kept<Remark>> lapsed) {
        Grid grid = book.grid(
                "Values used",
                List.of(
                        GridColumn.of(ReviewColumns.VALUE, 18),
                        GridColumn.of("Meaning", 22),
                        GridColumn.figures("Value", 10),
                        GridColumn.of("Unit", 7),
                        GridColumn.of("Formula", 26),
                        GridColumn.of("Clause", 14),
                        GridColumn.of("Edition", 10),
                        GridColumn.of("Provenance", 13),
                        GridColumn.of("Source", 17),
                        GridColumn.asking(ReviewColumns.SIGN_OFF, 9, "Agrees", "Differs"),
                        GridColumn.asking(ReviewColumns.COMMENT, 12),
                        GridColumn.asking(ReviewColumns.NAME, 8),
                        GridColumn.asking(ReviewColumns.DATE, 11),
                        GridColumn.of(ReviewColumns.VALUE_ID, 15).onScreen()));
        for (Step step : values) {
            String id = step.fingerprint();
            String formula = Wording.formula(step);
            EarlierBook.Kept<Remark> kept = review.signOffs().get(id);
            lapsed.remove(id);
            List<Box> row = new ArrayList<>(List.of(
                    Box.text(step.name()),
                    Box.quiet(step.means()),
                    formula.isEmpty() ? Box.value(step) : Box.EMPTY,
                    Box.text(step.unit().name()),
                    Box.text(formula),
                    Box.text(Wording.citation(step.citation())),
                    Box.quiet(step.citation().edition()),
                    WorkingSheet.provenance(step.citation().provenance()),
                    Box.quiet(step.citation().source())));
            row.addAll(typed(kept == null ? Remark.NONE : kept.typed()));
            row.add(Box.quiet(id));
            grid.add(row);
        }
        grid.ifEmpty("No value of the standards was used.");
        return new Listed(grid.top(), "Each value and formula of the standards that was used, to sign off");
    }

    private static Listed changes(Book book, Review review, Result result, Map<Finding, Spot> blocks) {
        Grid grid = book.grid(
                "Changes",
                List.of(
                        GridColumn.of("Change", 12),
                        FindingsWorkbook.elementColumn(result),
                        GridColumn.of("Check", 50),
                        GridColumn.of("Before", 20),
                        GridColumn.of("Now", 20),
                        GridColumn.of("Your decision", 30)));
        Map<String, Spot> byId = new HashMap<>();
        blocks.forEach((finding, spot) -> byId.put(finding.id(), spot));
        for (Review.Revision revision : review.revisions()) {
            Look look = revision.turn() == Review.Turn.WORSE
                    ? Look.FAIL
                    : revision.turn() == Review.Turn.FIXED ? Look.PASS : Look.PLAIN;
            Review.Carried carried = review.carried().get(revision.id());
            grid.add(
                    Box.text(revision.turn().word()).as(look),
                    Box.text(revision.element()).to(byId.get(revision.id())),
                    Box.text(revision.check()),
                    Box.text(revision.before()),
                    Box.text(revision.after()),
                    Box.text(
                            carried == null
                                    ? ""
                                    : Wording.joined(
                                            ": ",
                                            carried.stale() ? Decided.STALE : "",
                                            carried.decided().remark().decision())));
        }
        grid.ifEmpty("No finding has changed.");
        return new Listed(grid.top(), "What is new, fixed, gone or changed since " + review.earlier());
    }

    private static Listed orphans(Book book, Review review, Map<String, EarlierBook.Kept<Remark>> lapsed) {
        Grid grid = book.grid(
                "Earlier remarks",
                List.of(
                        GridColumn.of(ReviewColumns.ELEMENT, 16),
                        GridColumn.of(ReviewColumns.CHECK, 36),
                        GridColumn.asking(ReviewColumns.DECISION, 12),
                        GridColumn.asking(ReviewColumns.COMMENT, 44),
                        GridColumn.asking(ReviewColumns.NAME, 16),
                        GridColumn.asking(ReviewColumns.DATE, 12),
                        GridColumn.of(ReviewColumns.STATE, 36),
                        GridColumn.of(ReviewColumns.FINDING_ID, 60).onScreen(),
                        GridColumn.of(ReviewColumns.VALUE_ID, 15).onScreen(),
                        GridColumn.of(ReviewColumns.DECIDED_ON, 60).hidden()));
        review.orphans()
                .forEach((id, kept) -> grid.add(orphan(
                        kept,
                        kept.typed().remark(),
                        Wording.joined(
                                ". It was ", "The finding is gone", kept.typed().outcome()),
                        id,
                        "",
                        kept.typed().stored())));
        lapsed.forEach((id, kept) ->
                grid.add(orphan(kept, kept.typed(), "The value has changed, or is no longer used", "", id, "")));
        return new Listed(grid.top(), "What was typed about findings and values that are gone");
    }

    private static List<Box> orphan(EarlierBook.Kept<?> kept, Remark remark, String... rest) {
        List<Box> row = new ArrayList<>(List.of(Box.text(kept.element()), Box.text(kept.about())));
        row.addAll(typed(remark));
        Arrays.stream(rest).map(Box::quiet).forEach(row::add);
        return row;
    }
}
