package org.timbercheck.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.timbercheck.findings.Result;
import org.timbercheck.findings.Status;
import org.timbercheck.imports.export.ExportContent;
import org.timbercheck.imports.export.ExportSettings;
import org.timbercheck.imports.export.ExportedAction;
import org.timbercheck.imports.export.ExportedCase;
import org.timbercheck.imports.export.ExportedMember;
import org.timbercheck.imports.export.ExportedSection;
import org.timbercheck.imports.export.ForceRow;
import org.timbercheck.project.Options;
import org.timbercheck.standards.Setting;
import org.timbercheck.testing.Cli;
import org.timbercheck.testing.Projects;

/** Real exports, which are others' files and so not in the repository. The expected facts were read from the files themselves. */
class SamplesTest {
    private static final Path SAMPLES = Path.of("../shared/formats/samples");
    private static final String RFEM = "tables/Mymodel-tables.xlsx";
    private static final String RSTAB = "saf/MyTestModelRSTAB.saf";
    private static final int N = 0;
    private static final int VZ = 2;
    private static final int MY = 4;
    private static final int MZ = 5;

    @TempDir
    Path folder;

    @BeforeEach
    void needsTheSamples() {
        assumeTrue(Files.isDirectory(SAMPLES));
    }

    @Test
    void rstabSafModel() {
        ExportContent export = read(RSTAB);
        assertThat(export.notes().toString()).contains("version 1.0.5", "minus Z vertical");
        assertThat(export.counts())
                .containsAllEntriesOf(Map.of(
                        "materials",
                        4,
                        "sections",
                        5,
                        "nodes",
                        36,
                        "members",
                        38,
                        "supports",
                        12,
                        "load cases",
                        5,
                        "line loads",
                        38,
                        "combinations",
                        1));
        assertThat(export.rows()).isEmpty();
        assertTimber(export, "C24", "CM37", "CM38");
        assertThat(export.members().values().stream().map(ExportedMember::section))
                .contains(new ExportedSection("CS2 Rectangle", 0.5, 1, Double.NaN));
        assertThat(export.cases().get("ScriptedCombination1").terms())
                .isEqualTo(Map.of("SelfWeight1", 1.35, "My load case2", 1.5));
    }

    @Test
    void dlubalSafModelWithSurfaces() {
        ExportContent export = read("saf/BusStation.saf");
        assertThat(export.counts())
                .containsAllEntriesOf(Map.of(
                        "materials", 3, "sections", 2, "nodes", 20, "members", 3, "surfaces", 4, "load cases", 2));
        assertThat(export.members().values()).extracting(ExportedMember::length).containsExactly(6.0, 3.5, 4.0);
        assertThat(export.members().values())
                .noneMatch(member -> member.material().isTimber());
        assertThat(export.rows()).isEmpty();
        assertThat(export.leftOut()).containsExactly("4 surfaces");
        assertThat(cases(export, ExportedCase.Nature.COMBINATION))
                .extracting(ExportedCase::terms)
                .containsExactly(Map.of("Self weight1", 1.35, "Live load2", 1.5));
        assertThat(export.cases().get("Live load2").action().duration()).isEqualTo("long");
    }

    @ParameterizedTest
    @CsvSource({"105, '1.0.5, metric, Z vertical)'", "210, '2.1.0, metric, Z vertical, EC-Standard-EN)'"})
    void sciaSafModels(String version, String described) {
        ExportContent export = read("saf/SAF_example_STEEL_HALL_metrix_ZYX_" + version + ".xlsx");
        assertThat(export.notes().toString()).contains(described);
        assertThat(export.counts())
                .isEqualTo(Map.of(
                        "materials",
                        1,
                        "sections",
                        7,
                        "nodes",
                        45,
                        "members",
                        47,
                        "supports",
                        10,
                        "hinges",
                        8,
                        "load groups",
                        4,
                        "load cases",
                        7,
                        "combinations",
                        2));
        assertThat(export.cases().values())
                .filteredOn(one -> "short".equals(one.action().duration()))
                .hasSize(5);
        assertThat(cases(export, ExportedCase.Nature.ENVELOPE))
                .hasSize(2)
                .allSatisfy(
                        recipe -> assertThat(recipe.terms().values()).hasSize(7).containsOnly(1.0));
        assertThat(export.cases().get("WND - LO").action()).isEqualTo(new ExportedAction("wind", "", "Wind", "short"));
        assertThat(export.members().values())
                .allMatch(member -> member.material().isOther());
        assertThat(export.rows()).isEmpty();
        assertThat(export.members().get("B2").length()).isCloseTo(6.08276, within(5e-6));
        assertThat(export.hints("B2")).containsExactly("internal nodes N36, N41");
        assertThat(export.hints("B53")).containsExactly("fiy, fiz free at both ends");
    }

