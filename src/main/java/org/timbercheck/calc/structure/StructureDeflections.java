package org.timbercheck.calc.structure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.timbercheck.calc.Facts;
import org.timbercheck.calc.combination.Action;
import org.timbercheck.calc.combination.Situation;
import org.timbercheck.calc.frame.Diagram;
import org.timbercheck.calc.frame.FrameNode;
import org.timbercheck.calc.frame.FrameResponse;
import org.timbercheck.calc.frame.FrameSolver;
import org.timbercheck.calc.frame.PlaneFrame;
import org.timbercheck.calc.frame.Restraint;
import org.timbercheck.calc.member.Deflections;
import org.timbercheck.standards.Scope;

/** The deflection of each bar between its ends, and of a truss or frame between its supports. */
final class StructureDeflections {
    private final Structure structure;
    private final Deflections deflections;
    private final Map<Action, FrameResponse> real;
    private final Map<Action, FrameResponse> withoutSlip;
    private final Facts facts;

    private StructureDeflections(Analysis analysis, Facts facts) {
        this.facts = facts;
        structure = analysis.structure();
        deflections = new Deflections(
                structure.scope(),
                analysis.combinations(Situation.CHARACTERISTIC),
                structure.loads().behind(structure.stiffness().steps()));
        real = responses(analysis.service());
        withoutSlip =
                structure.hasSprings() ? responses(structure.solver(structure.withSprings(Restraint.RIGID))) : real;
    }

    /** @return the structure's scope, which then knows what kinds of load it carries */
    static Scope add(Analysis analysis, Facts facts) {
        StructureDeflections found = new StructureDeflections(analysis, facts);
        found.addBars();
        if (!Structure.isRegular(found.structure.entry())) {
            found.addSpans();
        }
        return found.deflections.informed(found.structure.scope());
    }

    private Map<Action, FrameResponse> responses(FrameSolver solver) {
        return structure.loads().actions().stream()
                .collect(Collectors.toMap(
                        action -> action,
                        action -> solver.firstOrder(
                                structure.known(structure.loads().of(action)))));
    }

    private void addBars() {
        PlaneFrame frame = structure.frame();
        for (int index = 0; index < frame.bars().size(); index++) {
            int bar = index;
            BarPart part = structure.parts().get(bar);
            boolean straight = frame.bars().get(bar).isPinEnded()
                    && structure.loads().actions().stream()
                            .flatMap(action -> structure.loads().of(action).on(bar).stream())
                            .allMatch(load -> load.across() == 0);
            if (part.section().timber() && !straight) {
                double length = frame.clearLength(bar);
                double[] positions = IntStream.rangeClosed(0, Deflections.INTERVALS)
                        .mapToDouble(i -> length * i / Deflections.INTERVALS)
                        .toArray();
                // Sagging is positive whichever way the bar is drawn.
                double down = frame.cos(bar) < 0 ? -1 : 1;
                Scope scope = part.section().scope();
                add(
                        part.id(),
                        Math.abs(frame.sin(bar)) > Math.abs(5 * frame.cos(bar))
                                ? scope.with("member_use", "wall")
                                : scope,
                        Deflections.Span.straight(length, false, positions),
                        response -> {
                            Diagram diagram = response.diagram(bar);
                            return Arrays.stream(positions)
                                    .map(x -> down * diagram.bow(x))
                                    .toArray();
                        });
            }
        }
    }

    /** The nodes between two supports are a span, and those past the last one a cantilever. */
    private void addSpans() {
        List<FrameNode> nodes = structure.frame().nodes();
        DoubleSummaryStatistics reach = nodes.stream().mapToDouble(FrameNode::x).summaryStatistics();
        double[] held = Arrays.stream(structure.supports())
                .mapToDouble(node -> nodes.get(node).x())
                .distinct()
                .toArray();
        // The whole creeps as its first timber does; all the bars of one structure share a climate.
        Optional<Scope> timber = structure.parts().stream()
                .map(BarPart::section)
                .filter(BarSection::timber)
                .findFirst()
                .map(BarSection::scope);
        boolean slipKnown = structure.frame().bars().stream()
                .noneMatch(bar -> bar.isPinEnded() && bar.start().axial() == Restraint.RIGID);
        for (int gap = 0; gap <= held.length && timber.isPresent(); gap++) {
            double from = gap == 0 ? reach.getMin() : held[gap - 1];
            double to = gap == held.length ? reach.getMax() : held[gap];
            int[] within = IntStream.range(0, nodes.size())
                    .filter(node ->
                            nodes.get(node).x() >= from && nodes.get(node).x() <= to)
                    .boxed()
                    .sorted(Comparator.comparingDouble(node -> nodes.get(node).x()))
                    .mapToInt(Integer::intValue)
                    .toArray();
            double[] positions = Arrays.stream(within)
                    .mapToDouble(node -> nodes.get(node).x())
                    .toArray();
            if (Arrays.stream(positions).anyMatch(x -> Arrays.binarySearch(held, x) < 0)) {
                add(
                        structure.id(),
                        timber.get().with("slip_known", slipKnown),
                        Deflections.Span.straight(to - from, gap == 0 || gap == held.length, positions),
                        response ->
                                Arrays.stream(within).mapToDouble(response::sag).toArray());
            }
        }
    }

    private void add(String id, Scope scope, Deflections.Span span, Function<FrameResponse, double[]> shape) {
        deflections.addWithSlip(
                id,
                scope,
                span,
                action -> new Deflections.Shape(
                        shape.apply(Objects.requireNonNull(real.get(action))),
                        shape.apply(Objects.requireNonNull(withoutSlip.get(action)))),
                facts);
    }
}
