package org.timbercheck.report.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.timbercheck.formula.Citation;
import org.timbercheck.formula.Step;
import org.timbercheck.formula.Value;

/**
 * Numbers steps by what they say. A value that was worked out twice in the same way gets one number, so that a report
 * can show it once.
 */
public final class DistinctSteps {
    private record Said(
            String symbol,
            String row,
            Value value,
            String unit,
            String formula,
            Citation citation,
            List<Integer> uses) {}

    private final Map<Step, Integer> byIdentity = new IdentityHashMap<>();
    private final Map<Said, Integer> byContent = new HashMap<>();
    private final List<Step> steps = new ArrayList<>();

    /** From 0, and always above the numbers of the steps that it uses. */
    public int numberOf(Step step) {
        Integer number = byIdentity.get(step);
        if (number == null) {
            List<Integer> uses = new ArrayList<>(step.uses().size());
            step.uses().forEach(used -> uses.add(numberOf(used)));
            Said said = new Said(
                    step.symbol(), step.row(), step.value(), step.unit().name(), step.formula(), step.citation(), uses);
            number = byContent.putIfAbsent(said, steps.size());
            if (number == null) {
                number = steps.size();
                steps.add(step);
            }
            byIdentity.put(step, number);
        }
        return number;
    }

    /** Each step that was numbered, at its number. */
    public List<Step> all() {
        return Collections.unmodifiableList(steps);
    }
}
