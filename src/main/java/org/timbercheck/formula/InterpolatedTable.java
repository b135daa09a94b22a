package org.timbercheck.formula;

import java.util.List;
import org.timbercheck.units.Numbers;

/**
 * Straight lines between points.
 *
 * @param holdsEnds whether the end values also serve beyond the ends; otherwise there is no value there
 */
public record InterpolatedTable(
        String symbol, String by, Type keyType, List<Double> points, List<Expr> cells, boolean holdsEnds)
        implements Expr {
    @Override
    public Type type(Types names) {
        keyType.and(names.of(by), "a point of " + by);
        Type all = Type.ANY;
        for (Expr cell : cells) {
            all = cell.type(names).and(all, "a point of the table");
        }
        return all.numeric("interpolation");
    }

    @Override
    public Value evaluate(Context context) {
        Value key = context.valueOf(by);
        return key.states() == 0
                ? at(key, context)
                : Columns.gather(
                        key.states(), state -> at(key.at(state), context).at(state));
    }

    private Value at(Value key, Context context) {
        if (key.isMissing()) {
            return key;
        }
        double x = key.number();
        int next = 0;
        while (next < points.size() && Numbers.compare(points.get(next), x) < 0) {
            next++;
        }
        if (next < points.size() && Numbers.compare(points.get(next), x) == 0) {
            return cells.get(next).evaluate(context);
        }
        if (next == 0 || next == points.size()) {
            return holdsEnds
                    ? cells.get(Math.max(0, next - 1)).evaluate(context)
                    : Value.missing(by + " is outside the table of " + symbol + ", which is not extrapolated. Supply "
                            + symbol + " with set.");
        }
        double share = (x - points.get(next - 1)) / (points.get(next) - points.get(next - 1));
        return Columns.zip(
                cells.get(next - 1).evaluate(context),
                cells.get(next).evaluate(context),
                (low, high) -> low + share * (high - low));
    }
}
