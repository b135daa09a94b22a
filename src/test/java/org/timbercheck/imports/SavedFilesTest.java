package org.timbercheck.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.timbercheck.testing.Outcomes;

/** One project in every format, and as people save each of them. */
class SavedFilesTest {
    private static final String YAML = """
            basis: EN
            defaults: {service_class: 1}
            members:
              - {id: Pylväs-Å1, grade: GL30c, b: 140 mm, h: 1250 mm, buckling_length_y: 3.5 m, buckling_length_z: 2.125 m,
                 forces: [{combination: ULS, duration: medium, N: -1250.5 kN, My: 2.125 kNm}]}
              - {id: T1, grade: C24, b: 45 mm, h: 145 mm, forces: [{combination: ULS, duration: short, N: 35 kN}]}
            """;
    private static final String MEMBERS = """
            id,grade,b [mm],h [mm],buckling_length_y [m],buckling_length_z [m]
            Pylväs-Å1,GL30c,140,1250,3.5,2.125
            T1,C24,45,145,,
            """;
    private static final String FORCES = """
            member,combination,duration,N [kN],My [kNm]
            Pylväs-Å1,ULS,medium,-1250.5,2.125
            T1,ULS,short,35,
            """;
    private static final String WORKBOOK = "## project\nkey|value\nbasis|EN\ndefaults.service_class|1\n## members\n"
            + MEMBERS.replace(',', '|') + "## forces\n" + FORCES.replace(',', '|');

    @TempDir
    Path folder;

    private List<String> clean;

    @BeforeEach
    void checkTheCleanFile() throws IOException {
        clean = Outcomes.of(Files.writeString(folder.resolve("clean.yaml"), YAML));
        assertThat(clean).anyMatch(finding -> finding.contains("Pylväs-Å1") && finding.contains("PASS"));
    }

    static Stream<Named<UnaryOperator<String>>> tables() {
        return Stream.of(
                Named.of("as they are", text -> text),
                Named.of("byte-order mark and CRLF", text -> "\uFEFF" + text.replace("\n", "\r\n")),
                Named.of(
                        "semicolons and decimal commas",
                        text -> text.replace(',', ';').replace('.', ',')),
                Named.of("tabs", text -> text.replace(',', '\t')),
                Named.of("Excel's sep line", text -> "sep=;\n" + text.replace(',', ';')),
                Named.of("quoted decimal commas", text -> text.replaceAll("(-?\\d+)\\.(\\d+)", "\"$1,$2\"")),
                Named.of(
                        "spaces in thousands",
                        text -> text.replace("1250.5", "1\u202F250.5").replace("1250", "1 250")),
                Named.of("typographic minus", text -> text.replace(",-", ",−")),
                Named.of(
                        "capitals",
                        text -> text.lines().findFirst().orElseThrow().toUpperCase(Locale.ROOT)
                                + text.substring(text.indexOf('\n'))),
                Named.of(
                        "stray spaces",
                        text -> text.replace(",", " , ")
                                .replace("GL30c", "GL 30c")
                                .replace("C24", "c24\u00A0")),
                Named.of(
                        "title and blank rows",
                        text -> "Hall, phase 2\n\nChecked:,AB\n" + text.replace("\nT1", "\n,,\n\nT1")),
                Named.of("a row of totals", text -> text + "Total,,,185,1395\n"),
                Named.of(
                        "units in the cells",
                        text -> text.replace(",140,", ",14 cm,").replace(",35,", ",35000 N,")),
                Named.of("a row of units", text -> text.replace("N [kN],My [kNm]", "N,My\n,,,kN,[kNm]")),
                Named.of("accents apart from their letters", text -> text.replace("ä", "a\u0308")),
                Named.of(
                        "a column of remarks",
                        text -> text.replaceFirst("\n", ",Comment\n").replace("125\n", "125,see drawing 4\n")));
    }

