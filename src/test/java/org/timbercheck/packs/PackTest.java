package org.timbercheck.packs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timbercheck.findings.Finding;
import org.timbercheck.findings.Result;
import org.timbercheck.findings.Verdict;
import org.timbercheck.project.Options;
import org.timbercheck.run.Checker;
import org.timbercheck.source.Hashes;
import org.timbercheck.source.Place;
import org.timbercheck.standards.Basis;
import org.timbercheck.standards.SignOffs;
import org.timbercheck.standards.shelf.Shelf;
import org.timbercheck.testing.Cli;
import org.timbercheck.testing.Folder;
import org.timbercheck.testing.Projects;

class PackTest {
    private static final String BASIS = "standards/en1995-1-1/2004/2-basis.yaml";
    private static final String SECTIONS = "rules/en1995-1-1/2004/6.1-cross-sections.drl";
    private static final String TENSION = "Tension along the grain";
    private static final double AS_BUILT_IN = 100e3 / 20_000 / (0.8 * 14.5 / 1.3);

    @TempDir
    private Path temp;

    private Folder pack() {
        return new Folder(temp.resolve("pack"));
    }

    private Path project() {
        return new Folder(temp).write("project.yaml", """
                basis: EN
                members: [{id: T, grade: C24, b: 100 mm, h: 200 mm, service_class: 1, forces: [{combination: U, duration: medium, N: 100 kN}]}]
                """);
    }

    private Result check() {
        return new Checker(List.of(pack().path())).check(project(), Options.NONE);
    }

    private void copy(String path) {
        pack().write(path, new Folder(Shelf.home()).read(path));
    }

    @Test
    void anExportChangesNothingUntilItIsEdited() {
        assertThat(Cli.run("rules", "export", pack().path()).exit()).isZero();
        assertThat(check().origin().packs().get(0).overrides()).isEmpty();
        pack().edit(BASIS, "solid: 1.3", "solid: 1.43");
        assertThat(Projects.utilisation(check(), "T", TENSION)).isCloseTo(AS_BUILT_IN * 1.1, within(1e-9));
        assertThat(check().origin().packs().get(0).overrides()).containsExactly(BASIS);
        assertThat(Cli.run("rules", "export", pack().path()).exit()).isEqualTo(2);
        assertThat(pack().read(BASIS)).contains("1.43");
    }

    @Test
    void anUneditedFileOfAnOldExportDoesNotShadowACorrectionAndAnEditedOneIsStale() {
        copy(BASIS);
        pack().edit(BASIS, "solid: 1.3", "solid: 0.13");
        pack().write(Shelf.EXPORT_RECORD, BASIS + ": " + Hashes.of(pack().read(BASIS)));
        assertThat(Projects.utilisation(check(), "T", TENSION)).isCloseTo(AS_BUILT_IN, within(1e-9));
        pack().edit(BASIS, "solid: 0.13", "solid: 1.5");
        assertThat(check().origin().packs().get(0).stale()).containsExactly(BASIS);
    }

    @Test
    void aDroppedRuleIsListedAndItsCheckIsNotPassedOver() {
        pack().write(SECTIONS, "// Nothing\n");
        Result result = check();
        assertThat(result.origin().droppedRules()).anyMatch(rule -> rule.startsWith(TENSION));
        assertThat(Projects.finding(result, "T", "Tension").verdict()).isEqualTo(Verdict.NOT_CHECKED);
    }

    @Test
    void aPackAddsACountryWithAFactorAReplacedRuleAndANewRule() {
        Options options = Options.NONE.under(Basis.parse("XX", Place.COMMAND_LINE));
        Checker checker = new Checker(List.of(Path.of("fixtures/example-pack")));
        Result result = checker.check(project(), options);
        assertThat(Projects.utilisation(result, "T", "Tension with a reserve"))
                .isCloseTo(AS_BUILT_IN * 1.5 / 1.3 / 0.9, within(1e-9));
        assertThat(Projects.utilisation(result, "T", "Least width")).isCloseTo(0.4, within(1e-9));
        assertThat(result.findings())
                .noneMatch(finding -> finding.clause().title().equals(TENSION));
        assertThat(CaseRun.of(checker, "annex-XX")).isEqualTo(new CaseRun(2, 0, List.of(), List.of()));
    }