    @Test
    void rfemWorkbook() {
        ExportContent export = read(RFEM);
        assertThat(export.counts()).containsEntry("members", 39).containsEntry("materials", 8);
        assertThat(export.tableCases()).containsOnlyKeys("LC1", "LC2", "LC4", "LC6", "CO1");
        assertTimber(export, "C24 | SIA 265:2021", "37", "38");
        assertThat(export.cases().get("CO1").terms()).isEqualTo(Map.of("LC1", 1.35, "LC2", 1.5));
        assertThat(Stream.of("CO1", "LC4", "LC5")
                        .map(id -> export.cases().get(id).action().duration()))
                .containsExactly("permanent", "medium", "short");
        assertThat(export.rows())
                .filteredOn(row -> "CO1".equals(row.loadCase()) && !row.extreme())
                .hasSize(78);
        assertThat(at(export, "37", "CO1", 0)[MY]).isCloseTo(-149_771, within(0.5));
        assertThat(at(export, "37", "CO1", 15)[MY]).isCloseTo(-151_786, within(0.5));
        assertThat(at(export, "37", "CO1", 7.5)[MY]).isCloseTo(541_424, within(0.5));
        assertThat(at(export, "37", "CO1", 7.5)[N]).isCloseTo(-55_790, within(0.5));
    }

