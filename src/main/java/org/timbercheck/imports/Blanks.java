package org.timbercheck.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.timbercheck.source.Node;

/** What no export holds, or this one lacks, and the auditor has to fill in. */
final class Blanks {
    private Blanks() {}

    /** @param standIn the basis that was written for want of one, or empty */
    static List<String> of(ImportedProject imported, String standIn) {
        List<String> lines = new ArrayList<>();
        if (!standIn.isEmpty()) {
            lines.add("basis, in project.yaml: " + standIn
                    + " stands there for now. Give the country and the date, and consequence_class.");
        }
        List<Node.Mapping> timber = imported.members().stream()
                .filter(member -> member.get("other_material").isEmpty())
                .toList();
        add(
                lines,
                "grade, or other_material if it is not timber",
                timber,
                member -> member.get("grade").isEmpty());
        add(
                lines,
                "b and h, or diameter",
                timber,
                member -> member.get("b").isEmpty() && member.get("diameter").isEmpty());
        add(
                lines,
                "service_class, and the buckling lengths (buckling_length_y, buckling_length_z, lateral_buckling_length)",
                timber,
                member -> true);
        add(
                lines,
                "forces, which the exports do not give; import a table of forces with the model",
                timber,
                member -> member.get(ImportKinds.STATIONS).isEmpty());
        add(
                lines,
                "forces along the member, since those at the ends cannot pass it",
                timber,
                member ->
                        member.text(ImportKinds.STATIONS).filter("ends"::equals).isPresent());
        timber.stream()
                .flatMap(member -> member.text(ImportKinds.DOUBT).stream())
                .distinct()
                .forEach(doubt -> add(
                        lines,
                        "import_doubt, to be settled and then cleared (" + doubt + ")",
                        timber,
                        member -> member.text(ImportKinds.DOUBT)
                                .filter(doubt::equals)
                                .isPresent()));
        List<String> timeless = imported.plan().labels().entrySet().stream()
                .filter(label -> label.getValue().duration().isEmpty())
                .map(Map.Entry::getKey)
                .toList();
        if (!timeless.isEmpty()) {
            lines.add("duration, in forces.csv or by --duration, for " + NameLinks.some(timeless) + ".");
        }
        List<String> hints = timber.stream()
                .map(member -> member.required("id"))
                .filter(id -> !imported.export().hints(id).isEmpty())
                .map(id -> id + " (" + String.join("; ", imported.export().hints(id)) + ")")
                .toList();
        if (!hints.isEmpty()) {
            lines.add("For the buckling lengths, the model shows: " + NameLinks.some(hints) + ".");
        }
        lines.add("Bearings, notches, holes and joints, which no export holds; or out_of_scope with a reason.");
        return lines;
    }

    private static void add(
            List<String> lines, String what, List<Node.Mapping> members, Predicate<Node.Mapping> lacks) {
        List<String> ids = members.stream()
                .filter(lacks)
                .map(member -> member.required("id"))
                .toList();
        if (!ids.isEmpty()) {
            lines.add(what + ", for " + NameLinks.some(ids) + ".");
        }
    }
}
