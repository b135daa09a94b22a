package org.timbercheck.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.timbercheck.findings.Origin;
import org.timbercheck.testing.Cli;
import org.timbercheck.testing.Folder;
import org.timbercheck.testing.Projects;

class DiffTest {
    private static final Path PROJECT = Path.of("fixtures/annex-change/project.yaml");

    private static Map<String, JsonNode> changes(Cli run) throws IOException {
        Map<String, JsonNode> byElement = new LinkedHashMap<>();
        new ObjectMapper()
                .readTree(run.out())
                .get("changes")
                .forEach(change -> byElement.put(change.get("element").asText(), change));
        return byElement;
    }

    private static double ratio(JsonNode change) {
        return change.at("/after/utilisation").asDouble()
                / change.at("/before/utilisation").asDouble();
    }

    @Test
    void theFinnishMaterialFactorsEaseAJoistAndFailAGlulamBeam() throws IOException {
        Cli run = Cli.run("diff", PROJECT, "--from", "FI@2016-06-01", "--to", "FI@2018-06-01", "--json");
        Map<String, JsonNode> changes = changes(run);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(changes.keySet()).first().isEqualTo("beam");
        assertThat(changes.get("beam").at("/before/utilisation").asDouble()).isCloseTo(0.98, within(0.005));
        assertThat(changes.get("beam").at("/after/utilisation").asDouble()).isCloseTo(1.02, within(0.005));
        assertThat(changes.get("beam").at("/after/verdict").asText()).isEqualTo("FAIL");
        assertThat(changes.get("beam").get("causes"))
                .singleElement()
                .satisfies(cause -> assertThat(Stream.of("symbol", "before", "after")
                                .map(field -> cause.get(field).asText()))
                        .containsExactly("gamma_M", "1.2", "1.25"));
        assertThat(ratio(changes.get("joist"))).isCloseTo(1.3 / 1.4, within(1e-9));
        assertThat(changes.get("joist").get("causes"))
                .singleElement()
                .satisfies(cause -> assertThat(cause.get("name").asText()).isEqualTo("gamma_M[solid]"));
    }

    @Test
    void eks11AgainstEks12IsNoChange() throws IOException {
        Cli run = Cli.run("diff", PROJECT, "--from", "SE@2020-01-01", "--to", "SE@2023-01-01", "--json");
        assertThat(run.exit()).isZero();
        assertThat(changes(run)).isEmpty();
    }

    @Test
    void theGradeTableOf2016CostsAC16TieFifteenPerCent() throws IOException {
        JsonNode tie = changes(Cli.run(
                        "diff", PROJECT, "--from-edition", "EN 338=2009", "--to-edition", "EN 338=2016", "--json"))
                .get("tie");
        assertThat(1 / ratio(tie)).isCloseTo(0.85, within(1e-9));
        assertThat(tie.at("/causes/0/name").asText()).isEqualTo("f_t_0_k[C16]");
    }

    @Test
    void aReplacedRuleIsNamedAsTheCause() throws IOException {
        JsonNode tie = changes(Cli.run(
                        "diff", PROJECT, "--from", "EN", "--to", "XX", "--to-pack", "fixtures/example-pack", "--json"))
                .get("tie");
        assertThat(tie.get("causes").findValuesAsText("name"))
                .containsExactlyInAnyOrder("Tension with a reserve", "gamma_M[solid]");
    }

    @Test
    void inTheTransitionYearEitherSwedishRegimeCanBeChosen() {
        Origin origin = Projects.check("basis: SE@2026-01-01\neditions: {annex: EKS 12}")
                .origin();
        assertThat(origin.editions())
                .filteredOn(edition -> edition.standard().equals("EN 1990"))
                .singleElement()
                .satisfies(edition -> assertThat(edition.annex() + ": " + edition.note())
                        .isEqualTo("EKS 12: EKS 12 is pinned, within its transition period."));
    }

    @Test
    void oneBadProjectStopsNoOther(@TempDir Path temp) throws IOException {
        Cli run = Cli.run(
                "diff", new Folder(temp).write("bad.yaml", "members: 3"), PROJECT, "--from", "FI@2016-06-01", "--json");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(changes(run)).containsKey("beam");
    }
}
