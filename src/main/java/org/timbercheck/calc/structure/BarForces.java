package org.timbercheck.calc.structure;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.timbercheck.calc.combination.Combination;
import org.timbercheck.calc.combination.LoadStates;
import org.timbercheck.calc.combination.Situation;
import org.timbercheck.calc.frame.Diagram;
import org.timbercheck.calc.member.MemberFacts;
import org.timbercheck.calc.member.MemberForces;
import org.timbercheck.calc.member.StateTable;

/** The forces in one bar of a truss or frame, and the buckling length that goes with each combination. */
final class BarForces implements MemberForces {
    private static final List<String> WITH_LENGTH = Stream.concat(
                    MemberFacts.FORCES.stream(), Stream.of(MemberFacts.BUCKLING_LENGTH))
            .toList();

    private final Analysis analysis;
    private final int bar;
    private final BarPart part;
    private final double leastLength;
    private final boolean followsTheFrame;

    /** @param given its buckling length in the plane, or NaN where the project gives none */
    BarForces(Analysis analysis, int bar, double given) {
        this.analysis = analysis;
        this.bar = bar;
        Structure structure = analysis.structure();
        part = structure.parts().get(bar);
        leastLength = Double.isNaN(given) ? structure.frame().clearLength(bar) : given;
        // Second order covers the sway, so that a storey is what is left to buckle. Node by node, a bar may be only a
        // piece of a column, and then only the project can say so.
        boolean covered = analysis.isSecondOrder() && (Structure.isRegular(structure.entry()) || !Double.isNaN(given));
        followsTheFrame = !covered && !structure.frame().bars().get(bar).isPinEnded();
    }

    double leastLength() {
        return leastLength;
    }

    @Override
    public List<LoadStates> states(Situation situation) {
        return states(situation, Diagram::peaks);
    }

    @Override
    public List<LoadStates> at(Situation situation, double x) {
        return states(
                situation,
                diagram -> x > diagram.length()
                        ? List.of()
                        : Stream.of(diagram.at(x, false), diagram.at(x, true))
                                .distinct()
                                .toList());
    }

    private List<LoadStates> states(Situation situation, Function<Diagram, List<Diagram.Cut>> where) {
        StateTable table = new StateTable(situation, followsTheFrame ? WITH_LENGTH : MemberFacts.FORCES);
        for (Analysis.Solved solved : analysis.under(situation)) {
            Combination combination = solved.combination();
            List<Diagram.Cut> cuts = where.apply(solved.response().diagram(bar)).stream()
                    .map(cut -> ofOneColumn(cut, combination))
                    .toList();
            double length = followsTheFrame ? bucklingLength(combination, cuts) : leastLength;
            for (Diagram.Cut cut : cuts) {
                double[] values = {cut.axial(), 0, cut.shear(), 0, cut.moment(), 0, length};
                table.add(combination, cut.x(), followsTheFrame ? values : Arrays.copyOf(values, values.length - 1));
            }
        }
        return table.states(analysis.behind(situation));
    }

    /** An inner column carries a whole strip of floor and its own weight, and shares the bending with the others. */
    private Diagram.Cut ofOneColumn(Diagram.Cut cut, Combination combination) {
        if (part.sharedBy() == 1) {
            return cut;
        }
        double surplus = (part.sharedBy() - 1)
                * part.section().weightPerMetre()
                * (part.heightAbove() - cut.x())
                * combination.factor(analysis.structure().weight());
        return new Diagram.Cut(
                cut.x(), cut.axial() + surplus, cut.shear() / part.sharedBy(), cut.moment() / part.sharedBy());
    }

    /** That of an Euler column which buckles under this bar's force just when the frame does. */
    private double bucklingLength(Combination combination, List<Diagram.Cut> cuts) {
        double compression =
                -cuts.stream().mapToDouble(Diagram.Cut::axial).min().orElse(0);
        if (compression <= 0) {
            return leastLength;
        }
        double critical = analysis.criticalFactor(combination) * compression;
        return Math.max(
                leastLength, Math.PI * Math.sqrt(part.section().rigidity().bending() / critical));
    }
}
