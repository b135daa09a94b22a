package org.timbercheck.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.timbercheck.report.ReportSamples.cell;
import static org.timbercheck.report.ReportSamples.project;
import static org.timbercheck.report.ReportSamples.row;
import static org.timbercheck.report.ReportSamples.tie;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.timbercheck.findings.Finding;
import org.timbercheck.report.review.EarlierBook;
import org.timbercheck.report.review.EarlierReader;
import org.timbercheck.report.review.FindingPrint;
import org.timbercheck.source.Hashes;
import org.timbercheck.testing.Cli;
import org.timbercheck.testing.Projects;

class ReviewTest {
    @TempDir
    Path folder;

    private Path out;
    private Path workbook;

    @BeforeEach
    void checkTheFirstRevision() {
        out = folder.resolve("out");
        workbook = out.resolve("findings.xlsx");
        check(tie("T1", 50), tie("T2", 10), tie("T3", 10));
    }

    private Reports.Written check(String... members) {
        return Reports.write(Projects.check(project(members)), List.of(Format.XLSX), out, Optional.empty());
    }

    private static void edit(Path file, Consumer<XSSFWorkbook> edit) throws IOException {
        try (XSSFWorkbook book = ReportSamples.open(file);
                OutputStream saved = Files.newOutputStream(file)) {
            edit.accept(book);
            book.write(saved);
        }
    }

    private static Row finding(XSSFWorkbook book, String element) {
        return row(book.getSheet("Findings"), "Element", element);
    }

    private void decide(String... elements) throws IOException {
        edit(
                workbook,
                book -> Stream.of(elements).forEach(element -> {
                    Row row = finding(book, element);
                    cell(row, "Decision").setCellValue("Accepted");
                    cell(row, "Comment").setCellValue("=See drawing\n" + element);
                    cell(row, "Name").setCellValue("Å. Öberg");
                    cell(row, "Date").setCellValue(LocalDate.of(2026, 3, 1));
                }));
    }

    private String shown(String element, String header) throws IOException {
        try (XSSFWorkbook book = ReportSamples.open(workbook)) {
            return cell(finding(book, element), header).toString();
        }
    }

    @Test
    void previousCarriesDecisionsOverAndListsWhatChanged() throws IOException {
        decide("T1", "T2");
        Path revised =
                Files.writeString(folder.resolve("p.yaml"), project(tie("T1", 20), tie("T2", 10), tie("T4", 50)));
        Cli run = Cli.run("check", revised, "--out", folder.resolve("second"), "--previous", workbook);
        assertThat(run.err()).contains("1 new, 1 fixed, 1 gone", "2 decisions carried over, 1 stale");
        try (XSSFWorkbook book = ReportSamples.open(folder.resolve("second/findings.xlsx"))) {
            assertThat(cell(finding(book, "T1"), "Review state").toString())
                    .startsWith("STALE")
                    .endsWith("FAIL 1.20");
            Row kept = finding(book, "T2");
            assertThat(cell(kept, "Review state")).hasToString("Carried over");
            assertThat(cell(kept, "Comment")).hasToString("=See drawing\nT2");
            assertThat(cell(kept, "Name")).hasToString("Å. Öberg");
            assertThat(cell(kept, "Date").getLocalDateTimeCellValue().toLocalDate())
                    .isEqualTo("2026-03-01");
            Sheet changes = book.getSheet("Changes");
            assertThat(Stream.of("T1", "T3", "T4")
                            .map(id ->
                                    cell(row(changes, "Element", id), "Change").toString()))
                    .containsExactly("fixed", "gone", "new");
        }
    }

    @Test
    void aDecisionNeverAltersTheVerdict() throws IOException {
        decide("T1");
        edit(workbook, book -> cell(finding(book, "T1"), "Verdict").setCellValue("PASS"));
        Path same = Files.writeString(folder.resolve("p.yaml"), project(tie("T1", 50)));
        assertThat(Cli.run("check", same, "--out", out).exit()).isEqualTo(1);
        assertThat(shown("T1", "Verdict")).isEqualTo("FAIL");
        JsonNode first = new ObjectMapper()
                .readTree(out.resolve("findings.json").toFile())
                .at("/findings/0");
        assertThat(first.get("verdict").asText()).isEqualTo("FAIL");
        assertThat(first.at("/review/decision").asText()).isEqualTo("Accepted");
    }

    @Test
    void anotherInputIsStaleEvenAtTheSameUtilisation() throws IOException {
        decide("T2");
        check(tie("T2", 10).replace("b: 45 mm, h: 95 mm", "b: 95 mm, h: 45 mm"));
        assertThat(shown("T2", "Review state")).startsWith("STALE");
    }

    @Test
    void aDecisionStaysStaleUntilItIsMadeAgain() throws IOException {
        decide("T2");
        check(tie("T2", 20));
        edit(workbook, book -> cell(finding(book, "T2"), "Comment").setCellValue("A mended comment"));
        check(tie("T2", 20));
        assertThat(shown("T2", "Review state")).startsWith("STALE");
        edit(workbook, book -> cell(finding(book, "T2"), "Date").setCellValue(LocalDate.of(2026, 4, 1)));
        check(tie("T2", 20));
        assertThat(shown("T2", "Review state")).isEqualTo("Carried over");
    }

