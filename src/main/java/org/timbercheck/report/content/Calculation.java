package org.timbercheck.report.content;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.timbercheck.formula.Step;

/**
 * Working laid out as an engineer writes it: each value is derived once for an element, and its later checks quote it.
 * A long derivation that elements share, such as that of the wind load, stands only with the first of them.
 */
public final class Calculation {
    /** Shorter derivations are repeated for each element, so that its working reads by itself. */
    private static final int LONG = 40;

    /** What a check itself names is always derived with the element. */
    private static final int OWN_DEPTH = 2;

    /** Lines count from 1 for each element. */
    public record LineMark(String element, int number) {}

    /**
     * One line of working.
     *
     * @param derivedAt the earlier line that this one quotes
     * @param last whether the check ends in this line
     * @param shared whether another element may come to quote it
     */
    public record WorkedLine(LineMark mark, Step step, Optional<LineMark> derivedAt, boolean last, boolean shared) {
        /** "line 12", or "W1, line 12". */
        public String quotes() {
            return derivedAt
                    .map(at -> (at.element.equals(mark.element) ? "" : at.element + ", ") + "line " + at.number)
                    .orElse("");
        }
    }

    private final DistinctSteps steps = new DistinctSteps();
    private final Map<Integer, LineMark> own = new HashMap<>();
    private final Map<Integer, LineMark> shared = new HashMap<>();
    private final Map<String, Integer> lines = new HashMap<>();
    private String element = "";

    /** The lines of an element's next check. */
    public List<WorkedLine> next(String id, List<Step> results) {
        if (!id.equals(element)) {
            element = id;
            own.clear();
        }
        List<WorkedLine> block = new ArrayList<>();
        Set<Integer> inBlock = new HashSet<>();
        for (int i = 0; i < results.size(); i++) {
            add(results.get(i), i == results.size() - 1 ? 0 : 1, block, inBlock);
        }
        return block;
    }

    private void add(Step step, int depth, List<WorkedLine> block, Set<Integer> inBlock) {
        int number = steps.numberOf(step);
        if (!inBlock.add(number)) {
            return;
        }
        Optional<LineMark> earlier = step.uses().isEmpty() || depth == 0
                ? Optional.empty()
                : Optional.ofNullable(own.getOrDefault(number, depth < OWN_DEPTH ? null : shared.get(number)));
        if (earlier.isEmpty()) {
            step.uses().forEach(used -> add(used, depth + 1, block, inBlock));
        }
        LineMark mark = new LineMark(element, lines.merge(element, 1, Integer::sum));
        own.putIfAbsent(number, earlier.orElse(mark));
        boolean first = earlier.isEmpty() && size(step, LONG) >= LONG && shared.putIfAbsent(number, mark) == null;
        block.add(new WorkedLine(mark, step, earlier, depth == 0, first));
    }

    /** The steps of a derivation, counted no further than needed. */
    private static int size(Step step, int most) {
        int size = 1;
        for (int i = 0; i < step.uses().size() && size < most; i++) {
            size += size(step.uses().get(i), most - size);
        }
        return size;
    }
}
