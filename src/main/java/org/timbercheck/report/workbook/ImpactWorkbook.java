package org.timbercheck.report.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.timbercheck.findings.Clause;
import org.timbercheck.findings.Finding;
import org.timbercheck.findings.Impact;
import org.timbercheck.findings.PortfolioRow;
import org.timbercheck.findings.Status;
import org.timbercheck.report.content.ImpactWording;
import org.timbercheck.report.content.Particular;
import org.timbercheck.report.content.Wording;
import org.timbercheck.report.sheet.Book;
import org.timbercheck.report.sheet.Box;
import org.timbercheck.report.sheet.FrontSheet;
import org.timbercheck.report.sheet.Grid;
import org.timbercheck.report.sheet.GridColumn;
import org.timbercheck.report.sheet.Link.Spot;
import org.timbercheck.report.sheet.Look;

/** impact.xlsx: what a change of basis, edition or pack does. */
public final class ImpactWorkbook {
    private static final int MOST_ROWS = 40;

    private final Impact impact;
    private final FrontSheet summary;
    private final Grid elements;
    private final Grid findings;
    private final Map<Impact.Cause, List<Impact.Move>> byCause = new LinkedHashMap<>();

    private ImpactWorkbook(Book book, Impact impact) {
        this.impact = impact;
        summary = book.front("Summary", 28, 26, 26, 10, 24);
        elements =
                book.grid("Elements", columns(GridColumn.of("Status before", 15), GridColumn.of("Status after", 15)));
        findings = book.grid("Findings", columns());
    }

    public static void write(Impact impact, OutputStream out) throws IOException {
        String version = impact.projects().stream()
                .map(project -> project.to().version())
                .findFirst()
                .orElse("");
        Book book = new Book("Impact on " + ImpactWording.title(impact), "timbercheck " + version, Book.Capacity.EXCEL);
        ImpactWorkbook workbook = new ImpactWorkbook(book, impact);
        impact.projects().forEach(workbook::add);
        workbook.findings.ifEmpty("No finding moves.");
        workbook.summarise(workbook.causes(book));
        workbook.projects(book);
        workbook.sides(book);
        book.writeTo(out);
    }

    private List<GridColumn> columns(GridColumn... statuses) {
        List<GridColumn> columns = new ArrayList<>(List.of(
                GridColumn.fitting("Project", impact.projects().stream().map(Impact.OnProject::project), 20),
                GridColumn.of("Element", 14)));
        columns.addAll(List.of(statuses));
        columns.addAll(List.of(
                GridColumn.of("Change", 14),
                GridColumn.of("Check", 26),
                GridColumn.of("Clause", 22),
                GridColumn.of("Verdict before", 16),
                GridColumn.of("Verdict after", 16),
                GridColumn.figures("Utilisation before", 12),
                GridColumn.figures("Utilisation after", 12),
                GridColumn.figures("Difference", 12),
                GridColumn.of("Causes", 46)));
        return columns;
    }

    private void add(Impact.OnProject project) {
        for (Impact.Change change : Stream.concat(project.changes().stream(), project.unchanged().stream())
                .toList()) {
            Box name = Box.text(project.project());
            Box id = Box.text(change.element());
            Spot first = change.moves().isEmpty() ? null : findings.next();
            for (Impact.Move move : change.moves()) {
                findings.add(row(move, name, id));
                move.causes()
                        .forEach(cause -> byCause.computeIfAbsent(cause, any -> new ArrayList<>())
                                .add(move));
            }
            elements.add(row(change.shown(), name, id.to(first), status(change.before()), status(change.after())));
        }
    }

    private static Box status(Optional<Impact.Side> side) {
        return side.map(one -> Box.status(one.status())).orElse(Box.quiet("none"));
    }

    private static Box verdict(Optional<Finding> side) {
        return side.map(one -> Box.verdict(one.verdict())).orElse(Box.quiet("none"));
    }

    private static List<Box> row(Impact.Move move, Box... first) {
        Clause clause = ImpactWording.either(move).clause();
        List<Box> row = new ArrayList<>(List.of(first));
        row.addAll(List.of(
                Box.text(ImpactWording.turn(move))
                        .as(move.newlyFails() ? Look.FAIL : move.verdictChanged() ? Look.STRONG : Look.PLAIN),
                Box.text(clause.title()),
                Box.text(Wording.citation(clause)),
                verdict(move.before()),
                verdict(move.after()),
                Box.utilisation(ImpactWording.utilisation(move.before())),
                Box.utilisation(ImpactWording.utilisation(move.after())),
                Box.number(ImpactWording.shift(move), "+0.000;-0.000;0"),
                Box.text(move.causes().stream().map(ImpactWording::cause).collect(Collectors.joining("\n")))));
        return row;
    }

    private Grid causes(Book book) {
        Grid grid = book.grid(
                "Causes",
                List.of(
                        GridColumn.of("Value or rule", 32),
                        GridColumn.of("Before", 40),
                        GridColumn.of("After", 40),
                        GridColumn.of("Clause", 40),
                        GridColumn.figures("Findings moved", 12),
                        GridColumn.figures("New failures", 12)));
        widestFirst()
                .forEach(cause -> grid.add(
                        Box.text(cause.getKey().name()),
                        Box.text(cause.getKey().before()),
                        Box.text(cause.getKey().after()),
                        Box.text(cause.getKey().clause()),
                        Box.count(cause.getValue().size()),
                        Box.count(cause.getValue().stream()
                                .filter(Impact.Move::newlyFails)
                                .count())));
        grid.ifEmpty("No value or rule that was used has changed.");
        return grid;
    }

    private Stream<Map.Entry<Impact.Cause, List<Impact.Move>>> widestFirst() {
        return byCause.entrySet().stream()
                .sorted(Comparator.comparingInt(cause -> -cause.getValue().size()));
    }

