package org.timbercheck.formula;

/** {@code and}, {@code or}. One side that settles the answer is enough, even where the other is missing. */
public record Logic(boolean both, Expr left, Expr right) implements Expr {
    @Override
    public Type type(Types names) {
        String doing = both ? "'and'" : "'or'";
        left.type(names).and(Type.FLAG, doing);
        return right.type(names).and(Type.FLAG, doing);
    }

    @Override
    public Value evaluate(Context context) {
        double settling = both ? 0 : 1;
        Value one = left.evaluate(context);
        if (one.number() == settling) {
            return one;
        }
        Value other = right.evaluate(context);
        if (other.number() == settling) {
            return other;
        }
        int states = Math.max(one.states(), other.states());
        if (states == 0) {
            return one instanceof Value.Missing missing ? missing.and(other) : other;
        }
        return Columns.zip(
                new Value.Column(Columns.spread(one, states)),
                new Value.Column(Columns.spread(other, states)),
                (a, b) -> a == settling || b == settling ? settling : Double.isNaN(a) ? a : b);
    }
}
