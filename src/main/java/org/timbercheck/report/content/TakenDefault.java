package org.timbercheck.report.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.timbercheck.findings.Finding;
import org.timbercheck.formula.Provenance;
import org.timbercheck.formula.Step;
import org.timbercheck.source.Names;

/** An input that the project left out, and whose default went into a finding. */
public record TakenDefault(String symbol, String value, String means, List<String> elements) {
    /** Walks the working of these findings, which come element by element. */
    public static List<TakenDefault> behind(List<Finding> findings) {
        Map<String, TakenDefault> taken = new TreeMap<>(Names.NATURAL_ORDER);
        Map<String, List<Step>> results = new LinkedHashMap<>();
        findings.forEach(finding -> results.computeIfAbsent(finding.element(), any -> new ArrayList<>())
                .addAll(finding.results()));
        results.forEach((element, last) -> {
            for (Step step : Step.inOrder(last)) {
                if (matters(step)) {
                    List<String> elements = taken.computeIfAbsent(
                                    step.name() + " = " + step.display(),
                                    any -> new TakenDefault(
                                            step.name(), step.display(), step.means(), new ArrayList<>()))
                            .elements;
                    if (elements.isEmpty() || !elements.get(elements.size() - 1).equals(element)) {
                        elements.add(element);
                    }
                }
            }
        });
        return List.copyOf(taken.values());
    }

    /** A default that follows from other values is a formula like any other, and stands in the working. */
    private static boolean matters(Step step) {
        return step.citation().provenance() == Provenance.ASSUMED
                && step.uses().isEmpty()
                && !step.value().isMissing();
    }
}
