package org.timbercheck.report.content;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.timbercheck.formula.Step;

/**
 * The working of one element, laid out as an engineer writes it: each value is derived once, and a later check quotes
 * the values that it takes from an earlier one.
 */
public final class Calculation {
    /**
     * One line of working.
     *
     * @param number counts the element's lines from 1
     * @param derivedAt the earlier line that this one quotes, or 0
     * @param last whether the check ends in this line
     */
    public record WorkedLine(int number, Step step, int derivedAt, boolean last) {}

    private final DistinctSteps steps = new DistinctSteps();
    private final Map<Integer, Integer> derivedAt = new HashMap<>();
    private int lines;

    /** The lines of the element's next check. */
    public List<WorkedLine> next(List<Step> results) {
        List<WorkedLine> block = new ArrayList<>();
        Set<Integer> inBlock = new HashSet<>();
        for (int i = 0; i < results.size(); i++) {
            add(results.get(i), i == results.size() - 1, block, inBlock);
        }
        return block;
    }

    private void add(Step step, boolean last, List<WorkedLine> block, Set<Integer> inBlock) {
        int number = steps.numberOf(step);
        if (!inBlock.add(number)) {
            return;
        }
        int earlier = step.uses().isEmpty() || last ? 0 : derivedAt.getOrDefault(number, 0);
        if (earlier == 0) {
            step.uses().forEach(used -> add(used, false, block, inBlock));
        }
        derivedAt.putIfAbsent(number, ++lines);
        block.add(new WorkedLine(lines, step, earlier, last));
    }
}
