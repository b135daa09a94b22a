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
            double[] answers = {
                relation.holds(-1, 0) ? 1 : 0, relation.holds(0, 0) ? 1 : 0, relation.holds(1, 0) ? 1 : 0
            };
            for (int i = 0; i < flags.length; i++) {
                // The sign of a force is as good as random, so against zero it is looked up and not branched on.
                int order = limit.si() == 0 ? (int) Math.signum(values[i]) : Numbers.compare(values[i], limit.si());
                flags[i] = Double.isNaN(values[i]) ? Double.NaN : answers[order + 1];
            }
            return new Value.Column(flags);
        }
        return Columns.zip(one, other, (a, b) -> Double.isNaN(a + b) ? Double.NaN : relation.holds(a, b) ? 1 : 0);
    }
}
