package org.timbercheck.calc.member;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.timbercheck.calc.Design;
import org.timbercheck.calc.Facts;
import org.timbercheck.calc.combination.Action;
import org.timbercheck.calc.combination.Combiner;
import org.timbercheck.calc.combination.Situation;
import org.timbercheck.calc.frame.BarLoad;
import org.timbercheck.calc.frame.FrameResponse;
import org.timbercheck.calc.loads.SurfaceKinds;
import org.timbercheck.calc.loads.TakeDown;
import org.timbercheck.facts.member.FloorJoist;
import org.timbercheck.formula.Step;
import org.timbercheck.formula.Value;
import org.timbercheck.project.Entry;
import org.timbercheck.standards.Scope;
import org.timbercheck.standards.Trail;

/** A member that we analyse from its spans and loads. */
final class Beam {
    private final String id;
    private final Entry entry;
    private final Scope scope;
    private final Combiner combiner;
    private final BeamModel model;
    private final List<BeamLoad> loads;
    private final ActionLoads cases;
    private final BeamForces forces;

    /** @param weighs whether its own weight is to be added */
    record Loads(List<BeamLoad> across, Map<Action, Step> axial, boolean weighs) {}

    Beam(String id, Entry entry, Scope member, BeamLayout layout, Combiner combiner, Loads given) {
        this.id = id;
        this.entry = entry;
        this.combiner = combiner;
        // A taper runs from end to end of what is analysed; otherwise the timber may be longer than that.
        boolean longer = entry.id().equals(id)
                && !BeamModel.tapers(member)
                && Timber.ask(member, "length").value().number() > layout.length();
        scope = longer ? member : member.with("length", layout.length());
        model = new BeamModel(layout, scope);
        loads = new ArrayList<>(given.across());
        if (given.weighs()) {
            List<Action> acting = loads.stream().map(BeamLoad::action).toList();
            loads.addAll(BeamCases.weight(model, Timber.weightAction(combiner, acting)));
        }
        Map<Action, Step> axial = new LinkedHashMap<>(given.axial());
        axial.values().removeIf(force -> force.value().number() == 0);
        cases = BeamCases.of(model, scope, loads, axial);
        forces = new BeamForces(model, cases, axial, combiner);
    }

    static Beam of(Design design, Entry member) {
        BeamLayout layout = BeamLayout.of(member);
        Combiner combiner = Combiner.of(design, member);
        List<BeamLoad> across = BeamLoads.on(design, member, layout, combiner);
        // A post that takes loads down has its weight among those, along its length.
        Loads loads = new Loads(
                across,
                BeamLoads.axial(design, member, combiner, across),
                member.flagOr("self_weight", true)
                        && !(TakeDown.loads(member)
                                && across.stream()
                                        .noneMatch(load -> load.action().isPermanent())));
        Scope scope = design.scope(member);
        double carried = member.byName(SurfaceKinds.CARRIES.name()).values().stream()
                .mapToDouble(width -> width.value().number())
                .sum();
        if (carried > 0 && !member.has("spacing")) {
            scope = scope.with("spacing", Step.calculated(Value.of(carried), "the width that it carries", List.of()));
        }
        return new Beam(member.id(), member, scope, layout, combiner, loads);
    }

    void addMember(Design design, Facts facts) {
        MemberRegister.of(design).add(new KnownMember(id, entry, scope, forces), facts);
    }

    void addReactions(Facts facts) {
        for (Situation situation : MemberFacts.WITH_REACTIONS) {
            forces.reactions(situation).forEach(states -> facts.add(MemberFacts.reaction(id, scope, states)));
        }
    }

    void addFigures(Facts facts) {
        ForceDiagrams.of(id, model.layout(), forces).forEach(facts::add);
    }

    void addService(double precamber, Facts facts) {
        if (loads.isEmpty()) {
            return;
        }
        Deflections deflections = new Deflections(
                scope,
                combiner.combine(cases.actions(), Situation.CHARACTERISTIC),
                cases.behind(model.stiffness().steps()));
        Map<Action, FrameResponse> responses = new HashMap<>();
        cases.actions().forEach(action -> responses.put(action, model.solver().firstOrder(cases.of(action))));
        List<BeamLayout.Stretch> spans = model.layout().spans();
        for (BeamLayout.Stretch span : spans) {
            double[] positions = IntStream.rangeClosed(0, Deflections.INTERVALS)
                    .mapToDouble(i -> span.at((double) i / Deflections.INTERVALS))
                    .toArray();
            double[] camber = Arrays.stream(positions)
                    .map(x -> (x - span.from()) / span.length())
                    .map(share -> precamber
                            * (!span.isCantilever() ? 4 * share * (1 - share) : spans.size() == 1 ? share * share : 0))
                    .toArray();
            deflections.add(
                    id,
                    scope,
                    new Deflections.Span(span.length(), span.isCantilever(), positions, camber),
                    action -> shape(Objects.requireNonNull(responses.get(action)), positions),
                    facts);
        }
        Scope informed = deflections.informed(scope);
        if (Timber.ask(informed, "is_floor").value().isYes()) {
            spans.forEach(span -> facts.add(new FloorJoist(id, span.isCantilever(), asJoist(informed, span))));
        }
    }

    private double[] shape(FrameResponse response, double[] positions) {
        double known = model.stiffness().missing().isEmpty() ? 1 : Double.NaN;
        return Arrays.stream(positions)
                .map(x -> known * response.deflection(model.barAt(x), x - model.position(model.barAt(x))))
                .toArray();
    }

    /**
     * Each span as a simply supported one. Its permanent load is the uniform one that vibrates alike in a half sine,
     * so that a mass in the middle counts twice and one at a support not at all.
     */
    private Scope asJoist(Scope member, BeamLayout.Stretch span) {
        Trail trail = new Trail();
        double sum = 0;
        for (BeamLoad load : loads) {
            for (int i = 0; load.action().isPermanent() && i < Deflections.INTERVALS; i++) {
                double mode = Math.sin(Math.PI * (i + 0.5) / Deflections.INTERVALS);
                sum += 2
                        * mode
                        * mode
                        * load.load()
                                .between(
                                        span.at((double) i / Deflections.INTERVALS),
                                        span.at((i + 1.0) / Deflections.INTERVALS))
                                .map(BarLoad::total)
                                .orElse(0.0);
            }
            if (load.action().isPermanent()) {
                load.from().forEach(trail::add);
            }
        }
        return member.with("floor_span", span.length())
                .with(
                        "joist_permanent_load",
                        trail.result(sum / span.length(), "permanent loads, weighted by the mode"));
    }
}
