package org.timbercheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.timbercheck.findings.Element;
import org.timbercheck.findings.Exclusion;
import org.timbercheck.findings.Result;
import org.timbercheck.findings.Status;
import org.timbercheck.findings.Verdict;
import org.timbercheck.testing.Projects;

class CompletenessTest {
    private static final String TIE =
            "basis: EN\nmembers: [{id: T, grade: C24, b: 45 mm, h: 145 mm, service_class: 1, forces: [{combination: U, duration: medium, N: 5 kN}]}]\n";
    private static final String REST_OUT =
            "out_of_scope: {stability: a, joints: b, fire: c, foundations: d, robustness: e}\n";

    @Test
    void oneSoundMemberDoesNotMakeABuildingPass() {
        Result result = Projects.check(TIE);
        assertThat(result.element("T").orElseThrow().status()).isEqualTo(Status.PASS);
        assertThat(result.status()).isEqualTo(Status.INCOMPLETE);
        assertThat(result.element("building").orElseThrow().findings())
                .extracting(finding -> finding.clause().topic())
                .containsExactlyInAnyOrder("stability", "joints", "fire", "foundations", "robustness");
    }

    @Test
    void whatIsOutOfScopeIsListedWithItsReason() {
        Result result = Projects.check(TIE + REST_OUT);
        assertThat(result.status()).isEqualTo(Status.PASS);
        assertThat(result.outOfScope())
                .contains(new Exclusion("foundations", "", "d", List.of("building: Foundations")));
    }

    @Test
    void outOfScopeHidesNoFailure() {
        assertThat(Projects.check(TIE.replace("5 kN", "500 kN") + "out_of_scope: {strength: not ours}")
                        .status())
                .isEqualTo(Status.FAIL);
    }

    @Test
    void aProjectWithNothingInItDoesNotPass() {
        assertThat(Projects.check("basis: EN\n" + REST_OUT).status()).isEqualTo(Status.INCOMPLETE);
    }

    @Test
    void anElementThatNoRuleSpeaksOfIsReported() {
        Result result = Projects.check(TIE + REST_OUT + "bearings: [{id: K, bearing_support: discrete}]");
        assertThat(Projects.finding(result, "K", "No rule applies").verdict()).isEqualTo(Verdict.NOT_CHECKED);
    }

    @Test
    void aPassingClauseNeverHidesAnUncheckedOne() {
        Element strut =
                Projects.check(TIE.replace("5 kN", "-5 kN")).element("T").orElseThrow();
        assertThat(strut.governing().verdict()).isEqualTo(Verdict.PASS);
        assertThat(strut.status()).isEqualTo(Status.INCOMPLETE);
    }

    @Test
    void aFindingSaysWhichRecalledValuesItRestsOn() {
        Result result = Projects.check(TIE.replace("EN", "FI@2016-06-01").replace("C24", "GL30c"));
        assertThat(Projects.finding(result, "T", "Tension along the grain").message())
                .isEqualTo("Rests on unconfirmed values: gamma_M[glulam].");
    }
}
