package org.timbercheck.report.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.timbercheck.findings.Finding;
import org.timbercheck.findings.Verdict;

/** One reason why checks were not made, or gave a warning, with all the findings that have it. */
public record OpenCause(String message, List<Finding> findings) {
    /** The cause of the most findings comes first. */
    public static List<OpenCause> of(Verdict verdict, List<Finding> findings) {
        Map<String, List<Finding>> byMessage = new LinkedHashMap<>();
        for (Finding finding : findings) {
            if (finding.verdict() == verdict) {
                byMessage
                        .computeIfAbsent(Wording.cause(finding), any -> new ArrayList<>())
                        .add(finding);
            }
        }
        return byMessage.entrySet().stream()
                .map(cause -> new OpenCause(cause.getKey(), cause.getValue()))
                .sorted(Comparator.comparingInt(cause -> -cause.findings.size()))
                .toList();
    }

    public List<String> elements() {
        return findings.stream().map(Finding::element).distinct().toList();
    }

    public List<String> checks() {
        return findings.stream()
                .map(finding -> finding.clause().title())
                .distinct()
                .toList();
    }
}