    private void summarise(Grid causes) {
        Status tone = ImpactWording.tone(impact);
        summary.row(Box.text("Impact on " + ImpactWording.title(impact)).as(Look.TITLE));
        summary.row(
                Box.text(ImpactWording.headline(impact)).as(Look.banner(tone)),
                Box.text(ImpactWording.sentence(impact)).as(Look.noteBeside(tone)));
        if (impact.projects().size() == 1) {
            Impact.OnProject project = impact.projects().get(0);
            summary.row(
                    Box.text("Before").as(Look.STRONG),
                    Box.status(project.before()),
                    Box.text(Particular.basis(project.from())));
            summary.row(
                    Box.text("After").as(Look.STRONG),
                    Box.status(project.after()),
                    Box.text(Particular.basis(project.to())));
        }
        changedVerdicts();
        if (!byCause.isEmpty()) {
            summary.heading("Causes");
            summary.headers("Value or rule", "Before", "After", "Findings", "Clause");
            widestFirst()
                    .limit(MOST_ROWS)
                    .forEach(cause -> summary.row(
                            Box.text(cause.getKey().name()).as(Look.STRONG),
                            Box.text(cause.getKey().before()),
                            Box.text(cause.getKey().after()),
                            Box.count(cause.getValue().size()),
                            Box.text(cause.getKey().clause())));
        }
        summary.heading("In this workbook");
        summary.row(
                Box.text("Elements").to(elements.top()),
                Box.text("Each element's governing finding on both sides, or the one that moved most"));
        summary.row(Box.text("Findings").to(findings.top()), Box.text("Every finding that moved, and why"));
        summary.row(Box.text("Causes").to(causes.top()), Box.text("Every value or rule whose change moved a finding"));
        summary.row(
                Box.text("Projects").to(new Spot("Projects", 0)), Box.text("The status of each project on both sides"));
        summary.row(
                Box.text("Sides").to(new Spot("Sides", 0)),
                Box.text("Inputs, editions, packs, overrides and version on both sides"));
    }

    private void changedVerdicts() {
        record Turned(String where, Impact.Move move) {}
        List<Turned> turned = impact.projects().stream()
                .flatMap(project -> project.changes().stream()
                        .flatMap(change -> change.moves().stream()
                                .filter(Impact.Move::verdictChanged)
                                .map(move -> new Turned(
                                        Wording.joined(
                                                ": ",
                                                impact.projects().size() > 1 ? project.project() : "",
                                                change.element()),
                                        move))))
                .sorted(Comparator.comparing(one -> !one.move().newlyFails()))
                .toList();
        if (!turned.isEmpty()) {
            summary.heading("Verdicts that change");
            summary.headers("Element", "Before", "After", "Check");
            turned.stream()
                    .limit(MOST_ROWS)
                    .forEach(one -> summary.row(
                            Box.text(one.where()).as(Look.STRONG),
                            outcome(one.move().before()),
                            outcome(one.move().after()),
                            Box.text(ImpactWording.either(one.move()).clause().title())));
        }
        if (turned.size() > MOST_ROWS) {
            summary.row(Box.text("And " + (turned.size() - MOST_ROWS) + " more, on the sheet Findings")
                    .to(findings.top()));
        }
    }

    private static Box outcome(Optional<Finding> side) {
        return side.map(one -> Box.text(Wording.outcome(one)).as(Look.of(one.verdict())))
                .orElse(Box.quiet("none"));
    }

    private void projects(Book book) {
        Grid grid = book.grid(
                "Projects",
                List.of(
                        GridColumn.of("Project", 28),
                        GridColumn.of("File", 36),
                        GridColumn.of("Basis before", 16),
                        GridColumn.of("Basis after", 16),
                        GridColumn.of("Status before", 15),
                        GridColumn.of("Status after", 15),
                        GridColumn.figures("Elements", 11),
                        GridColumn.figures("Changed", 11),
                        GridColumn.figures("Newly failing", 11),
                        GridColumn.of("Problem", 40)));
        for (PortfolioRow refused : impact.refused()) {
            Box open = Box.text("NOT READ").as(Look.OPEN);
            grid.add(
                    Box.EMPTY,
                    Box.text(refused.file()),
                    Box.EMPTY,
                    Box.EMPTY,
                    open,
                    open,
                    Box.EMPTY,
                    Box.EMPTY,
                    Box.EMPTY,
                    Box.text(refused.problem()));
        }
        for (Impact.OnProject project : impact.projects()) {
            grid.add(
                    Box.text(project.project()),
                    Box.text(project.file()),
                    Box.text(project.from().basis()),
                    Box.text(project.to().basis()),
                    Box.status(project.before()),
                    Box.status(project.after()),
                    Box.count(project.elements()),
                    Box.count(project.changes().size()),
                    Box.count(project.changes().stream()
                            .filter(Impact.Change::newlyFails)
                            .count()),
                    Box.EMPTY);
        }
    }

    private void sides(Book book) {
        Grid grid = book.grid(
                "Sides",
                List.of(
                        GridColumn.of("Project", 22),
                        GridColumn.of("Subject", 26),
                        GridColumn.of("Differs", 9),
                        GridColumn.of("Before", 66),
                        GridColumn.of("After", 66)));
        for (Impact.OnProject project : impact.projects()) {
            for (ImpactWording.Compared line : ImpactWording.sides(project)) {
                grid.add(
                        Box.text(project.project()),
                        Box.text(line.label()).as(Look.STRONG),
                        line.before().equals(line.after())
                                ? Box.EMPTY
                                : Box.text("differs").as(Look.OPEN),
                        Box.text(line.before()),
                        Box.text(line.after()));
            }
        }
    }
}
