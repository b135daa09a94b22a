package org.timbercheck.report.content;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.timbercheck.findings.Clause;
import org.timbercheck.findings.Exclusion;
import org.timbercheck.findings.Finding;
import org.timbercheck.findings.Impact;
import org.timbercheck.findings.Origin;
import org.timbercheck.findings.Status;

/** How the reports of a change of edition put things. */
public final class ImpactWording {
    private ImpactWording() {}

    public static Clause clause(Impact.Move move) {
        return move.after().or(move::before).orElseThrow().clause();
    }

    /** An element, after its project where there are several. */
    public static String where(Impact impact, Impact.OnProject project, String element) {
        return Wording.joined(": ", impact.projects().size() > 1 ? project.project() : "", element);
    }

    public static String reading(Optional<Impact.Reading> side) {
        return side.map(Impact.Reading::text).orElse("none");
    }

    public static String turn(Impact.Move move) {
        if (move.newlyFails()) {
            return "newly fails";
        }
        if (move.newlyOpen()) {
            return "newly not checked";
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

    /** One a line. */
    public static String causes(List<Impact.Cause> causes) {
        return causes.stream()
                .map(cause -> (cause.isRule() ? "Rule '" + cause.name() + "'" : cause.name()) + ": " + cause.before()
                        + " → " + cause.after())
                .collect(Collectors.joining("\n"));
    }

    public static String sentence(Impact impact) {
        int refused = impact.refused().size();
        boolean scoped = impact.projects().stream()
                .anyMatch(project -> !project.outOfScope().isEmpty());
        return Wording.joined(
                " ",
                impact.projects().isEmpty() ? "" : tally(impact.projects()),
                refused == 0 ? "" : Wording.count(refused, "project") + " could not be compared.",
                scoped ? "Some topics are out of scope." : "");
    }

    public static String tally(List<Impact.OnProject> projects) {
        List<Impact.Change> changes =
                projects.stream().flatMap(project -> project.changes().stream()).toList();
        int elements = projects.stream().mapToInt(Impact.OnProject::elements).sum();
        int shifts = projects.stream()
                .mapToInt(project -> project.information().size())
                .sum();
        String information = shifts == 0 ? "" : " " + Wording.count(shifts, "result") + " without a verdict moved.";
        if (changes.isEmpty()) {
            return shifts == 0 ? "No change." : "No finding moved." + information;
        }
        long open = changes.stream().filter(Impact.Change::newlyOpen).count();
        return "Of " + Wording.count(elements, "element") + ", " + changes.size() + " moved: "
                + changes.stream().filter(Impact.Change::verdictChanged).count() + " with a changed verdict, "
                + (open == 0 ? "" : open + " with something newly not checked, ")
                + changes.stream().filter(Impact.Change::newlyFails).count() + " with a new failure." + information;
    }

    public static String headline(Impact impact) {
        return switch (tone(impact)) {
            case FAIL -> "NEW FAILURES";
            case INCOMPLETE -> "INCOMPLETE";
            case PASS -> "NONE NEWLY FAIL";
        };
    }

    /** A check that can no longer be made may hide a new failure, and so may a project that was not read. */
    public static Status tone(Impact impact) {
        if (impact.anythingNewlyFails()) {
            return Status.FAIL;
        }
        boolean open = impact.projects().stream()
                .flatMap(project -> project.changes().stream())
                .anyMatch(Impact.Change::newlyOpen);
        return open || !impact.refused().isEmpty() ? Status.INCOMPLETE : Status.PASS;
    }

    public static String title(Impact impact) {
        return "Impact on "
                + (impact.projects().size() == 1 && impact.refused().isEmpty()
                        ? impact.projects().get(0).project()
                        : Wording.count(
                                impact.projects().size() + impact.refused().size(), "project"));
    }

    /** One thing that the two sides rest on. A side without it is empty. */
    public record Compared(String label, String before, String after) {}

    public static List<Compared> sides(Impact.OnProject project) {
        Map<String, String> before = side(project.from(), project.outOfScope());
        Map<String, String> after = side(project.to(), project.outOfScope());
        return Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .map(label -> new Compared(label, before.getOrDefault(label, ""), after.getOrDefault(label, "")))
                .toList();
    }

    private static Map<String, String> side(Origin origin, List<Exclusion> outOfScope) {
        Map<String, String> lines = new LinkedHashMap<>();
        BiConsumer<String, String> add = (label, text) -> lines.merge(label, text, (one, other) -> one + "\n" + other);
        Particular.all(origin, new CitedEditions(origin.editions(), List.of()))
                .forEach(line -> add.accept(line.label(), line.text()));
        Particular.overrides(origin.overrides()).forEach(set -> add.accept("Overrides", set.sentence()));
        Particular.outOfScope(outOfScope).forEach(topic -> add.accept("Out of scope", topic.sentence()));
        return lines;
    }
}
