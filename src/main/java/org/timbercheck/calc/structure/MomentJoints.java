package org.timbercheck.calc.structure;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timbercheck.calc.Facts;
import org.timbercheck.calc.combination.Situation;
import org.timbercheck.calc.frame.Diagram;
import org.timbercheck.calc.member.MemberFacts;
import org.timbercheck.facts.structure.MomentJoint;
import org.timbercheck.formula.Step;
import org.timbercheck.formula.Value;
import org.timbercheck.project.Entry;
import org.timbercheck.standards.Scope;

/** The joints that the model makes carry a moment. Their resistance is the project's to show. */
final class MomentJoints {
    private MomentJoints() {}

    /** One end of a bar. */
    private record End(int bar, boolean last) {}

    static void add(Analysis analysis, Facts facts) {
        Structure structure = analysis.structure();
        Entry entry = structure.entry();
        if (Structure.isRegular(entry)) {
            Grid grid = Grid.of(entry);
            List<End> beams = IntStream.range(
                            grid.beam(0, 0), grid.beam(0, grid.storeys().size()))
                    .boxed()
                    .flatMap(bar -> Stream.of(new End(bar, false), new End(bar, true)))
                    .toList();
            List<End> feet = IntStream.range(0, grid.lines())
                    .mapToObj(line -> new End(grid.column(line, 0), false))
                    .toList();
            add(analysis, structure.id() + "/joints", beams, resistance(entry, "joint_resistance"), facts);
            add(analysis, structure.id() + "/bases", feet, resistance(entry, "base_resistance"), facts);
            return;
        }
        List<Entry> bars = NodeByNode.sorted(entry, "bars");
        for (int bar = 0; bar < bars.size(); bar++) {
            Entry own = bars.get(bar);
            List<End> sprung = Stream.of(new End(bar, false), new End(bar, true))
                    .filter(end -> own.has(end.last() ? "end_stiffness" : "start_stiffness"))
                    .toList();
            Entry stated = !own.has("joint_resistance") && StructureFaults.has(entry, "joint_resistance") ? entry : own;
            if (!sprung.isEmpty()) {
                add(
                        analysis,
                        structure.parts().get(bar).id() + "/joints",
                        sprung,
                        resistance(stated, "joint_resistance"),
                        facts);
            }
        }
    }

    private static Step resistance(Entry entry, String key) {
        return entry.step(key)
                .orElse(Step.input(Value.missing(
                        "Supply " + key + " (the design moment resistance, from tests or a calculation).")));
    }

    private static void add(Analysis analysis, String id, List<End> ends, Step resistance, Facts facts) {
        PerCombination states = new PerCombination(analysis, Situation.ULTIMATE);
        for (Situation situation : MemberFacts.STRENGTH) {
            for (Analysis.Solved solved : analysis.under(situation)) {
                double largest = ends.stream()
                        .mapToDouble(end -> moment(analysis, solved, end))
                        .max()
                        .orElse(0);
                if (largest != 0) {
                    states.add(solved.combination(), largest);
                }
            }
        }
        if (!states.isEmpty()) {
            facts.element(id, "joints", "");
            Scope scope = states.over(analysis.structure().scope())
                    .with("moment_resistance", resistance)
                    .with("joint_moment", states.column(0, "the largest in any of these joints"));
            facts.add(new MomentJoint(id, scope));
        }
    }

    private static double moment(Analysis analysis, Analysis.Solved solved, End end) {
        Diagram diagram = solved.response().diagram(end.bar());
        return Math.abs(diagram.at(end.last() ? diagram.length() : 0, true).moment())
                / analysis.structure().parts().get(end.bar()).sharedBy();
    }
}
