package org.timbercheck.report.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.timbercheck.findings.Clause;
import org.timbercheck.findings.Element;
import org.timbercheck.findings.Finding;
import org.timbercheck.findings.Result;
import org.timbercheck.findings.Verdict;
import org.timbercheck.report.content.Wording;
import org.timbercheck.report.sheet.Book;
import org.timbercheck.report.sheet.Box;
import org.timbercheck.report.sheet.Grid;
import org.timbercheck.report.sheet.GridColumn;
import org.timbercheck.report.sheet.Link.Spot;
import org.timbercheck.source.Names;

/** One row an element: its governing clause, and its outcome under every clause. */
final class ElementSheets {
    private final Result result;
    private final Grid governing;
    private final Grid matrix;
    private final Map<String, Integer> columnOf = new HashMap<>();

    ElementSheets(Book book, Result result) {
        this.result = result;
        governing = book.grid(
                "Elements",
                List.of(
                        FindingsWorkbook.elementColumn(result),
                        GridColumn.fitting("Kind", result.elements().stream().map(Element::kind), 18),
                        GridColumn.fitting("Storey", result.elements().stream().map(Element::storey), 14),
                        GridColumn.of("Status", 15),
                        GridColumn.of("Governing check", 34),
                        GridColumn.of("Clause", 26),
                        GridColumn.of("Verdict", 16),
                        GridColumn.figures("Utilisation", 12),
                        GridColumn.of("Combination", 30),
                        GridColumn.figures("Checks", 10),
                        GridColumn.figures("Failed", 10),
                        GridColumn.figures("Not checked", 11)));
        List<GridColumn> columns =
                new ArrayList<>(List.of(FindingsWorkbook.elementColumn(result), GridColumn.of("Status", 15)));
        for (Clause clause : clauses(result)) {
            columnOf.put(clause.key(), columns.size());
            columns.add(GridColumn.upright(Wording.joined("\n", clause.title(), clause.citation()), 11));
        }
        matrix = book.grid("Matrix", columns);
    }

    List<Listed> contents() {
        return List.of(
                new Listed(governing.top(), "The status and the governing clause of each element"),
                new Listed(matrix.top(), "Each element under each clause: ok, FAIL, warn, or open (not checked)"));
    }

    void fill(Map<Finding, Spot> blocks) {
        for (Element element : result.elements()) {
            Finding finding = element.governing();
            governing.add(
                    Box.text(element.id()).to(blocks.get(finding)),
                    Box.quiet(element.kind()),
                    Box.quiet(element.storey()),
                    Box.status(element.status()),
                    Box.text(finding.clause().title()),
                    Box.text(Wording.citation(finding.clause())),
                    Box.verdict(finding.verdict()),
                    Box.utilisation(finding.utilisation()),
                    Box.text(Wording.loadCase(finding)),
                    Box.count(element.findings().size()),
                    Box.count(element.count(Verdict.FAIL)),
                    Box.count(element.count(Verdict.NOT_CHECKED)));
        }
        for (Element element : byKind(result)) {
            List<Box> row = new ArrayList<>(Collections.nCopies(columnOf.size() + 2, Box.EMPTY));
            row.set(0, Box.text(element.id()).to(blocks.get(element.findings().get(0))));
            row.set(1, Box.status(element.status()));
            element.findings().stream()
                    .sorted(Finding.SEVERITY)
                    .forEach(one -> row.set(
                            Objects.requireNonNull(columnOf.get(one.clause().key())), Box.outcome(one)));
            matrix.add(row);
        }
    }

    private static List<Element> byKind(Result result) {
        return result.elements().stream()
                .collect(Collectors.groupingBy(Element::kind, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** The clauses of one kind of element stand together, as its rows do, so that they read as one block. */
    private static List<Clause> clauses(Result result) {
        Map<String, Map<String, Clause>> byKind = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        for (Element element : byKind(result)) {
            Map<String, Clause> clauses = byKind.computeIfAbsent(element.kind(), any -> new LinkedHashMap<>());
            element.findings().stream()
                    .map(Finding::clause)
                    .filter(clause -> seen.add(clause.key()))
                    .forEach(clause -> clauses.put(clause.key(), clause));
        }
        return byKind.values().stream()
                .flatMap(clauses ->
                        clauses.values().stream().sorted(Comparator.comparing(Clause::citation, Names.NATURAL_ORDER)))
                .toList();
    }
}
