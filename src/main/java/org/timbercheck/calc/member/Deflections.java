package org.timbercheck.calc.member;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timbercheck.calc.Facts;
import org.timbercheck.calc.combination.Action;
import org.timbercheck.calc.combination.Combination;
import org.timbercheck.calc.combination.LoadStates;
import org.timbercheck.calc.combination.Situation;
import org.timbercheck.facts.member.Deflection;
import org.timbercheck.formula.Step;
import org.timbercheck.formula.Value;
import org.timbercheck.standards.Scope;

/** Turns the deflected shapes of one span into a fact, with the parts that creep and the limits are made from. */
public final class Deflections {
    /** So many intervals miss the peak of a smooth shape by less than a thousandth. */
    public static final int INTERVALS = 40;

    private static final List<String> COLUMNS =
            List.of("w_inst", "w_permanent", "w_leading", "w_lasting", "w_frequent", "camber_here");

    /**
     * One span.
     *
     * @param camber built into it at each position, or nothing
     */
    public record Span(double length, boolean cantilever, double[] positions, double[] camber) {
        public static Span straight(double length, boolean cantilever, double[] positions) {
            return new Span(length, cantilever, positions, new double[positions.length]);
        }
    }

    private record Shares(Step lasting, Step frequent) {}

    private final Map<Action, Shares> shares = new HashMap<>();
    private final Map<Action, List<Step>> behind = new HashMap<>();
    private final List<Combination> combinations;
    private final Map<String, Step> carried;

    /** @param loads what the deflection under each action rests on */
    public Deflections(Scope scope, List<Combination> characteristic, Map<Action, List<Step>> loads) {
        combinations = characteristic;
        loads.forEach((action, steps) -> {
            Shares own =
                    new Shares(Timber.ask(scope, action, "lasting_share"), Timber.ask(scope, action, "frequent_share"));
            shares.put(action, own);
            Step shown = Timber.named(own.lasting(), "lasting_share of " + action.id(), "the share that creeps", "");
            behind.put(action, Stream.concat(steps.stream(), Stream.of(shown)).toList());
        });
        carried = carried(scope, loads.keySet());
    }

    /** What it carries, from which the standards tell a floor from a roof where the project does not say. */
    private static Map<String, Step> carried(Scope scope, Set<Action> actions) {
        List<Action> variable =
                actions.stream().filter(action -> !action.isPermanent()).toList();
        boolean floor = variable.stream()
                .anyMatch(action ->
                        Timber.ask(scope, action, "loads_a_floor").value().isYes());
        return Map.of(
                "carries_floor_load", Step.input(Value.of(floor)),
                "carries_variable_load", Step.input(Value.of(!variable.isEmpty())));
    }

    /** A scope that knows what kinds of load the member carries. */
    public Scope informed(Scope member) {
        return member.withAll(carried);
    }

    /** @param shapes the deflection at each position under each action */
    public void add(String id, Scope member, Span span, Function<Action, double[]> shapes, Facts facts) {
        Map<Action, double[]> known = new HashMap<>();
        StateTable table = new StateTable(Situation.CHARACTERISTIC, COLUMNS);
        for (Combination combination : combinations) {
            double[][] parts = new double[span.positions().length][COLUMNS.size()];
            combination.terms().forEach(term -> addTo(parts, term, known.computeIfAbsent(term.action(), shapes)));
            for (int at : nearThePeaks(parts, span)) {
                parts[at][COLUMNS.size() - 1] = span.camber()[at];
                table.add(combination, span.positions()[at], parts[at]);
            }
        }
        Scope scope = informed(member).with("deflection_span", span.length()).with("on_cantilever", span.cantilever());
        for (LoadStates states : table.states(behind)) {
            facts.add(new Deflection(
                    id, span.cantilever(), states.applyTo(scope).with("leading_action_kind", leaders(states))));
        }
    }

    private void addTo(double[][] parts, Combination.Term term, double[] shape) {
        Shares own = Objects.requireNonNull(shares.get(term.action()));
        double lasting = own.lasting().value().number();
        double[] factors = {
            term.factor(),
            term.action().isPermanent() ? term.factor() : 0,
            term.leads() ? term.factor() : 0,
            lasting,
            term.leads() ? own.frequent().value().number() : lasting
        };
        for (int at = 0; at < parts.length; at++) {
            for (int part = 0; part < factors.length; part++) {
                parts[at][part] += factors[part] == 0 || shape[at] == 0 ? 0 : factors[part] * shape[at];
            }
        }
    }

    /** A sum of the parts peaks between the places where the parts do, so the other positions cannot govern. */
    private static int[] nearThePeaks(double[][] parts, Span span) {
        int first = parts.length - 1;
        int last = 0;
        int sign = 0;
        boolean plain = Arrays.stream(span.camber()).allMatch(camber -> camber == 0);
        for (int part = 0; part < parts[0].length; part++) {
            int peak = 0;
            for (int at = 0; at < parts.length; at++) {
                double value = parts[at][part];
                peak = Math.abs(value) > Math.abs(parts[peak][part]) ? at : peak;
                int sense = Math.abs(value) < 1e-12 ? 0 : value > 0 ? 1 : -1;
                plain &= !Double.isNaN(value) && sense * sign >= 0;
                sign = sense == 0 ? sign : sense;
            }
            if (parts[peak][part] != 0) {
                first = Math.min(first, peak);
                last = Math.max(last, peak);
            }
        }
        return (plain ? IntStream.rangeClosed(Math.min(first, last), last) : IntStream.range(0, parts.length))
                .toArray();
    }

    private static Step leaders(LoadStates states) {
        List<Value> kinds = states.combinations().stream()
                .map(combination ->
                        Value.of(combination.leading().map(Action::kind).orElse("none")))
                .toList();
        return Step.input(new Value.TextColumn(kinds, states.combinationOf()));
    }
}
