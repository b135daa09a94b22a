package org.timbercheck.formula;

import org.timbercheck.units.Numbers;

/** {@code < <= > >= == !=}. Texts compare for equality only. */
public record Comparison(Relation relation, Expr left, Expr right) implements Expr {
    /** How the two sides must stand. */
    public enum Relation {
        AT_MOST("<="),
        AT_LEAST(">="),
        EQUAL("=="),
        UNEQUAL("!="),
        BELOW("<"),
        ABOVE(">");

        private final String sign;

        Relation(String sign) {
            this.sign = sign;
        }

        public String sign() {
            return sign;
        }

        public boolean holds(double one, double other) {
            int order = Numbers.compare(one, other);
            return switch (this) {
                case AT_MOST -> order <= 0;
                case AT_LEAST -> order >= 0;
                case EQUAL -> order == 0;
                case UNEQUAL -> order != 0;
                case BELOW -> order < 0;
                case ABOVE -> order > 0;
            };
        }

        public boolean orders() {
            return this != EQUAL && this != UNEQUAL;
        }
    }

    @Override
    public Type type(Types names) {
        Type both = right.type(names).and(left.type(names), "a comparison");
        if (relation.orders()) {
            both.numeric("'" + relation.sign + "'");
        }
        return Type.FLAG;
    }

    @Override
    public Value evaluate(Context context) {
        return compare(left.evaluate(context), right.evaluate(context));
    }

    @Override
    public Value test(Context context) {
        Value one = left.evaluate(context);
        Value other = right.evaluate(context);
        if (one instanceof Value.Column column && other instanceof Value.Num limit && limit.si() == 0) {
            double[] answers = answers();
            double[] values = column.si();
            double first = values.length == 0 ? Double.NaN : againstZero(values[0], answers);
            int same = 0;
            while (same < values.length && againstZero(values[same], answers) == first) {
                same++;
            }
            if (same == values.length) {
                return Value.of(first);
            }
        }
        return compare(one, other);
    }

    private Value compare(Value one, Value other) {
        if (one instanceof Value.TextColumn || other instanceof Value.TextColumn) {
            return Columns.gather(
                    Math.max(one.states(), other.states()), state -> compare(one.at(state), other.at(state)));
        }
        if (one instanceof Value.Text && other instanceof Value.Text) {
            return Value.of(one.equals(other) == (relation == Relation.EQUAL));
        }
        if (one instanceof Value.Column column && other instanceof Value.Num limit) {
            double[] values = column.si();
            double[] flags = new double[values.length];
            double[] answers = answers();
            for (int i = 0; i < flags.length; i++) {
                flags[i] = limit.si() == 0
                        ? againstZero(values[i], answers)
                        : Double.isNaN(values[i]) ? Double.NaN : answers[1 + Numbers.compare(values[i], limit.si())];
            }
            return new Value.Column(flags);
        }
        return Columns.zip(one, other, (a, b) -> Double.isNaN(a + b) ? Double.NaN : relation.holds(a, b) ? 1 : 0);
    }

    /** Yes or no for a left side that is below, at and above the right. */
    private double[] answers() {
        return new double[] {relation.holds(-1, 0) ? 1 : 0, relation.holds(0, 0) ? 1 : 0, relation.holds(1, 0) ? 1 : 0};
    }

    /** The sign of a force is as good as random, so its bit is looked up and not branched on. NaN stays NaN. */
    private static double againstZero(double value, double[] answers) {
        return value == 0 ? answers[1] : answers[2 * (int) (~Double.doubleToRawLongBits(value) >>> 63)] + 0 * value;
    }
}
