package org.timbercheck.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.timbercheck.report.ReportSamples.cell;
import static org.timbercheck.report.ReportSamples.project;
import static org.timbercheck.report.ReportSamples.row;
import static org.timbercheck.report.ReportSamples.tie;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.timbercheck.diff.Differences;
import org.timbercheck.findings.Impact;
import org.timbercheck.findings.PortfolioRow;
import org.timbercheck.report.workbook.ImpactWorkbook;
import org.timbercheck.report.workbook.PortfolioWorkbook;
import org.timbercheck.source.Hashes;
import org.timbercheck.source.SafeFiles;
import org.timbercheck.testing.Cli;
import org.timbercheck.testing.Folder;
import org.timbercheck.testing.Projects;

/** impact.xlsx and portfolio.xlsx. */
class OtherWorkbooksTest {
    private static final Path FILE = Path.of("p.yaml");

    private static XSSFWorkbook written(SafeFiles.Content content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        content.writeTo(out);
        return new XSSFWorkbook(new ByteArrayInputStream(out.toByteArray()));
    }

    @Test
    void anImpactNamesTheNewFailureAndItsCause() throws IOException {
        String project = project(tie("T1", 10), tie("T2", 40));
        Impact impact = new Impact(
                List.of(Differences.between(
                        FILE, Projects.check(project), Projects.check(project.replace("1.3}", "1.5}")), false)),
                List.of());
        try (XSSFWorkbook book = written(out -> ImpactWorkbook.write(impact, out))) {
            Row first = book.getSheet("Elements").getRow(1);
            assertThat(cell(first, "Element")).hasToString("T2");
            assertThat(cell(first, "Change")).hasToString("newly fails");
            assertThat(cell(first, "Utilisation after").getNumericCellValue()
                            / cell(first, "Utilisation before").getNumericCellValue())
                    .isCloseTo(1.5 / 1.3, within(1e-12));
            assertThat(cell(first, "Causes").toString()).contains("gamma_M[solid]");
            assertThat(cell(row(book.getSheet("Sides"), "Subject", "Overrides"), "Differs"))
                    .hasToString("differs");
            assertThat(ReportSamples.text(book.getSheet("Summary")))
                    .containsSubsequence("Out of scope", "by the geotechnical auditor");
            assertThat(cell(row(book.getSheet("Sides"), "Subject", "Out of scope"), "After"))
                    .hasToString("foundations: by the geotechnical auditor");
        }
    }

    @Test
    void aCheckThatCanNoLongerBeMadeIsNotShownInGreen() throws IOException {
        String project = project(tie("T1", 10));
        Impact impact = new Impact(
                List.of(Differences.between(
                        FILE,
                        Projects.check(project),
                        Projects.check(project.replace("defaults: {service_class: 1}", "")),
                        false)),
                List.of());
        try (XSSFWorkbook book = written(out -> ImpactWorkbook.write(impact, out))) {
            assertThat(book.getSheet("Summary").getRow(1).getCell(0)).hasToString("INCOMPLETE");
            assertThat(cell(row(book.getSheet("Elements"), "Element", "T1"), "Change"))
                    .hasToString("newly not checked");
        }
    }

    @Test
    void aPortfolioPutsWhatNeedsAttentionFirst() throws IOException {
        List<PortfolioRow> rows = List.of(
                PortfolioRow.of(FILE, Projects.check(project(tie("T1", 10))), "a"),
                PortfolioRow.of(FILE, Projects.check(project(tie("T1", 50))), "b"),
                PortfolioRow.refused(FILE, "Broken YAML"));
        try (XSSFWorkbook book = written(out -> PortfolioWorkbook.write(rows, out))) {
            Sheet sheet = book.getSheet("Projects");
            assertThat(IntStream.rangeClosed(1, 3)
                            .mapToObj(i -> cell(sheet.getRow(i), "Status").toString()))
                    .containsExactly("NOT READ", "FAIL", "INCOMPLETE");
            assertThat(ReportSamples.text(sheet)).contains("Broken YAML");
        }
    }

    @Test
    void aPortfolioNamesWhatEachProjectRestsOn(@TempDir Path folder) throws IOException {
        Path one = new Folder(folder).write("one.yaml", project(tie("T1", 10)));
        Path other = new Folder(folder).write("other.yaml", project(tie("T1", 50)));
        Cli run = Cli.run("check", one, other, "--format", "csv", "--out", folder.resolve("out"));
        assertThat(run.out()).contains("out of scope");
        try (XSSFWorkbook book = ReportSamples.open(folder.resolve("out/portfolio.xlsx"))) {
            assertThat(ReportSamples.text(book.getSheet("Particulars")))
                    .contains(
                            Hashes.of(one),
                            Hashes.of(other),
                            "foundations: by the geotechnical auditor",
                            "gamma_M[solid] = 1.3",
                            "EN 1995-1-1 2004+A2");
        }
    }
}
