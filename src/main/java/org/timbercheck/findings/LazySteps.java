package org.timbercheck.findings;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.timbercheck.formula.Step;

/** The last steps of a finding's working, worked out only if a report asks for them. Most findings of a tower never are. */
public final class LazySteps extends AbstractList<Step> {
    private final boolean mayRestOnUnconfirmed;
    private final Supplier<List<Step>> later;
    private volatile @Nullable List<Step> steps;

    private LazySteps(Supplier<List<Step>> later, boolean mayRestOnUnconfirmed) {
        this.later = later;
        this.mayRestOnUnconfirmed = mayRestOnUnconfirmed;
    }

    public static LazySteps later(Supplier<List<Step>> steps, boolean mayRestOnUnconfirmed) {
        return new LazySteps(steps, mayRestOnUnconfirmed);
    }

    static LazySteps of(List<Step> steps) {
        return steps instanceof LazySteps working ? working : new LazySteps(() -> steps, Step.anyUnconfirmed(steps));
    }

    /** With other steps before these. */
    public LazySteps after(List<Step> first) {
        return first.isEmpty()
                ? this
                : new LazySteps(
                        () -> Stream.concat(first.stream(), stream()).toList(),
                        mayRestOnUnconfirmed || Step.anyUnconfirmed(first));
    }

    boolean mayRestOnUnconfirmed() {
        return mayRestOnUnconfirmed;
    }

    @Override
    public Step get(int index) {
        return steps().get(index);
    }

    @Override
    public int size() {
        return steps().size();
    }

    private List<Step> steps() {
        List<Step> known = steps;
        if (known == null) {
            known = later.get();
            steps = known;
        }
        return known;
    }
}
