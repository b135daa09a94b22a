package org.timbercheck.dialect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.timbercheck.findings.Finding;
import org.timbercheck.findings.Result;
import org.timbercheck.findings.Verdict;
import org.timbercheck.project.Options;
import org.timbercheck.run.Checker;
import org.timbercheck.testing.Folder;
import org.timbercheck.testing.Projects;

/** Joins, absence, sums and chains, and that none of them falls silent on a missing value. */
class RuleLanguageTest {
    private static final String RULES = """
            rule "Sum" @clause("1")
            when
                $b : Building( )
                accumulate( $m : Member( timber ); $area : sum($m.value("b * h / 1 mm2")), $n : count($m); $n > 0 )
            then
                check.derive($b, "net_area", $area, "mm2");
            end

            rule "Share" @clause("2")
            when
                $m : Member( timber )
                $d : Derived( name == "net_area" )
            then
                check.require($m, "b * h <= net_area / 2", $d).saying("All have {net_area}.");
            end

            rule "None is wider" @clause("3")
            when
                $m : Member( $id : element )
                not Member( element != $id, value("b / 1 mm") > $m.value("b / 1 mm") )
            then
                check.require($m, "b <= 1 m");
            end

            rule "Only hogging" @clause("4")
            when
                $m : LoadedMember( holds("My < 0"), situation in ("ultimate", "accidental") )
            then
                check.require($m, "abs(My) <= 4 kNm");
                check.advise($m, "abs(My) <= 1 kNm", "Large.");
            end

            rule "Doubtful" @clause("5")
            when
                $m : Member( text("grade") == "C14" )
            then
                check.doubt($m, "The grade is in doubt.");
            end
            """;
    private static final String FORCES =
            "forces: [{combination: A, duration: short, My: 9 kNm}, {combination: B, duration: short, My: -0.5 kNm}]";

    @TempDir
    private static Path temp;

    private static Checker checker;

    @BeforeAll
    static void writePack() {
        new Folder(temp).write("rules/en1995-1-1/2004/own.drl", RULES);
        checker = new Checker(List.of(temp));
    }

    private static Result check(String second) {
        return checker.run(
                        Projects.document(
                                "basis: EN\ndefaults: {grade: C24, h: 300 mm, service_class: 1}\nmembers: [{id: A, b: 100 mm, "
                                        + FORCES + "}, {id: B, " + second + "}]"),
                        Options.NONE)
                .result();
    }

    @Test
    void aDerivedSumIsHandedToALaterRule() {
        Result result = check("b: 300 mm");
        assertThat(Projects.utilisation(result, "A", "Share")).isCloseTo(0.5, within(1e-12));
        assertThat(Projects.finding(result, "B", "Share").verdict()).isEqualTo(Verdict.FAIL);
        assertThat(Projects.finding(result, "B", "Share").message()).isEqualTo("All have 120000 mm2.");
    }

    @Test
    void absenceIsJudgedAcrossElements() {
        assertThat(check("b: 300 mm").findings().stream()
                        .filter(finding -> finding.clause().title().equals("None is wider")))
                .extracting(Finding::element)
                .containsExactly("B");
    }

    @Test
    void aMissingValueUnderNotOrAccumulateIsReported() {
        Result result = check("length: 1 m");
        for (String title : List.of("Share", "None is wider")) {
            assertThat(Projects.finding(result, "A", title).verdict()).as(title).isEqualTo(Verdict.NOT_CHECKED);
            assertThat(Projects.finding(result, "A", title).message()).contains("Supply b");
        }
    }

    @Test
    void aFactIsSplitWhereAConditionVaries() {
        Finding finding = Projects.finding(check("b: 300 mm"), "A", "Only hogging");
        assertThat(finding.combination()).isEqualTo("B");
        assertThat(finding.utilisation()).hasValueCloseTo(0.125, within(1e-12));
    }

    @Test
    void aDoubtLetsNothingOnItsElementPass() {
        Result result = check("b: 300 mm, grade: C14, " + FORCES);
        assertThat(result.element("B").orElseThrow().findings())
                .extracting(Finding::verdict)
                .contains(Verdict.FAIL)
                .doesNotContain(Verdict.PASS);
        assertThat(Projects.finding(result, "B", "Bending about y").utilisation())
                .isPresent();
        assertThat(Projects.finding(result, "A", "Bending about y").verdict()).isEqualTo(Verdict.PASS);
    }
}
