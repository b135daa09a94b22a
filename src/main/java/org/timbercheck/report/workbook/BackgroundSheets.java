package org.timbercheck.report.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.timbercheck.findings.CombinationRow;
import org.timbercheck.findings.Exclusion;
import org.timbercheck.findings.Information;
import org.timbercheck.findings.Origin;
import org.timbercheck.findings.Result;
import org.timbercheck.findings.Stock;
import org.timbercheck.report.content.Particular;
import org.timbercheck.report.content.TakenDefault;
import org.timbercheck.report.content.Wording;
import org.timbercheck.report.sheet.Book;
import org.timbercheck.report.sheet.Box;
import org.timbercheck.report.sheet.Grid;
import org.timbercheck.report.sheet.GridColumn;
import org.timbercheck.report.sheet.Link;
import org.timbercheck.report.sheet.Look;
import org.timbercheck.source.Names;

/** What stands behind the findings: other results, combinations, assumptions and the inventory. */
final class BackgroundSheets {
    /** The working shows each default where it is used, and the JSON names every element. */
    private static final int MOST_NAMES = 12;

    private BackgroundSheets() {}

    static List<Listed> write(Book book, Result result, WorkingSheet working) {
        List<Listed> sheets = new ArrayList<>();
        if (!result.information().isEmpty()) {
            sheets.add(information(book, result, working));
        }
        sheets.add(combinations(book, result));
        sheets.add(assumptions(book, result));
        sheets.add(inventory(book, result));
        return sheets;
    }

    private static Listed information(Book book, Result result, WorkingSheet working) {
        Grid grid = book.grid(
                "Information",
                List.of(
                        GridColumn.numbering(),
                        GridColumn.fitting(
                                "Element", result.information().stream().map(Information::element), 24),
                        GridColumn.of("Quantity", 32),
                        GridColumn.figures("Value", 14),
                        GridColumn.of("Unit", 10),
                        GridColumn.of("Clause", 24),
                        GridColumn.of("Combination", 22),
                        GridColumn.of("Message", 38),
                        GridColumn.of("Working", 9).onScreen()));
        for (Information item : result.information()) {
            Link.Numbered row = grid.nextNumbered();
            grid.add(
                    Box.count(row.number()),
                    Box.text(item.element()),
                    Box.text(item.clause().title()),
                    Box.value(item.step()),
                    Box.text(item.step().unit().name()),
                    Box.text(Wording.citation(item.clause())),
                    Box.text(item.combination()),
                    Box.text(item.message()),
                    Box.text("Working").to(working.add(item, row)));
        }
        return new Listed(grid.top(), "Results that have no verdict, such as loads and quantities");
    }

    private static Listed combinations(Book book, Result result) {
        Grid grid = book.grid(
                "Combinations",
                List.of(
                        GridColumn.of("Situation", 16),
                        GridColumn.of("Combination", 46),
                        GridColumn.of("Expression", 14),
                        GridColumn.of("Clause", 24),
                        GridColumn.of("Load duration", 16)));
        for (CombinationRow row : result.combinations()) {
            grid.add(
                    Box.text(row.situation()),
                    Box.text(row.label()),
                    Box.text(row.expression()),
                    Box.text(row.clause()),
                    Box.text(row.duration()));
        }
        grid.ifEmpty("No combination was generated. Those that the project gives are named in the findings.");
        return new Listed(grid.top(), "The combinations of actions that were generated");
    }

    private static Listed assumptions(Book book, Result result) {
        Grid grid = book.grid(
                "Assumptions",
                List.of(
                        GridColumn.of("Kind", 14),
                        GridColumn.of("Subject", 28),
                        GridColumn.of("Value", 16),
                        GridColumn.of("Statement", 66),
                        GridColumn.of("Applies to", 50)));
        for (Origin.Replaced set : result.origin().overrides()) {
            grid.add(
                    Box.text("Override").as(Look.OPEN),
                    Box.text(set.name()),
                    Box.text(set.value()),
                    Box.text("The project sets this in place of the value of the standards."),
                    Box.text(Particular.whom(set.element())));
        }
        for (Exclusion topic : result.outOfScope()) {
            grid.add(
                    Box.text("Out of scope").as(Look.OPEN),
                    Box.text(topic.topic()),
                    Box.EMPTY,
                    Box.text(topic.reason()),
                    Box.text(Wording.joined(
                            ". Left out: ", Particular.whom(topic.element()), String.join("; ", topic.checks()))));
        }
        result.assumptions()
                .forEach(text -> grid.add(Box.text("Assumption"), Box.EMPTY, Box.EMPTY, Box.text(text), Box.EMPTY));
        for (TakenDefault taken : TakenDefault.behind(result.findings())) {
            grid.add(
                    Box.text("Default"),
                    Box.text(taken.symbol()),
                    Box.text(taken.value()),
                    Box.text(Wording.joined(": ", "Not given in the project", taken.means())),
                    Box.text(Wording.some(taken.elements(), MOST_NAMES)));
        }
        grid.ifEmpty("Nothing is overridden, out of scope or assumed.");
        return new Listed(grid.top(), "Overrides, topics out of scope, assumptions, and defaults taken");
    }

    private static Listed inventory(Book book, Result result) {
        Grid grid = book.grid(
                "Inventory",
                List.of(
                        GridColumn.of("Element", 34),
                        GridColumn.of("Material", 30),
                        GridColumn.figures("Volume [m3]", 16),
                        GridColumn.figures("Mass [kg]", 16)));
        Map<String, List<Stock>> byMaterial = new TreeMap<>(Names.NATURAL_ORDER);
        for (Stock stock : result.inventory()) {
            byMaterial
                    .computeIfAbsent(stock.material(), any -> new ArrayList<>())
                    .add(stock);
            grid.add(
                    Box.text(stock.element()),
                    Box.text(stock.material()),
                    amount(stock.volume(), "0.000"),
                    amount(stock.mass(), "0.0"));
        }
        byMaterial.forEach((material, stocks) -> grid.add(
                Box.text("Total").as(Look.BAND),
                Box.text(material).as(Look.BAND),
                amount(stocks.stream().mapToDouble(Stock::volume).sum(), "0.000")
                        .as(Look.BAND),
                amount(stocks.stream().mapToDouble(Stock::mass).sum(), "0.0").as(Look.BAND)));
        grid.ifEmpty("No element has a known volume.");
        return new Listed(grid.top(), "Volume and mass of the elements whose size is known");
    }

    private static Box amount(double amount, String format) {
        return new Box(Double.isFinite(amount) ? "" : "not known", amount, format, Look.PLAIN, null);
    }
}
