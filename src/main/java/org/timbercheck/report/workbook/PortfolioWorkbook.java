package org.timbercheck.report.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.timbercheck.engine.Version;
import org.timbercheck.findings.Finding;
import org.timbercheck.findings.PortfolioRow;
import org.timbercheck.findings.Status;
import org.timbercheck.report.content.Particular;
import org.timbercheck.report.content.Wording;
import org.timbercheck.report.sheet.Book;
import org.timbercheck.report.sheet.Box;
import org.timbercheck.report.sheet.Grid;
import org.timbercheck.report.sheet.GridColumn;
import org.timbercheck.report.sheet.Look;

/** portfolio.xlsx: one row for each of several projects, those that need attention first. */
public final class PortfolioWorkbook {
    /** A project that could not be read comes before all others. */
    private static final Comparator<PortfolioRow> WORST_FIRST =
            Comparator.comparingInt(row -> -row.status().map(Status::ordinal).orElse(Integer.MAX_VALUE));

    private PortfolioWorkbook() {}

    public static void write(List<PortfolioRow> rows, OutputStream out) throws IOException {
        String title = "Portfolio of " + Wording.count(rows.size(), "project");
        Book book = new Book(title, "timbercheck " + Version.NUMBER, Book.Capacity.EXCEL);
        Grid grid = book.grid(
                "Projects",
                List.of(
                        GridColumn.fitting("Project", rows.stream().map(PortfolioRow::project), 28),
                        GridColumn.of("Status", 15),
                        GridColumn.of("Basis", 15),
                        GridColumn.figures("Elements", 11),
                        GridColumn.figures("Failed", 10),
                        GridColumn.figures("Not checked", 11),
                        GridColumn.figures("Warnings", 11),
                        GridColumn.figures("Out of scope", 9),
                        GridColumn.of("Governing element", 14),
                        GridColumn.of("Governing check, or problem", 40),
                        GridColumn.figures("Utilisation", 12),
                        GridColumn.fitting("File", rows.stream().map(PortfolioRow::file), 36)
                                .onScreen(),
                        GridColumn.fitting("Reports in", rows.stream().map(PortfolioRow::folder), 26)
                                .onScreen()));
        List<PortfolioRow> sorted = rows.stream().sorted(WORST_FIRST).toList();
        sorted.forEach(project -> grid.add(row(project)));
        particulars(book, sorted);
        book.writeTo(out);
    }

    /** What each row rests on, so that this workbook can be handed on by itself. */
    private static void particulars(Book book, List<PortfolioRow> rows) {
        Grid grid = book.grid(
                "Particulars",
                List.of(
                        GridColumn.fitting("Project", rows.stream().map(PortfolioRow::project), 24),
                        GridColumn.fitting("File", rows.stream().map(PortfolioRow::file), 30),
                        GridColumn.of("Subject", 16),
                        GridColumn.of("Statement", 100)));
        for (PortfolioRow project : rows) {
            project.origin()
                    .ifPresent(origin -> Particular.briefly(origin, project.outOfScope())
                            .forEach(line -> grid.add(
                                    Box.text(project.project()),
                                    Box.quiet(project.file()),
                                    Box.text(line.label()).as(Look.STRONG),
                                    Box.text(line.text()))));
        }
        grid.ifEmpty("No project could be read.");
    }

    private static List<Box> row(PortfolioRow project) {
        List<Box> row = new ArrayList<>(List.of(
                Box.text(project.project().isEmpty() ? project.file() : project.project())
                        .as(Look.STRONG),
                project.status().map(Box::status).orElse(Box.text("NOT READ").as(Look.OPEN)),
                Box.text(project.basis())));
        Stream.of((long) project.elements(), project.failed(), project.notChecked(), project.warnings(), (long)
                        project.outOfScope().size())
                .forEach(count -> row.add(project.status().isPresent() ? Box.count(count) : Box.EMPTY));
        Optional<Finding> governing = project.governing();
        row.add(Box.text(governing.map(Finding::element).orElse("")));
        row.add(Box.text(governing
                .map(finding -> Wording.joined(", ", finding.clause().title(), Wording.citation(finding.clause())))
                .orElse(project.problem())));
        row.add(Box.utilisation(governing.map(Finding::utilisation).orElse(OptionalDouble.empty())));
        row.add(Box.quiet(project.file()));
        row.add(Box.quiet(project.folder()));
        return row;
    }
}