    @Test
    void theTestCommandNamesAMissAndARuleThatNoCaseReaches() {
        pack().write(
                        "rules/en1995-1-1/2004/own.drl",
                        "rule \"Own\" @clause(\"1\") when $m : Member( ) then check.require($m, \"b >= 50 mm\"); end");
        pack().write("rules/en1995-1-1/2004/own.cases.yaml", """
                cases:
                  - name: Wrong
                    basis: EN
                    members: [{id: M}]
                    expect: [{element: M, rule: Member has no ultimate forces, verdict: PASS}]
                """);
        Cli run = Cli.run("rules", "test", "--pack", pack().path(), "--only", "/own.");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out())
                .contains(
                        "own.cases.yaml:5: 'Wrong'",
                        "expected PASS, found NOT_CHECKED",
                        "No case reaches the rule 'Own'",
                        "0 passed, 1 failed");
    }

    @Test
    void aCaseThatCouldNeverFailIsAMiss() {
        pack().write("rules/en1995-1-1/2004/own.cases.yaml", """
                cases:
                  - name: Idle
                    basis: EN
                    members: [{id: M, global_id: abc}]
                    expect:
                      - {element: N, rule: Shear, applies: false}
                      - {element: M, rule: Sheer, applies: false}
                      - {element: M, rule: IFC GlobalId, applies: false}
                """);

        assertThat(Cli.run("rules", "test", "--pack", pack().path(), "--only", "/own.")
                        .out())
                .contains("no element of this id", "no rule of this name", "should not apply, but gives a value");
    }

    @Test
    void aSignOffLetsAFindingPassAndLapsesWhenTheValueChanges() {
        Path project = project();
        Function<Boolean, Finding> strict = withPack -> Projects.finding(
                new Checker(withPack ? List.of(pack().path()) : List.of())
                        .check(project, Options.NONE.requiringVerified(true)),
                "T",
                TENSION);
        assertThat(strict.apply(false).verdict()).isEqualTo(Verdict.NOT_CHECKED);
        assertThat(Cli.run(
                                "rules",
                                "sign-off",
                                project,
                                "--pack",
                                pack().path(),
                                "--by",
                                "The auditor",
                                "--on",
                                "2026-01-05",
                                "--all")
                        .exit())
                .isZero();
        assertThat(pack().read(SignOffs.FOLDER + "2026-01-05-the-auditor.yaml"))
                .contains("gamma_M[solid]")
                .doesNotContain("1.3");
        assertThat(strict.apply(true).verdict()).isEqualTo(Verdict.PASS);
        assertThat(strict.apply(true).working())
                .anyMatch(step -> step.citation().source().equals("verified by The auditor on 2026-01-05"));
        copy(BASIS);
        pack().edit(BASIS, "solid: 1.3", "solid: 1.2");
        assertThat(strict.apply(true).verdict()).isEqualTo(Verdict.NOT_CHECKED);
        assertThat(strict.apply(true).message()).startsWith("Not verified: gamma_M[solid].");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            own.drl  | rule "A" @clause("1") when;; $m : LoadedMember( compresed ) then check.warn($m, "a"); end | 2 | Did you mean 'compressed'
            own.drl  | rule "A" @clause("1") when $m : Member( ) then;; check.require($m, "sigma_c0_d <= f_c_0_d"); end | 2 | Did you mean 'sigma_c_0_d'
            own.drl  | rule "A" @clause("1") when;; $m : Member( value("h") > 150 ) then check.warn($m, "a"); end | 2 | units do not agree
            own.drl  | rule "A" @clause("1") @replaces("Shear") when $m : Member( ) then check.warn($m, "a"); end;;rule "B" @clause("1") @replaces("Shear") when $m : Member( ) then check.warn($m, "a"); end | 2 | own.drl:1 replace 'Shear'
            own.yaml | p: {means: p, clause: "1", provenance: unconfirmed, unit: MPa,;; formula: N / b} | 1 | units do not agree
            own.yaml | p: {means: p, clause: "1", provenance: unconfirmed,;; formula: k_mood} | 2 | Did you mean 'k_mod'
            own.yaml | p: {means: p, clause: "1", provenance: unconfirmed, formula: 2 * p2};;p2: {means: q, clause: "1", provenance: unconfirmed, formula: p} | 2 | circular: p needs p2 needs p
            own.yaml | p: {means: p, clause: "1", provenance: unconfirmed, by: h, bands: [{below: 1 m, value: 1},;; {above: 1 m, value: 2}]} | 2 | leaves a gap
            own.yaml | p: {means: p, clause: "1", provenance: unconfirmed, by: h, bands: [{to: 1 m, value: 1},;; {from: 0.9 m, value: 2}]} | 2 | overlaps
            own.yaml | p: {means: p, clause: "1", value: 1} | 1 | no 'provenance'
            own.yaml | p: {means: p, clause: "1", value: 1, provenance: verified} | 1 | sign-off
            """)
    void aMistakeIsReportedByFileAndLine(String name, String text, int line, String message) {
        pack().write(
                        (name.endsWith("drl") ? "rules" : "standards") + "/en1995-1-1/2004/" + name,
                        text.replace(";;", "\n"));
        Cli run = Cli.run("check", project(), "--json", "--pack", pack().path());
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(name + ":" + line + ": ", message);
    }

    @Test
    void aFileThatNothingWouldReadIsAnError() {
        pack().write("standards/my-values.yaml", "gamma_M: {value: 2}");
        assertThat(Cli.run("rules", "lint", "--pack", pack().path()).err())
                .contains("my-values.yaml: This file is in no edition's folder");
    }
}
