package org.timbercheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timbercheck.formula.Step;
import org.timbercheck.testing.Cli;
import org.timbercheck.testing.Projects;

class CheckCommandTest {
    private static final Path PROJECT = Path.of("fixtures/first-check/project.yaml");

    @TempDir
    private Path temp;

    @Test
    void aPlainCommandLineMeansWhatPicocliTakesItFor() throws IOException {
        Cli parsed = Cli.run("check", PROJECT, "--out=" + temp);
        String findings = Files.readString(temp.resolve("findings.json"));

        assertThat(parsed.exit()).isEqualTo(1);
        assertThat(Cli.run("check", PROJECT, "--out", temp)).isEqualTo(parsed);
        assertThat(Cli.run("check", "--out", temp, PROJECT)).isEqualTo(parsed);
        assertThat(temp.resolve("findings.json")).hasContent(findings);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check",
                "check --out a",
                "check a --out",
                "check a --out --json",
                "check a --out b --out c",
                "check a --require-verified",
                "explain a b",
                "--out check a"
            })
    void anyOtherIsLeftToPicocli(String line) {
        Streams nowhere = Streams.of(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);

        assertThat(CheckCommand.ofPlain(List.of(line.split(" ")), nowhere)).isEmpty();
    }

    @Test
    void eachProjectNamesItsOwnFileForAValueThatItSets() throws IOException {
        String project = """
                basis: EN
                set: {"gamma_M[solid]": 1.4}
                members: [{id: T1, grade: C24, b: 45 mm, h: 145 mm, service_class: 1,
                           forces: [{combination: A, duration: medium, N: 35 kN}]}]
                """;
        Path one = Files.writeString(temp.resolve("one.yaml"), project);
        Path two = Files.writeString(temp.resolve("two.yaml"), project);

        assertThat(Cli.run("check", one, two, "--json").out().lines())
                .satisfiesExactly(
                        json -> assertThat(json).contains("set in one.yaml").doesNotContain("two.yaml"),
                        json -> assertThat(json).contains("set in two.yaml").doesNotContain("one.yaml"));
    }

    @Test
    void aReactionShowsTheFactorsOfItsCombination() {
        assertThat(Projects.check(PROJECT).information())
                .filteredOn(item -> item.element().startsWith("L1")
                        && "Largest reaction".equals(item.clause().title()))
                .isNotEmpty()
                .allSatisfy(item ->
                        assertThat(item.results()).extracting(Step::means).contains("factor on S"));
    }
}
