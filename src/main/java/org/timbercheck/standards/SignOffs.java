package org.timbercheck.standards;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.timbercheck.formula.Citation;
import org.timbercheck.formula.Provenance;
import org.timbercheck.formula.Step;
import org.timbercheck.source.Node;
import org.timbercheck.source.Place;
import org.timbercheck.source.Problems;
import org.timbercheck.standards.shelf.PackFile;
import org.timbercheck.standards.shelf.Shelf;

/** The values that auditors have verified against the licensed text, from {@code standards/sign-off/}. */
public record SignOffs(Map<String, Mark> byFingerprint) {
    public static final String FOLDER = "standards/sign-off/";

    /**
     * One sign-off.
     *
     * @param fingerprint of the value as it stood then, so that the mark lapses when the value changes
     */
    public record Mark(String value, String edition, String fingerprint, String by, LocalDate on, Place place) {}

    static SignOffs read(Shelf shelf) {
        Problems problems = new Problems();
        Map<String, Mark> marks = new LinkedHashMap<>();
        for (PackFile file : shelf.under(FOLDER, ".yaml")) {
            problems.attempt(() -> file.yaml()
                    .items()
                    .forEach(item -> problems.attempt(() -> {
                        Node.Mapping keys = item.mapping().only(List.of("value", "edition", "fingerprint", "by", "on"));
                        Mark mark = new Mark(
                                keys.required("value"),
                                keys.text("edition").orElse(""),
                                keys.required("fingerprint"),
                                keys.required("by"),
                                Basis.date(keys.required("on"), item.place()),
                                item.place());
                        marks.put(mark.fingerprint(), mark);
                    })));
        }
        problems.stopIfAny();
        return new SignOffs(marks);
    }

    /** The step as verified, if its value has been signed off as it now stands. */
    Step applyTo(Step step) {
        Citation citation = step.citation();
        if (byFingerprint.isEmpty() || !citation.provenance().ofTheStandards()) {
            return step;
        }
        Mark mark = byFingerprint.get(step.fingerprint());
        if (mark != null) {
            return step.cited(citation.with(Provenance.VERIFIED, "verified by " + mark.by() + " on " + mark.on()));
        }
        String name = nameOf(step);
        return byFingerprint.values().stream()
                .filter(old -> old.value().equals(name) && old.edition().equals(citation.edition()))
                .findFirst()
                .map(old -> step.cited(citation.with(
                        citation.provenance(),
                        (citation.source() + " (changed since " + old.by() + " verified it on " + old.on() + ")")
                                .strip())))
                .orElse(step);
    }

    /** As a mark names it: {@code EN 1995-1-1/gamma_M[solid]}. */
    public static String nameOf(Step step) {
        return step.citation().standard() + "/" + step.name();
    }
}
