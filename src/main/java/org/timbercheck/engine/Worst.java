package org.timbercheck.engine;

import java.util.OptionalDouble;
import org.timbercheck.findings.Verdict;
import org.timbercheck.formula.Comparison;
import org.timbercheck.formula.Value;
import org.timbercheck.standards.States;

/** Runs down the states of a fact. A failure outweighs a state that cannot be worked out, and that outweighs a pass. */
final class Worst {
    private final States states;
    private int failing = -1;
    private int unknown = -1;
    private int passing = -1;
    private double failingAt = Double.NEGATIVE_INFINITY;
    private double passingAt = Double.NEGATIVE_INFINITY;

    Worst(States states) {
        this.states = states;
    }

    /** The comparison decides. Utilisation is demand over limit, or required over provided, where that is above zero. */
    void compare(Value left, Comparison.Relation relation, Value right) {
        boolean atMost = relation == Comparison.Relation.AT_MOST || relation == Comparison.Relation.BELOW;
        double[] demands = numbers(atMost ? left : right);
        double[] limits = numbers(atMost ? right : left);
        int count = Math.max(demands.length, limits.length);
        double wellBelow = wellBelow();
        for (int state = 0; state < count; state++) {
            double demand = demands[demands.length == 1 ? 0 : state];
            double limit = limits[limits.length == 1 ? 0 : state];
            // Most states are well below the worst so far, and need no closer look.
            if (demand < wellBelow * limit && demand >= 0 && limit > 0 && limit < Double.POSITIVE_INFINITY) {
                continue;
            }
            if (!Double.isFinite(demand) || !Double.isFinite(limit)) {
                unknown = unknown < 0 || before(state, unknown) ? state : unknown;
            } else {
                boolean holds = atMost ? relation.holds(demand, limit) : relation.holds(limit, demand);
                double ratio = demand / limit;
                note(
                        state,
                        holds,
                        limit > 0 && Double.isFinite(ratio)
                                ? Math.max(0, holds ? Math.min(1, ratio) : ratio)
                                : Double.NaN);
                wellBelow = wellBelow();
            }
        }
    }

    private double wellBelow() {
        return 0.999 * (failing >= 0 ? failingAt : passingAt);
    }

    void test(Value flags) {
        double[] answers = numbers(flags);
        for (int state = 0; state < answers.length; state++) {
            if (Double.isNaN(answers[state])) {
                unknown = unknown < 0 || before(state, unknown) ? state : unknown;
            } else {
                note(state, answers[state] != 0, Double.NaN);
            }
        }
    }

    private void note(int state, boolean holds, double utilisation) {
        if (holds) {
            double rank = Double.isNaN(utilisation) ? -1 : utilisation;
            if (rank > passingAt || rank == passingAt && before(state, passing)) {
                passing = state;
                passingAt = rank;
            }
        } else {
            // A failure with no capacity at all is the worst of them.
            double rank = Double.isNaN(utilisation) ? Double.POSITIVE_INFINITY : utilisation;
            if (rank > failingAt || rank == failingAt && before(state, failing)) {
                failing = state;
                failingAt = rank;
            }
        }
    }

    /** Equal states are told apart by name, so that the order of the input changes nothing. */
    private boolean before(int state, int other) {
        return states.compare(state, other) < 0;
    }

    private static double[] numbers(Value value) {
        return value instanceof Value.Column column ? column.si() : new double[] {value.number()};
    }

    Verdict verdict() {
        return failing >= 0 ? Verdict.FAIL : unknown >= 0 ? Verdict.NOT_CHECKED : Verdict.PASS;
    }

    int state() {
        return failing >= 0 ? failing : unknown >= 0 ? unknown : passing;
    }

    OptionalDouble utilisation() {
        double worst = failing >= 0 ? failingAt : passingAt;
        return worst >= 0 && Double.isFinite(worst) ? OptionalDouble.of(worst) : OptionalDouble.empty();
    }
}
