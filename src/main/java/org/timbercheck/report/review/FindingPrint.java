package org.timbercheck.report.review;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.timbercheck.findings.Finding;
import org.timbercheck.formula.Step;
import org.timbercheck.formula.Value;
import org.timbercheck.source.Hashes;

/** Changes whenever the verdict, the utilisation or an input of a finding does. Workbooks store it. */
public final class FindingPrint {
    /** Far finer than any input, and coarse enough that the order of a sum changes nothing. */
    private static final MathContext FIGURES = new MathContext(8);

    private final Map<Step, String> said = new IdentityHashMap<>();
    private String element = "";

    /** Quickest when the findings of an element come together. */
    public String of(Finding finding) {
        if (!finding.element().equals(element)) {
            said.clear();
            element = finding.element();
        }
        Set<String> inputs = new TreeSet<>();
        for (Step step : finding.working()) {
            if (isInput(step)) {
                inputs.add(said.computeIfAbsent(step, FindingPrint::say));
            }
        }
        String utilisation = finding.utilisation().isPresent()
                ? rounded(finding.utilisation().getAsDouble())
                : "";
        return brief(finding.verdict() + "|" + utilisation + "|" + String.join("|", inputs));
    }

    static String brief(String text) {
        return Hashes.of(text).substring(0, 16);
    }

    /** Forces reach a rule as calculated values, without the inputs behind them. */
    private static boolean isInput(Step step) {
        return !step.citation().provenance().ofTheStandards() && !step.value().isMissing();
    }

    private static String say(Step step) {
        return step.label() + "=" + (step.value() instanceof Value.Num number ? rounded(number.si()) : step.display());
    }

    private static String rounded(double number) {
        return Double.isFinite(number)
                ? new BigDecimal(number, FIGURES).stripTrailingZeros().toString()
                : Double.toString(number);
    }
}
