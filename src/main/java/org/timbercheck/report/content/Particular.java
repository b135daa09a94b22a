package org.timbercheck.report.content;

import java.util.ArrayList;
import java.util.List;
import org.timbercheck.findings.Exclusion;
import org.timbercheck.findings.Origin;
import org.timbercheck.standards.shelf.Pack;

/** One labelled line of what a report rests on. */
public record Particular(String label, String text) {
    private static final int HASH_SHOWN = 12;

    public String sentence() {
        return label + ": " + text;
    }

    public static String basis(Origin origin) {
        return origin.basis() + " (" + origin.jurisdiction() + ", editions in force on " + origin.date() + ")";
    }

    private static List<Particular> editions(List<Origin.Edition> editions) {
        return editions.stream()
                .map(used -> new Particular(
                        used.standard(), Wording.joined(". ", editionOf(used), used.title(), used.note())))
                .toList();
    }

    /** "2004+A2, with FI 2007". */
    public static String editionOf(Origin.Edition used) {
        return Wording.joined(", with ", used.edition(), used.annex());
    }

    public static List<Particular> inputs(Origin origin) {
        return origin.inputs().stream()
                .map(file -> new Particular(file.name(), "SHA-256 " + file.sha256()))
                .toList();
    }

    /** "project.yaml (3f2a91c07b44)". */
    public static List<String> briefInputs(Origin origin) {
        return origin.inputs().stream()
                .map(file -> file.name() + " ("
                        + file.sha256()
                                .substring(0, Math.min(HASH_SHOWN, file.sha256().length())) + ")")
                .toList();
    }

    /** Each pack and what it changes; empty where only the built-in rules and standards were used. */
    public static List<Particular> packs(Origin origin) {
        List<Particular> lines = new ArrayList<>();
        for (Pack pack : origin.packs()) {
            lines.add(new Particular("Packs", pack.name() + ", SHA-256 " + pack.sha256()));
            listed("It adds", pack.adds(), lines);
            listed("It overrides", pack.overrides(), lines);
            listed("Stale (changed in timbercheck since the export)", pack.stale(), lines);
        }
        listed("Built-in rules dropped", origin.droppedRules(), lines);
        return lines;
    }

    /** All of the above, for a report that has room for one list only. */
    public static List<Particular> all(Origin origin, CitedEditions editions) {
        List<Particular> lines = new ArrayList<>();
        lines.add(new Particular("Basis", basis(origin)));
        lines.addAll(editions(editions.cited()));
        lines.addAll(editions.rest());
        lines.addAll(inputs(origin));
        lines.addAll(origin.packs().isEmpty() ? List.of(new Particular("Packs", "None")) : packs(origin));
        lines.add(new Particular("Program", program(origin)));
        return lines;
    }

    /** The same with the overrides and the scope, in few lines and under few labels, for one of many projects. */
    public static List<Particular> briefly(Origin origin, List<Exclusion> outOfScope) {
        List<Particular> lines = new ArrayList<>();
        outOfScope(outOfScope).forEach(topic -> lines.add(new Particular("Out of scope", topic.sentence())));
        overrides(origin.overrides()).forEach(set -> lines.add(new Particular("Override", set.sentence())));
        inputs(origin).forEach(file -> lines.add(new Particular("Input", file.sentence())));
        lines.add(new Particular("Basis", basis(origin)));
        lines.add(new Particular("Editions", CitedEditions.listed(origin.editions())));
        lines.addAll(packs(origin));
        lines.add(new Particular("Program", program(origin)));
        return lines;
    }

    public static String program(Origin origin) {
        return "timbercheck " + origin.version() + (origin.verifiedOnly() ? ", passing only on verified values" : "");
    }

    public static List<Particular> overrides(List<Origin.Replaced> overrides) {
        return overrides.stream()
                .map(set -> new Particular(whom(set.element()), set.name() + " = " + set.value()))
                .toList();
    }

    public static List<Particular> outOfScope(List<Exclusion> topics) {
        return topics.stream()
                .map(topic -> new Particular(Wording.joined(", for ", topic.topic(), topic.element()), topic.reason()))
                .toList();
    }

    public static String whom(String element) {
        return element.isEmpty() ? "Whole project" : element;
    }

    private static void listed(String label, List<String> names, List<Particular> lines) {
        if (!names.isEmpty()) {
            lines.add(new Particular(label, String.join(", ", names)));
        }
    }
}
