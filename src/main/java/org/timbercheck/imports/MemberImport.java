package org.timbercheck.imports;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.timbercheck.imports.export.ExportedMember;
import org.timbercheck.imports.export.ExportedSection;
import org.timbercheck.source.Names;
import org.timbercheck.source.Node;
import org.timbercheck.units.Numbers;
import org.timbercheck.units.Quantities;
import org.timbercheck.units.Unit;

/** Makes the entry of one exported member, under whatever the auditor has said of it. */
final class MemberImport {
    private static final double SAME_SIZE = 0.01;
    private static final List<String> SIZES = List.of("b", "h", "diameter");

    private static final Set<String> REPORTED =
            Set.of("b", "h", "diameter", "grade", ImportKinds.STATIONS, ImportKinds.DOUBT);

    private final ExportedMember member;
    private final Node.Mapping stated;
    private final Set<String> doubts = new LinkedHashSet<>();
    private final List<String> remarks = new ArrayList<>();
    private final NodeBuilder entry;

    /** @param inTable the same member as its table of forces describes it */
    MemberImport(ExportedMember member, Optional<ExportedMember> inTable, Optional<Node.Mapping> stated) {
        this.member = member;
        this.stated = stated.orElse(new Node.Mapping(List.of(), member.place()));
        entry = new NodeBuilder(member.place()).text("id", member.id());
        inTable.filter(other -> differ(other.length(), member.length())
                        || differ(other.section().b(), member.section().b())
                        || differ(other.section().h(), member.section().h()))
                .ifPresent(
                        other -> doubts.add("Its length or section in the table of forces is not that of the model."));
    }

    double length() {
        return stated.get("length").orElse(null) instanceof Node.Scalar typed
                ? Quantities.read(typed, "length", Unit.of("m"))
                : member.length();
    }

    void doubt(Collection<String> reasons) {
        doubts.addAll(reasons);
    }

    /** Adds to the notes what it assumed of the grade, and where the auditor's values differ from the export's. */
    Node.Mapping build(String origin, Optional<String> stations, String onCases, Vocabulary words, Set<String> notes) {
        boolean other = member.material().isOther() && stated.get("grade").isEmpty();
        if (other) {
            entry.text("other_material", member.material().words());
        } else {
            grade(words, notes);
            section();
        }
        entry.number("length", member.length() > 0 ? member.length() : Double.NaN, "m")
                .text("storey", member.storey())
                .text(ImportKinds.GLOBAL_ID, member.globalId())
                .text(ImportKinds.ORIGIN, origin)
                .text(ImportKinds.STATIONS, stations.orElse(""));
        if (!other) {
            entry.text(ImportKinds.DOUBT, String.join(" ", doubts))
                    .text(ImportKinds.REMARK, (onCases + " " + String.join(" ", remarks)).strip());
        }
        Node.Mapping built = entry.build();
        for (Node.Field field : stated.fields()) {
            built.get(field.key())
                    .filter(old -> REPORTED.contains(field.key()) && !isSame(field.key(), old, field.value()))
                    .ifPresent(old -> notes.add(overruling(field.key(), (Node.Scalar) old)));
            built = built.with(field.key(), field.value());
        }
        return built;
    }

    /** The project's word also holds for each revised export, so a doubt that is new there must still be seen. */
    private String overruling(String key, Node.Scalar exported) {
        return ImportKinds.DOUBT.equals(key)
                ? "The project sets aside this doubt about " + member.id() + ": " + exported.text()
                : "The project's " + key + " of " + member.id() + " overrules the export's "
                        + (exported.text() + " " + exported.unit()).strip() + ".";
    }

    private void grade(Vocabulary words, Set<String> notes) {
        String name = member.material().name();
        if (name.isEmpty()
                || stated.get("grade").isPresent()
                || stated.get("other_material").isPresent()) {
            words.gradeIn(name)
                    .filter(any -> stated.get("grade").isPresent())
                    .ifPresent(grade -> entry.text("grade", grade.name()));
            return;
        }
        Vocabulary.Grade grade = words.gradeIn(name).orElse(null);
        if (grade == null) {
            doubts.add("Its material '" + name
                    + "' is not a timber grade of this basis. Give its grade or other_material.");
            return;
        }
        entry.text("grade", grade.name());
        String taken = "The grade '" + name + "' was taken as " + grade.name() + " of " + grade.standard() + ".";
        remarks.add(taken);
        notes.add(taken);
        if (!member.material().isTimber() && grade.name().matches("C\\d+")) {
            doubts.add("The export does not say whether " + name
                    + " is timber or concrete. Give its grade or other_material.");
        }
    }

    private void section() {
        ExportedSection section = member.section();
        entry.number("b", section.b(), "mm")
                .number("h", section.h(), "mm")
                .number("diameter", section.diameter(), "mm");
        if (!section.isSolid()
                && !section.name().isEmpty()
                && SIZES.stream().noneMatch(key -> stated.get(key).isPresent())) {
            doubts.add("It has " + (section.name().startsWith("a ") ? "" : "the section ") + section.name()
                    + ", and only straight solid rectangles and circles are imported. Describe it by its keys.");
        }
    }

    private static boolean isSame(String key, Node exported, Node typed) {
        if (!(typed instanceof Node.Scalar given) || !SIZES.contains(key)) {
            return Names.fold(exported.text()).equals(Names.fold(typed.text()));
        }
        return Numbers.compare(
                        Quantities.read((Node.Scalar) exported, key, Unit.of("mm")),
                        Quantities.read(given, key, Unit.of("mm")))
                == 0;
    }

    private static boolean differ(double one, double other) {
        return Math.abs(one / other - 1) > SAME_SIZE;
    }
}
