package org.timbercheck.report;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.timbercheck.findings.Clause;
import org.timbercheck.findings.Element;
import org.timbercheck.findings.Figure;
import org.timbercheck.findings.Finding;
import org.timbercheck.findings.Origin;
import org.timbercheck.findings.Result;
import org.timbercheck.findings.Verdict;
import org.timbercheck.formula.Step;
import org.timbercheck.formula.Type;
import org.timbercheck.formula.Value;
import org.timbercheck.testing.Projects;
import org.timbercheck.units.Unit;

/** Projects and results for the tests of the reports, and ways to look into a workbook. */
final class ReportSamples {
    static final String TENSION = "Tension along the grain";

    private ReportSamples() {}

    /** A C24 45 x 95 tie under a medium-term force. At 50 kN it fails at 1.20. */
    static String tie(String id, int kilonewtons) {
        return "  - {id: '" + id + "', grade: C24, b: 45 mm, h: 95 mm, forces: [{combination: U, duration: medium, N: "
                + kilonewtons + " kN}]}\n";
    }

    static String project(String... members) {
        return """
                format: 1
                name: Shed & barn
                basis: EN@2020-01-01
                defaults: {service_class: 1}
                set: {"gamma_M[solid]": 1.3}
                out_of_scope: {foundations: by the geotechnical auditor}
                members:
                """ + String.join("", members);
    }

    /** Ten findings an element, each with one step; every hundredth element fails. */
    static Result large(int findings, List<Figure> figures) {
        List<Clause> clauses = IntStream.range(0, 10)
                .mapToObj(i -> new Clause(
                        "k" + i, "Check " + i, "Standard " + i % 2, "1", "6." + i, "", "", "topic " + i % 5, "", false))
                .toList();
        List<Element> elements = new ArrayList<>();
        for (int n = 0; n < findings / clauses.size(); n++) {
            String id = "E" + n;
            double utilisation = n % 100 == 0 ? 1.5 : n % 100 / 100.0;
            Step step = Step.input(Value.of(utilisation)).named("u", "utilisation", Type.NUMBER, Unit.NONE);
            Verdict verdict = utilisation > 1 ? Verdict.FAIL : Verdict.PASS;
            elements.add(Element.of(
                    id,
                    "members",
                    "L" + n % 4,
                    clauses.stream()
                            .map(clause -> new Finding(
                                    id, clause, verdict, OptionalDouble.of(utilisation), "U", "", "", List.of(step)))
                            .toList()));
        }
        Origin origin = Projects.check(project(tie("T", 1))).origin();
        return new Result("Large", origin, elements, List.of(), List.of(), List.of(), List.of(), List.of(), figures);
    }

    static XSSFWorkbook open(Path file) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
    }

    static Cell cell(Row row, String header) {
        for (Cell cell : row.getSheet().getRow(0)) {
            if (header.equals(cell.toString())) {
                return row.getCell(cell.getColumnIndex(), Row.MissingCellPolicy.CREATE_NULL_AS_BLANK);
            }
        }
        throw new AssertionError(row.getSheet().getSheetName() + " has no column " + header);
    }

    /** The first row with this text under this header. */
    static Row row(Sheet sheet, String header, String text) {
        for (Row row : sheet) {
            if (row.getRowNum() > 0 && text.equals(cell(row, header).toString())) {
                return row;
            }
        }
        throw new AssertionError(sheet.getSheetName() + " has no row with " + text);
    }

    static String text(Sheet sheet) {
        StringJoiner text = new StringJoiner("\n");
        sheet.forEach(row -> row.forEach(cell -> text.add(cell.toString())));
        return text.toString();
    }

    static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