    @Test
    void aDecisionOutlivesItsFindingAndReturnsWithIt() throws IOException {
        decide("T3");
        check(tie("T1", 50));
        check(tie("T1", 50));
        try (XSSFWorkbook book = ReportSamples.open(workbook)) {
            assertThat(cell(row(book.getSheet("Earlier remarks"), "Element", "T3"), "Decision"))
                    .hasToString("Accepted");
        }
        check(tie("T3", 10));
        assertThat(shown("T3", "Review state")).isEqualTo("Carried over");
    }

    @Test
    void aSignOffOfAValueIsCarriedOver() throws IOException {
        edit(
                workbook,
                book -> cell(row(book.getSheet("Values used"), "Symbol", "f_t_0_k[C24]"), "Sign-off")
                        .setCellValue("Agrees"));
        check(tie("T1", 20));
        try (XSSFWorkbook book = ReportSamples.open(workbook)) {
            assertThat(cell(row(book.getSheet("Values used"), "Symbol", "f_t_0_k[C24]"), "Sign-off"))
                    .hasToString("Agrees");
        }
    }

    @Test
    void whatWasTypedElsewhereIsKeptInACopy() throws IOException {
        check(tie("T1", 50));
        assertThat(ReportSamples.names(out)).containsExactly("findings.xlsx");
        edit(
                workbook,
                book -> book.createSheet("My notes").createRow(0).createCell(0).setCellValue("Ring the designer"));
        byte[] edited = Files.readAllBytes(workbook);
        assertThat(check(tie("T1", 50)).notices()).singleElement().asString().contains("is kept as findings-saved-");
        check(tie("T1", 50));
        assertThat(ReportSamples.names(out)).hasSize(2);
        assertThat(out.resolve(ReportSamples.names(out).get(0))).hasBinaryContent(edited);
    }

    @Test
    void aDamagedWorkbookInTheFolderIsKeptToo() throws IOException {
        Files.writeString(workbook, "half a download");
        check(tie("T1", 50));
        assertThat(out.resolve(ReportSamples.names(out).get(0))).hasContent("half a download");
    }

    @Test
    void columnsAreFoundByTheirHeaders() throws IOException {
        Path old = folder.resolve("old.xlsx");
        try (XSSFWorkbook book = new XSSFWorkbook();
                OutputStream saved = Files.newOutputStream(old)) {
            Sheet sheet = book.createSheet("Renamed");
            List<List<String>> rows = List.of(
                    List.of("A title of the auditor's own"),
                    List.of("Comment", "Mine", "Finding id", "Decision", "Verdict"),
                    List.of("Fine", "x", "T2:en-1995-1-1-tension-along-the-grain", "Accepted", "PASS"));
            for (int i = 0; i < rows.size(); i++) {
                Row row = sheet.createRow(i);
                rows.get(i)
                        .forEach(text ->
                                row.createCell(row.getPhysicalNumberOfCells()).setCellValue(text));
            }
            book.write(saved);
        }
        Reports.write(
                Projects.check(project(tie("T2", 10))),
                List.of(Format.XLSX),
                out,
                Optional.of(EarlierReader.read(old)));
        assertThat(shown("T2", "Comment")).isEqualTo("Fine");
        assertThat(shown("T2", "Review state"))
                .as("without a fingerprint nothing shows that it still holds")
                .startsWith("STALE");
    }

    @Test
    void whatWasTypedInTheFolderOutranksAnOlderPrevious() throws IOException {
        decide("T1", "T2");
        EarlierBook old = EarlierReader.read(workbook);
        edit(workbook, book -> cell(finding(book, "T1"), "Decision").setCellValue("Rejected"));
        for (int run = 0; run < 2; run++) {
            Reports.write(Projects.check(project(tie("T1", 50))), List.of(Format.XLSX), out, Optional.of(old));
            assertThat(shown("T1", "Decision")).isEqualTo("Rejected");
        }
    }

    @Test
    void aPreviousThatIsNoWorkbookIsRefusedBeforeAnythingIsWritten() throws IOException {
        Path project = Files.writeString(folder.resolve("p.yaml"), project(tie("T9", 50)));
        byte[] before = Files.readAllBytes(workbook);
        Cli run = Cli.run("check", project, "--out", out, "--previous", project);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("cannot be read as a workbook").doesNotContain("Exception");
        assertThat(workbook).hasBinaryContent(before);
    }

    /** Workbooks in auditors' hands hold this; if it moves, every decision in them turns stale. */
    @Test
    void theFingerprintIsAStoredFormat() {
        Finding finding = ReportSamples.large(10, List.of()).findings().get(0);
        assertThat(new FindingPrint().of(finding))
                .isEqualTo(Hashes.of("FAIL|1.5|u=1.5").substring(0, 16));
    }
}
