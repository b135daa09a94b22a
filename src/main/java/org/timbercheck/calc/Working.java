package org.timbercheck.calc;

import java.util.List;
import org.timbercheck.formula.Step;
import org.timbercheck.formula.Type;
import org.timbercheck.formula.Value;
import org.timbercheck.standards.Trail;
import org.timbercheck.units.Unit;

/** Names the results of mechanics, so that they read as lines of a finding's working. */
public final class Working {
    private Working() {}

    public static Step named(Step step, String symbol, String means, String unitName) {
        Unit unit = Unit.of(unitName);
        return step.named(symbol, means, Type.of(unit.dimension()), unit);
    }

    /** A result that rests on these steps, and is missing if any of them is. */
    public static Step from(List<Step> steps, double si, String how) {
        Trail trail = new Trail();
        steps.forEach(trail::add);
        return trail.result(si, how);
    }

    public static Step sum(List<Step> steps, String how) {
        return from(
                steps, steps.stream().mapToDouble(step -> step.value().number()).sum(), how);
    }

    public static Step missing(String what) {
        return Step.input(Value.missing(what));
    }

    /** A force along its axis, or with a negative sign against it. */
    public static Step directed(Step force, double sign) {
        return sign > 0
                ? force
                : named(
                        from(List.of(force), -force.value().number(), "against the axis"),
                        force.symbol(),
                        force.means(),
                        "kN");
    }
}
