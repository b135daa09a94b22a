package org.timbercheck.formula;

import java.util.List;

/** {@code if(condition, then, otherwise)}. Only a branch that some state takes is worked out. */
record Conditional(Expr condition, Expr then, Expr otherwise) implements Expr {
    @Override
    public Type type(Types names) {
        condition.type(names).and(Type.FLAG, "the condition of 'if'");
        return otherwise.type(names).and(then.type(names), "the last branch of 'if'");
    }

    @Override
    public Value evaluate(Context context) {
        Value answer = condition.evaluate(context);
        if (!(answer instanceof Value.Column column)) {
            return answer.isMissing() ? answer : (answer.isYes() ? then : otherwise).evaluate(context);
        }
        double[] flags = column.si();
        int[] choice = new int[flags.length];
        boolean[] taken = new boolean[3];
        for (int i = 0; i < flags.length; i++) {
            choice[i] = Double.isNaN(flags[i]) ? 2 : 1 - (int) flags[i];
            taken[choice[i]] = true;
        }
        if (!taken[2] && taken[0] != taken[1]) {
            return (taken[0] ? then : otherwise).evaluate(context);
        }
        Value none = Value.Missing.UNDEFINED;
        return Columns.choose(
                List.of(taken[0] ? then.evaluate(context) : none, taken[1] ? otherwise.evaluate(context) : none, none),
                choice);
    }
}