    @ParameterizedTest
    @MethodSource
    void tables(UnaryOperator<String> saved) throws IOException {
        assertThat(Outcomes.of(withTables(saved.apply(MEMBERS), saved.apply(FORCES), StandardCharsets.UTF_8)))
                .isEqualTo(clean);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void encodings(String name) throws IOException {
        Charset charset = Charset.forName(name);
        assertThat(Outcomes.of(withTables(MEMBERS, FORCES, charset))).isEqualTo(clean);
        assertThat(Outcomes.of(Files.writeString(folder.resolve("other.yaml"), YAML, charset)))
                .isEqualTo(clean);
    }

    @Test
    void typedNumbersAndKeys() throws IOException {
        String typed = YAML.replace("3.5 m", "'3,5 m'")
                .replace("-1250.5 kN", "−1 250.5kN")
                .replace("basis: ", "Basis:\u00A0")
                .replace("service_class", "Service class");
        assertThat(Outcomes.of(Files.writeString(folder.resolve("typed.yaml"), typed)))
                .isEqualTo(clean);
    }

    @Test
    void aLongCommentDoesNotMakeAProjectATable() throws IOException {
        String commented = "# Checked;\"by\t\"whom,\"and when\n".repeat(300) + YAML;
        assertThat(Outcomes.of(Files.writeString(folder.resolve("long.yaml"), commented)))
                .isEqualTo(clean);
    }

    @Test
    void jsonKeepsItsLines() throws IOException {
        String json = new com.fasterxml.jackson.dataformat.yaml.YAMLMapper()
                .readTree(YAML)
                .toPrettyString()
                .replace("  ", "\t");
        assertThat(Outcomes.of(Files.writeString(folder.resolve("p.json"), json)))
                .isEqualTo(clean);
        Path wrong = Files.writeString(folder.resolve("wrong.json"), json.replace("140 mm", "140"));
        assertThatThrownBy(() -> Outcomes.of(wrong)).hasMessageContaining("wrong.json:9: b is 140, without a unit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"p.xlsx", "p.xls"})
    void workbooks(String name) throws IOException {
        assertThat(Outcomes.of(Workbooks.write(folder.resolve(name), WORKBOOK))).isEqualTo(clean);
    }

    @Test
    void workbookWithFormulasTextsAndMergedCells() throws IOException {
        String saved = WORKBOOK.replace("|140|", "|=2*70|")
                        .replace("|3.5|", "|'3,5|")
                        .replace("|145", "|' 145")
                        .replace("T1|ULS", "T1|")
                        .replace("id|grade|b [mm]|h [mm]", "Members of the hall\nid|grade|Section [mm]\n||b|h")
                + "## Notes\nAsk about T1";
        Path file = Workbooks.write(folder.resolve("p.xlsx"), saved, workbook -> {
            Stream.of("A1:F1", "A2:A3", "B2:B3", "C2:D2")
                    .forEach(range -> workbook.getSheet("members").addMergedRegion(CellRangeAddress.valueOf(range)));
            workbook.getSheet("forces").addMergedRegion(CellRangeAddress.valueOf("B2:B3"));
        });
        assertThat(Outcomes.of(file)).isEqualTo(clean);
    }

    @Test
    void aNumberThatExcelMadeADateIsRefused() throws IOException {
        Path file = Workbooks.write(folder.resolve("p.xlsx"), WORKBOOK.replace("|3.5|", "|45780|"), workbook -> {
            CellStyle date = workbook.createCellStyle();
            date.setDataFormat((short) 16);
            workbook.getSheet("members").getRow(1).getCell(4).setCellStyle(date);
        });
        assertThatThrownBy(() -> Outcomes.of(file))
                .hasMessageContaining("p.xlsx[members]:2: buckling_length_y is '2025-05-03', which is not a number");
    }

    @Test
    void aTextCellMayHoldThousandsWithAPoint() throws IOException {
        Path file = Workbooks.write(folder.resolve("p.xlsx"), WORKBOOK.replace("|1250|", "|'1.250|"));
        assertThatThrownBy(() -> Outcomes.of(file)).hasMessageContaining("h is '1.250', which is ambiguous");
    }

    @Test
    void aMisspeltSheetIsNotPassedOver() throws IOException {
        Path file = Workbooks.write(folder.resolve("p.xlsx"), WORKBOOK.replace("## forces", "## forcse"));
        assertThatThrownBy(() -> Outcomes.of(file))
                .hasMessageContaining("Unknown sheet 'forcse'. Did you mean 'forces'?");
    }

    @Test
    void ambiguousNumbersAreNamed() throws IOException {
        Path comma = withTables(MEMBERS.replace("1250", "\"1,250\""), FORCES, StandardCharsets.UTF_8);
        assertThatThrownBy(() -> Outcomes.of(comma))
                .hasMessageContainingAll("members.csv:2: h is '1,250'", "thousands separator", "1250 or 1,2500");
        Path point = withTables(
                MEMBERS.replace(',', ';').replace('.', ',').replace("1250", "1.250"), FORCES, StandardCharsets.UTF_8);
        assertThatThrownBy(() -> Outcomes.of(point)).hasMessageContaining("h is '1.250', which is ambiguous");
    }

    @Test
    void aTableThatWasCutShortIsRefused() throws IOException {
        Path project = withTables(MEMBERS, FORCES.substring(0, FORCES.length() - 3), StandardCharsets.UTF_8);
        assertThatThrownBy(() -> Outcomes.of(project))
                .hasMessageContaining("forces.csv:3: The file ends in the middle of this row");
    }

    private Path withTables(String members, String forces, Charset charset) throws IOException {
        Files.writeString(folder.resolve("members.csv"), members, charset);
        Files.writeString(folder.resolve("forces.csv"), forces, charset);
        return Files.writeString(
                folder.resolve("project.yaml"),
                "basis: EN\ndefaults: {service_class: 1}\nmembers: members.csv\nforces: forces.csv\n");
    }
}
