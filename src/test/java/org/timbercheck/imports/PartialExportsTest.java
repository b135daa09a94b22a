package org.timbercheck.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timbercheck.findings.Result;
import org.timbercheck.findings.Verdict;
import org.timbercheck.testing.Projects;

/** An export that lacks something, or whose words mislead, must not let a member pass in silence. */
class PartialExportsTest {
    private static final String TENSION = "Tension along the grain";
    private static final String MODEL = """
            SPACE GASS Text File - Version 1420
            UNITS LENGTH:m, SECTION:mm, FORCE:kN, MOMENT:kNm
            NODES
            1, 0, 0, 0
            2, 4, 0, 0
            MEMBERS
            1, 0.0, 0, , N, 1, 2, 1, 1, FFFFFF, FFFFFF
            SECTIONS
            1, "300x100", "", "S1", 30000, 1e8, 0.25E+08, 2.25E+08
            MATERIALS
            1, "GL24h"
            COMBINATIONS
            10, 1, 1.35
            11, 1, 1.35
            11, 2, 1.5
            12, 1, 1.15
            12, 2, 1.5
            TITLES
            12, "%s"
            MEMBER INTERMEDIATE FORCES AND MOMENTS
            """;

    @TempDir
    Path folder;

    @Test
    void aWholeExportPasses() throws IOException {
        assertThat(tension(check("ULS", light(10, 11, 12), ""))).isEqualTo(Verdict.PASS);
    }

    @Test
    void aCombinationOfTheModelWithoutResultsIsADoubt() throws IOException {
        Result result = check("ULS", light(10, 11), "");

        assertThat(tension(result)).isEqualTo(Verdict.NOT_CHECKED);
        assertThat(doubt(result)).contains("no forces were taken: 12");
        assertThat(tension(check("SLS", light(10, 11), ""))).isEqualTo(Verdict.PASS);
    }

    /** 400 kN on 100 x 300 is 13.3 MPa: above 0.8 x 1.07 x 19.2 / 1.25 = 13.2, and below what an accident allows. */
    @ParameterizedTest
    @ValueSource(strings = {"Fire stair fully loaded", "With accidental torsion", "ULS 1.5 x characteristic crowd"})
    void aTitleDoesNotTakeACombinationOutOfTheUltimateOnes(String title) throws IOException {
        assertThat(tension(check(title, light(10, 11) + rows(12, 400, 0, 2, 4), "")))
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void aStationBesideASupportDoesNotStandForTheSpan() throws IOException {
        Result result = check("ULS", light(10, 11) + rows(12, 10, 0, 0.2, 4), "");

        assertThat(tension(result)).isEqualTo(Verdict.NOT_CHECKED);
        assertThat(doubt(result)).contains("not given over most of its length");
    }

    @Test
    void aDoubtThatTheProjectClearsIsStillReported() throws IOException {
        Result result = check("ULS", light(10, 11), "members: [{id: 1, import_doubt: none}]");

        assertThat(tension(result)).isEqualTo(Verdict.PASS);
        assertThat(result.assumptions().toString()).contains("The project sets aside", "no forces were taken: 12");
    }

    private static String light(int... combinations) {
        return IntStream.of(combinations).mapToObj(id -> rows(id, 10, 0, 2, 4)).collect(Collectors.joining());
    }

    private static String rows(int combination, int tension, double... positions) {
        return DoubleStream.of(positions)
                .mapToObj(x -> combination + ", 1, 1, " + x + ", " + -tension + ", 0, 0, 0, 0, 0\n")
                .collect(Collectors.joining());
    }

    private Result check(String title, String rows, String keys) throws IOException {
        Files.writeString(folder.resolve("model.txt"), MODEL.formatted(title) + rows + "END\n");
        return Projects.check(Files.writeString(folder.resolve("project.yaml"), """
                basis: EN
                exports: model.txt
                defaults: {service_class: 1}
                actions: [{id: 1, kind: permanent}, {id: 2, kind: imposed, category: A}]
                """ + keys));
    }

    private static Verdict tension(Result result) {
        return Projects.finding(result, "1", TENSION).verdict();
    }

    private static String doubt(Result result) {
        return Projects.finding(result, "1", "Doubt about the import").message();
    }
}
