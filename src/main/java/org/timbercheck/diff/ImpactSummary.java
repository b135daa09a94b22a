package org.timbercheck.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.timbercheck.findings.Finding;
import org.timbercheck.findings.Impact;
import org.timbercheck.report.Screen;
import org.timbercheck.units.Numbers;

/** An impact in a few lines for the terminal. */
public final class ImpactSummary {
    private static final int MOST_CHANGES = 25;
    private static final int MOST_CAUSES = 4;

    private ImpactSummary() {}

    public static List<String> lines(Impact impact) {
        List<String> lines = new ArrayList<>();
        int shown = 0;
        for (Impact.OnProject project : impact.projects()) {
            List<Impact.Change> changes = project.changes();
            lines.add(project.project() + ": " + project.before() + " under "
                    + project.from().basis() + ", " + project.after() + " under "
                    + project.to().basis() + ". "
                    + (changes.isEmpty()
                            ? "No change."
                            : "Of " + project.elements() + " elements, " + changes.size() + " moved, "
                                    + changes.stream()
                                            .filter(Impact.Change::verdictChanged)
                                            .count() + " with a changed verdict and "
                                    + changes.stream()
                                            .filter(Impact.Change::newlyFails)
                                            .count() + " with a new failure."));
            for (Impact.Change change : changes.subList(0, Math.min(changes.size(), MOST_CHANGES - shown))) {
                shown++;
                add(change.element(), change.shown(), lines);
                change.moves().stream()
                        .filter(move -> move.newlyFails()
                                && !move.after()
                                        .map(Finding::id)
                                        .equals(change.shown().after().map(Finding::id)))
                        .limit(1)
                        .forEach(move -> add(change.element(), move, lines));
            }
        }
        int all = impact.projects().stream()
                .mapToInt(project -> project.changes().size())
                .sum();
        if (all > shown) {
            lines.add("  and " + (all - shown) + " more in the workbook");
        }
        return lines.stream().map(Screen::harmless).toList();
    }

    private static void add(String element, Impact.Move move, List<String> lines) {
        String clauses = Stream.of(move.before(), move.after())
                .flatMap(Optional::stream)
                .map(finding ->
                        finding.clause().title() + ", " + finding.clause().citation())
                .distinct()
                .collect(Collectors.joining(" -> "));
        lines.add("  " + element + "  " + outcome(move.before()) + " -> " + outcome(move.after()) + "  " + clauses);
        move.causes().stream().limit(MOST_CAUSES).forEach(cause -> lines.add("      " + cause));
    }

    private static String outcome(Optional<Finding> finding) {
        return finding.map(found -> found.verdict()
                        + (found.utilisation().isPresent()
                                ? " " + Numbers.utilisation(found.utilisation().getAsDouble())
                                : ""))
                .orElse("no finding");
    }
}
