package org.timbercheck.report.content;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.timbercheck.findings.Finding;
import org.timbercheck.findings.Information;
import org.timbercheck.findings.Origin;
import org.timbercheck.findings.Result;
import org.timbercheck.formula.Step;

/** The editions of a basis, parted into those that a result cites and the rest. */
public record CitedEditions(List<Origin.Edition> cited, List<Origin.Edition> others) {
    public static CitedEditions of(Result result) {

        Set<String> standards = new HashSet<>();
        List<Step> results = new ArrayList<>();
        for (Finding finding : result.findings()) {
            standards.add(finding.clause().standard());
            results.addAll(finding.results());
        }
        for (Information item : result.information()) {
            standards.add(item.clause().standard());
            results.addAll(item.results());
        }
        Step.inOrder(results).forEach(step -> standards.add(step.citation().standard()));
        List<Origin.Edition> all = result.origin().editions();
        return new CitedEditions(
                all.stream().filter(one -> standards.contains(one.standard())).toList(),
                all.stream().filter(one -> !standards.contains(one.standard())).toList());
    }

    public static String listed(List<Origin.Edition> editions) {
        return editions.stream()
                .map(one -> one.standard() + " " + Particular.editionOf(one))
                .collect(Collectors.joining("; "));
    }

    /** One line for those that are not cited, if there are any. */
    public List<Particular> rest() {
        return others.isEmpty() ? List.of() : List.of(new Particular("In the basis, not cited", listed(others)));
    }
}
