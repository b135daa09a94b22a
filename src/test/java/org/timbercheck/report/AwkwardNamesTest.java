package org.timbercheck.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.timbercheck.report.review.EarlierReader;
import org.timbercheck.testing.Cli;

class AwkwardNamesTest {
    @TempDir
    Path folder;

    static Stream<String> names() {
        return Stream.of("=HYPERLINK(\"x\")", "</script><b>", "Vägg Ø-1", "W".repeat(300), "a_x0041_b, \"c\" 🌲");
    }

    @ParameterizedTest
    @MethodSource("names")
    void aNameStaysTextAndIntact(String name) throws IOException {
        Path project = Files.writeString(folder.resolve("p.yaml"), ReportSamples.project(ReportSamples.tie(name, 50)));
        Cli run = Cli.run("check", project, "--out", folder, "--format", "xlsx,html,json,csv");
        assertThat(run.out()).contains("FAIL 1.20  " + name + "  ");
        assertThat(new ObjectMapper()
                        .readTree(folder.resolve("findings.json").toFile())
                        .at("/findings/0/element")
                        .asText())
                .isEqualTo(name);
        assertThat(Files.readString(folder.resolve("findings.html"))).doesNotContain("</script><b>");
        try (var csv = CsvReader.builder().ofNamedCsvRecord(folder.resolve("findings.csv"))) {
            assertThat(csv.stream().findFirst().orElseThrow().getField("element"))
                    .isEqualTo(name.startsWith("=") ? "'" + name : name);
        }
        try (XSSFWorkbook book = ReportSamples.open(folder.resolve("findings.xlsx"))) {
            for (String sheet : List.of("Elements", "Matrix", "Findings", "Working")) {
                Cell cell = ReportSamples.cell(book.getSheet(sheet).getRow(1), "Element");
                assertThat(cell.getCellType()).isEqualTo(CellType.STRING);
                assertThat(cell.getStringCellValue()).isEqualTo(name);
                assertThat(cell.getCellStyle().getQuotePrefixed()).isEqualTo(name.startsWith("="));
            }
        }
        assertThat(EarlierReader.read(folder.resolve("findings.xlsx")).findings())
                .containsKey(name + ":en-1995-1-1-tension-along-the-grain");
    }

    @Test
    void controlCharactersNeverReachTheTerminal() {
        StringWriter text = new StringWriter();
        new Screen(new PrintWriter(text), false).line("a\033[2J\nPASS\u202e");
        assertThat(text.toString().strip()).isEqualTo("a\\u001b[2J\\u000aPASS\\u202e");
    }
}
