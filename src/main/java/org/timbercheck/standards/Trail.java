package org.timbercheck.standards;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.timbercheck.formula.Step;
import org.timbercheck.formula.Value;

/**
 * The values of the standards that a piece of mechanics has read. Its results carry them along, so that a finding
 * shows them, knows their provenance, and is not checked where one of them is missing.
 */
public final class Trail {
    private final List<Step> read = new ArrayList<>();
    private final Set<Step> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private Optional<Value.Missing> missing = Optional.empty();

    /** In SI units; NaN where it is missing. */
    public double number(Scope scope, String standard, String formula) {
        return add(scope.step(standard, formula)).value().number();
    }

    public Step add(Step step) {
        if (seen.add(step)) {
            read.add(step);
        }
        if (step.value() instanceof Value.Missing lacking) {
            missing = Optional.of(missing.map(earlier -> earlier.and(lacking)).orElse(lacking));
        }
        return step;
    }

    public Optional<Value.Missing> missing() {
        return missing;
    }

    public List<Step> steps() {
        return List.copyOf(read);
    }

    /** A result that rests on everything read so far. {@code how} says in a few words how it was found. */
    public Step result(double si, String how) {
        return result(Value.of(si), how);
    }

    public Step result(Value value, String how) {
        return Step.calculated(missing.isPresent() ? missing.get() : value, how, steps());
    }
}
