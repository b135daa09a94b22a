package org.timbercheck.engine;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.timbercheck.findings.Verdict;
import org.timbercheck.formula.Comparison;
import org.timbercheck.formula.Expr;
import org.timbercheck.formula.Logic;
import org.timbercheck.formula.Step;
import org.timbercheck.formula.Type;
import org.timbercheck.formula.Value;
import org.timbercheck.standards.Formula;
import org.timbercheck.standards.Scope;
import org.timbercheck.units.Unit;

/** What a rule requires: one comparison, or several joined by {@code and}. It finds the worst state and shows its working. */
record Demand(Formula whole, List<Part> parts) {
    /** One comparison; or, without a relation, any other yes or no, which has no utilisation. */
    record Part(Formula left, Optional<Comparison.Relation> relation, Formula right) {}

    /** How a demand came out on one fact. */
    record Outcome(Verdict verdict, OptionalDouble utilisation, int state, String message, List<Step> results) {}

    static Demand of(Formula whole) {
        List<Part> parts = new ArrayList<>();
        split(whole, whole.cell().formula(), parts);
        return new Demand(whole, parts);
    }

    private static void split(Formula whole, Expr formula, List<Part> parts) {
        if (formula instanceof Logic logic && logic.both()) {
            split(whole, logic.left(), parts);
            split(whole, logic.right(), parts);
        } else if (formula instanceof Comparison comparison
                && comparison.relation().orders()) {
            parts.add(new Part(
                    whole.part(comparison.left()), Optional.of(comparison.relation()), whole.part(comparison.right())));
        } else {
            parts.add(new Part(whole.part(formula), Optional.empty(), whole));
        }
    }

    Outcome judge(Scope scope) {
        Worst worst = new Worst(scope.states());
        for (Part part : parts) {
            Value left = scope.step(part.left()).value();
            if (part.relation().isPresent()) {
                worst.compare(
                        left, part.relation().get(), scope.step(part.right()).value());
            } else {
                worst.test(left);
            }
        }
        int state = worst.state();
        Step step = scope.step(whole, state);
        OptionalDouble utilisation = worst.utilisation();
        List<Step> results = new ArrayList<>(scope.states().behind(state));
        String message = worst.verdict() == Verdict.NOT_CHECKED ? lacking(results, step) : "";
        boolean shown = utilisation.isPresent() && worst.verdict() != Verdict.NOT_CHECKED;
        results.add(
                shown
                        ? step.withValue(Value.of(utilisation.getAsDouble()))
                                .named(step.symbol(), "utilisation", Type.NUMBER, Unit.NONE)
                        : step.named(step.symbol(), "requirement met", Type.FLAG, Unit.NONE));
        return new Outcome(worst.verdict(), utilisation, state, message, results);
    }

    /** Forces that lack a factor are mere NaN in their column; the steps behind the state know why. */
    static String lacking(List<Step> behind, Step step) {
        Set<String> reasons = new LinkedHashSet<>();
        Stream.concat(behind.stream(), Stream.of(step)).forEach(one -> {
            if (one.value() instanceof Value.Missing missing) {
                reasons.addAll(missing.reasons());
            }
        });
        if (reasons.size() > 1) {
            reasons.removeAll(((Value.Missing) Value.of(Double.NaN)).reasons());
        }
        return String.join(" ", reasons);
    }
}
