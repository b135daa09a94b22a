package org.timbercheck.report.content;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.timbercheck.findings.Finding;
import org.timbercheck.findings.Impact;
import org.timbercheck.findings.Origin;
import org.timbercheck.findings.Status;

/** How the reports of a change of edition put things. */
public final class ImpactWording {
    private ImpactWording() {}

    /** Either side: they share the element and the rule. */
    public static Finding either(Impact.Move move) {
        return move.after().or(move::before).orElseThrow();
    }

    public static String turn(Impact.Move move) {
        if (move.newlyFails()) {
            return "newly fails";
        }
        if (move.before().isEmpty() || move.after().isEmpty()) {
            return move.before().isEmpty() ? "new check" : "check dropped";
        }
        if (move.verdictChanged()) {
            return "verdict changed";
        }
        double shift = shift(move);
        return shift > 0 ? "higher" : shift < 0 ? "lower" : "same";
    }

    /** The rise in utilisation; NaN unless both sides have one. */
    public static double shift(Impact.Move move) {
        return utilisation(move.after()).orElse(Double.NaN)
                - utilisation(move.before()).orElse(Double.NaN);
    }

    public static OptionalDouble utilisation(Optional<Finding> side) {
        return side.map(Finding::utilisation).orElse(OptionalDouble.empty());
    }

    public static String cause(Impact.Cause cause) {
        return (cause.isRule() ? "Rule '" + cause.name() + "'" : cause.name()) + ": " + cause.before() + " → "
                + cause.after();
    }

    public static String sentence(Impact impact) {
        List<Impact.Change> changes = impact.projects().stream()
                .flatMap(project -> project.changes().stream())
                .toList();
        int elements =
                impact.projects().stream().mapToInt(Impact.OnProject::elements).sum();
        return "Of " + Wording.count(elements, "element") + ": "
                + changes.stream().filter(Impact.Change::newlyFails).count() + " with a new failure, "
                + changes.stream().filter(Impact.Change::verdictChanged).count() + " with a changed verdict, "
                + changes.size() + " with any change."
                + (impact.refused().isEmpty()
                        ? ""
                        : " " + Wording.count(impact.refused().size(), "project") + " could not be compared.");
    }

    public static String headline(Impact impact) {
        return impact.anythingNewlyFails()
                ? "NEW FAILURES"
                : impact.refused().isEmpty() ? "NONE NEWLY FAIL" : "INCOMPLETE";
    }

    /** For the colour of the headline. */
    public static Status tone(Impact impact) {
        return impact.anythingNewlyFails() ? Status.FAIL : impact.refused().isEmpty() ? Status.PASS : Status.INCOMPLETE;
    }

    public static String title(Impact impact) {
        return impact.projects().size() == 1 && impact.refused().isEmpty()
                ? impact.projects().get(0).project()
                : Wording.count(impact.projects().size() + impact.refused().size(), "project");
    }

    /** One thing that the two sides rest on. A side without it is empty. */
    public record Compared(String label, String before, String after) {}

    public static List<Compared> sides(Impact.OnProject project) {
        Map<String, String> before = side(project.from());
        Map<String, String> after = side(project.to());
        return Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .map(label -> new Compared(label, before.getOrDefault(label, ""), after.getOrDefault(label, "")))
                .toList();
    }

    private static Map<String, String> side(Origin origin) {
        Map<String, String> lines = new LinkedHashMap<>();
        BiConsumer<String, String> add = (label, text) -> lines.merge(label, text, (one, other) -> one + "\n" + other);
        Particular.all(origin, new CitedEditions(origin.editions(), List.of()))
                .forEach(line -> add.accept(line.label(), line.text()));
        Particular.overrides(origin.overrides()).forEach(set -> add.accept("Overrides", set.sentence()));
        return lines;
    }
}
