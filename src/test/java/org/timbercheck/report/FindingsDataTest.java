package org.timbercheck.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.timbercheck.findings.Clause;
import org.timbercheck.findings.Element;
import org.timbercheck.findings.Finding;
import org.timbercheck.findings.Result;
import org.timbercheck.findings.Verdict;
import org.timbercheck.formula.Step;
import org.timbercheck.formula.Type;
import org.timbercheck.formula.Value;
import org.timbercheck.report.content.Calculation;
import org.timbercheck.report.content.OpenCause;
import org.timbercheck.source.SafeFiles;
import org.timbercheck.testing.Cli;
import org.timbercheck.testing.Folder;
import org.timbercheck.testing.Projects;
import org.timbercheck.units.Unit;

/** The JSON, the CSV and the terminal. */
class FindingsDataTest {
    private final Result result = Projects.check(ReportSamples.project(ReportSamples.tie("T1", 50)));

    private static String written(SafeFiles.Content content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        content.writeTo(out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private String summary(boolean colour) {
        StringWriter text = new StringWriter();
        Terminal.summary(result, new Screen(new PrintWriter(text), colour));
        return text.toString();
    }

    @Test
    void theJsonHasTheFieldsThatProgramsRelyOn() throws IOException {
        JsonNode json = new ObjectMapper().readTree(written(out -> FindingsJson.write(result, out)));
        assertThat(json.fieldNames())
                .toIterable()
                .contains(
                        "format",
                        "project",
                        "basis",
                        "status",
                        "findings",
                        "origin",
                        "out_of_scope",
                        "assumptions",
                        "defaults",
                        "elements",
                        "combinations",
                        "information",
                        "inventory");
        JsonNode finding = json.at("/findings/0");
        assertThat(finding.fieldNames())
                .toIterable()
                .contains(
                        "id",
                        "element",
                        "title",
                        "standard",
                        "edition",
                        "clause",
                        "equation",
                        "verdict",
                        "utilisation",
                        "governs",
                        "combination",
                        "message",
                        "rule",
                        "working");
        assertThat(finding.get("utilisation").asDouble())
                .isEqualTo(Projects.utilisation(result, "T1", ReportSamples.TENSION));
        assertThat(finding.get("working"))
                .isNotEmpty()
                .allSatisfy(step -> assertThat(step.fieldNames())
                        .toIterable()
                        .contains("symbol", "value", "unit", "formula", "clause", "provenance"));
        assertThat(finding.findValuesAsText("text")).contains("C24");
        assertThat(json.at("/findings/1/utilisation").isNull()).isTrue();
        assertThat(json.at("/origin/overrides/0/name").asText()).endsWith("gamma_M[solid]");
        assertThat(json.at("/out_of_scope/0/topic").asText()).isEqualTo("foundations");
    }

    @Test
    void theCsvNeverWalksTheWorking() throws IOException {
        List<Step> untouchable = new AbstractList<>() {
            @Override
            public Step get(int index) {
                throw new AssertionError("The working was read");
            }

            @Override
            public int size() {
                return 1;
            }
        };
        Clause clause = result.findings().get(0).clause();
        Finding finding = new Finding("T1", clause, Verdict.FAIL, OptionalDouble.of(1.25), "U", "", "", untouchable);
        Result lazy = new Result(
                "P",
                result.origin(),
                List.of(Element.of("T1", "members", "", List.of(finding))),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of());
        assertThat(written(out -> FindingsCsv.write(lazy, out)))
                .startsWith(
                        "id,element,title,standard,edition,clause,equation,verdict,utilisation,governs,combination,message,rule")
                .contains(",FAIL,1.25,true,U,");
    }

    @Test
    void theSummaryHasFailuresFirstAndAllThatQualifiesThem() {
        assertThat(summary(false))
                .containsSubsequence(
                        "FAIL 1.20  T1",
                        "Not checked",
                        "foundations: by the geotechnical auditor",
                        "gamma_M[solid] = 1.3",
                        "load_sharing = no",
                        "EN 1995-1-1 2004+A2")
                .doesNotContain("\033");
        assertThat(summary(true)).contains("\033[1;31mFAIL 1.20\033[0m");
    }

    @Test
    void explainShowsWhatWasLeftOutOrOverridden(@TempDir Path folder) {
        Path project = new Folder(folder).write("p.yaml", ReportSamples.project(ReportSamples.tie("T1", 10)));
        assertThat(Cli.run("explain", project, "T1").out())
                .containsSubsequence("T1: PASS", "foundations: by the geotechnical auditor", "gamma_M[solid] = 1.3");
    }

    @Test
    void aReportThatThisRunDidNotReplaceIsPointedOut(@TempDir Path folder) {
        assertThat(Reports.write(result, List.of(Format.HTML), folder, Optional.empty())
                        .notices())
                .isEmpty();
        assertThat(Reports.write(result, List.of(Format.CSV), folder, Optional.empty())
                        .notices())
                .singleElement()
                .asString()
                .contains("findings.html is from an earlier run");
    }

    @Test
    void theSummaryOfALargeProjectNamesEveryEdition() {
        StringWriter text = new StringWriter();
        Result large = ReportSamples.large(3000, List.of());
        Terminal.summary(large, new Screen(new PrintWriter(text), false));
        assertThat(large.origin().editions())
                .isNotEmpty()
                .allMatch(edition -> text.toString().contains(edition.standard()));
    }

    @Test
    void messagesThatDifferOnlyInTheirFiguresAreOneCause() {
        Clause clause = result.findings().get(0).clause();
        List<Finding> open = Stream.of("It is 1.5 m long.", "It is 12 m long.", "Supply k_c_90.", "Supply k_c_0.")
                .map(message -> Finding.without("W", clause, Verdict.NOT_CHECKED, message))
                .toList();
        assertThat(OpenCause.of(Verdict.NOT_CHECKED, open))
                .extracting(cause -> cause.findings().size())
                .containsExactly(2, 1, 1);
    }

    @Test
    void aLaterCheckQuotesWhatAnEarlierOneDerived() {
        Step length = Step.input(Value.of(2)).named("l", "", Type.NUMBER, Unit.NONE);
        Supplier<Step> area = () -> Step.calculated(Value.of(4), "squared", List.of(length));
        Calculation calculation = new Calculation();
        assertThat(calculation.next("A", List.of(Step.calculated(Value.of(1), "first", List.of(area.get())))))
                .hasSize(3);
        assertThat(calculation.next("A", List.of(Step.calculated(Value.of(1), "second", List.of(area.get())))))
                .extracting(Calculation.WorkedLine::quotes)
                .containsExactly("line 2", "");
    }

    @Test
    void aLongDerivationThatElementsShareStandsOnce() {
        Step wind = Step.input(Value.of(1));
        for (int i = 0; i < 50; i++) {
            wind = Step.calculated(Value.of(i), "wind", List.of(wind));
        }
        List<Step> check = List.of(Step.calculated(Value.of(1), "check", List.of(wind)));
        Calculation calculation = new Calculation();
        assertThat(calculation.next("A", check)).hasSize(52);
        assertThat(calculation.next("B", check))
                .extracting(Calculation.WorkedLine::quotes)
                .containsExactly("A, line 50", "", "");
    }
}