    @Test
    void rfemWorkbookIsCheckedDirectly() {
        Cli run = Cli.run(
                "check",
                SAMPLES.resolve(RFEM),
                "--basis",
                "EN",
                "--set",
                "service_class=1",
                "--out",
                folder,
                "--format",
                "json");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out())
                .containsPattern("FAIL 2.35 +37 +Bending about y.*CO1")
                .contains(
                        "CO1 was taken as an ultimate combination",
                        "taken as C24 of EN 338",
                        "Supply buckling_length_y",
                        "it is steel S235",
                        "it is concrete C20/25");
    }

    @ParameterizedTest
    @CsvSource({"LC1, -3.36, 26.59", "LC2, -34.06, 333.15", "CO1, -55.79, 541.42"})
    void rfemTables(String loadCase, double axial, double moment) {
        ExportContent export = read(table(loadCase));
        assertThat(export.tableMembers()).hasSize(39);
        assertThat(export.rows()).filteredOn(row -> !row.extreme()).hasSize(507);
        assertThat(at(export, "37", loadCase, 7.5)[N]).isCloseTo(axial * 1000, within(1e-6));
        assertThat(at(export, "37", loadCase, 7.5)[MY]).isCloseTo(moment * 1000, within(1e-6));
    }

    @Test
    void rfemTablesInDetail() {
        assertThat(at(read(table("LC1")), "1", "LC1", 0)[N]).isCloseTo(-113_710, within(1e-6));
        ExportContent export = read(table("CO1"));
        assertThat(export.rows())
                .filteredOn(row -> "37".equals(row.member()) && !row.extreme())
                .hasSize(11);
        assertThat(at(export, "37", "CO1", 7.5)[VZ]).isCloseTo(9_300, within(1e-6));
        assertThat(at(export, "37", "CO1", 7.5)[MZ]).isCloseTo(2_010, within(1e-6));
        var moments = export.rows().stream()
                .filter(row -> "38".equals(row.member()))
                .mapToDouble(row -> row.forces()[MY])
                .summaryStatistics();
        assertThat(new double[] {moments.getMin(), moments.getMax()})
                .containsExactly(new double[] {-158_040, 534_980}, within(1e-6));
        assertExtreme(export, N, -1, "23", -485_650);
    }

    @Test
    void sciaReport() {
        ExportContent export = read("tables/ResultsTruss.txt");
        assertThat(export.tableMembers()).hasSize(1001);
        assertThat(export.rows()).hasSize(4042);
        assertThat(export.tableCases().values())
                .extracting(ExportedCase::terms)
                .containsExactly(Map.of("LC1", 1.0, "LC2", 1.0), Map.of("LC1", 1.35, "LC2", 1.35));
        assertExtreme(export, N, -1, "B111", -849_280);
        assertExtreme(export, N, 1, "B385", 436_720);
        ForceRow last = export.rows().get(4041);
        assertThat(List.of(last.member(), last.x(), last.forces()[MZ])).containsExactly("B1001", 1.15, 30.0);
    }

    @Test
    void robotTable() {
        ExportContent export = read("tables/Beam.csv");
        assertThat(export.tableMembers()).containsOnlyKeys("53 54 55 56 57 58 65 66 67 68 69 70".split(" "));
        assertThat(export.tableCases()).containsOnlyKeys("1", "2");
        assertThat(export.rows()).hasSize(144);
        assertThat(export.rows())
                .filteredOn(row -> "53".equals(row.member()) && "1".equals(row.loadCase()))
                .extracting(ForceRow::along)
                .containsExactly(0.0, 0.2, 0.4, 0.6, 0.8, 1.0);
        assertThat(at(export, "53", "1", 0)[N]).isCloseTo(-7_870, within(1e-6));
        assertExtreme(export, MY, 1, "54", 19_470);
        assertThat(at(export, "54", "1", 0.6)[MY]).isCloseTo(19_470, within(1e-6));
    }

    /** 541.42 kNm over W = 0.5^3 / 6 is 25.99 MPa, against 0.6 x 24 / 1.3; with 0.7 of the stress from 2.01 kNm, 2.352. */
    @Test
    void safModelWithASeparateTable() {
        assertThat(Cli.run("import", SAMPLES.resolve(RSTAB), SAMPLES.resolve(table("CO1")), "--out", folder)
                        .out())
                .contains("1 is CM1", "does not have: 39", "service_class");
        Result result = Projects.CHECKER.check(
                folder.resolve("project.yaml"), Options.NONE.setting(Setting.parse("service_class=1")));
        assertThat(Projects.utilisation(result, "CM37", "Bending about y")).isCloseTo(2.352, within(0.001));
        assertThat(result.elements()).hasSize(40);
    }

    @Test
    void loadCasesAloneAreAddedUpByTheModelsFactors() throws IOException {
        Cli.run(
                "import",
                SAMPLES.resolve(RSTAB),
                SAMPLES.resolve(table("LC1")),
                SAMPLES.resolve(table("LC2")),
                "--out",
                folder);
        // 1.35 x 26.59 + 1.5 x 333.15
        assertThat(Files.readString(folder.resolve("forces.csv")))
                .containsPattern("CM37,,ScriptedCombination1,permanent,ultimate,7.5,.*,535.6215,");
    }

    @ParameterizedTest
    @ValueSource(strings = {"saf/BusStation.saf", "saf/SAF_example_STEEL_HALL_metrix_ZYX_210.xlsx", "tables/Beam.csv"})
    void whatIsImportedCanBeCheckedAndDoesNotPass(String sample) {
        assertThat(Cli.run("import", SAMPLES.resolve(sample), "--out", folder).exit())
                .isZero();
        assertThat(Projects.check(folder.resolve("project.yaml")).elements())
                .allMatch(element -> element.status() == Status.INCOMPLETE);
    }

    private static String table(String loadCase) {
        return "tables/" + loadCase + "_static_analysis_members_internal_forces.csv";
    }

    private static ExportContent read(String sample) {
        return ExportReader.read(List.of(SAMPLES.resolve(sample)), ExportSettings.NONE);
    }

    private static List<ExportedCase> cases(ExportContent export, ExportedCase.Nature nature) {
        return export.cases().values().stream()
                .filter(one -> one.nature() == nature)
                .toList();
    }

    private static double[] at(ExportContent export, String member, String loadCase, double position) {
        return export.rows().stream()
                .filter(row -> row.member().equals(member)
                        && row.loadCase().equals(loadCase)
                        && Math.abs(row.position() - position) < 1e-6)
                .findFirst()
                .orElseThrow()
                .forces();
    }

    private static void assertExtreme(ExportContent export, int component, int sign, String member, double value) {
        ForceRow row =
                Collections.max(export.rows(), Comparator.comparingDouble(one -> sign * one.forces()[component]));
        assertThat(row.member()).isEqualTo(member);
        assertThat(row.forces()[component]).isCloseTo(value, within(1e-6));
    }

    private static void assertTimber(ExportContent export, String grade, String... ids) {
        assertThat(export.members().values())
                .filteredOn(member -> member.material().isTimber())
                .allSatisfy(member -> assertThat(List.of(
                                member.material().name(),
                                member.section().b(),
                                member.section().h(),
                                member.length()))
                        .containsExactly(grade, 0.5, 0.5, 15.0))
                .extracting(ExportedMember::id)
                .containsExactly(ids);
    }
}
