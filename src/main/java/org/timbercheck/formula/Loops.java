package org.timbercheck.formula;

/** The commonest operations on columns, each as a loop of its own, which the compiler turns into vector instructions. */
final class Loops {
    private Loops() {}

    /** {@code + - * /}, where at least one side is a column. */
    static double[] columns(char operator, Value left, Value right) {
        if (left instanceof Value.Column one && right instanceof Value.Column other) {
            return both(operator, one.si(), other.si());
        }
        if (left instanceof Value.Column one) {
            return withNumber(operator, one.si(), right.number());
        }
        double[] other = ((Value.Column) right).si();
        return operator == '+' || operator == '*'
                ? withNumber(operator, other, left.number())
                : both(operator, Columns.spread(left, other.length), other);
    }

    static double[] abs(double[] in) {
        double[] out = new double[in.length];
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.abs(in[i]);
        }
        return out;
    }

    private static double[] withNumber(char operator, double[] one, double number) {
        if (operator == '*' && number == 1) {
            return one;
        }
        double[] out = new double[one.length];
        if (operator == '*') {
            for (int i = 0; i < out.length; i++) {
                out[i] = one[i] * number;
            }
        } else if (operator == '/') {
            double divisor = number == 0 ? Double.NaN : number;
            for (int i = 0; i < out.length; i++) {
                out[i] = one[i] / divisor;
            }
        } else {
            double added = operator == '+' ? number : -number;
            for (int i = 0; i < out.length; i++) {
                out[i] = one[i] + added;
            }
        }
        return out;
    }

    private static double[] both(char operator, double[] one, double[] other) {
        double[] out = new double[one.length];
        if (operator == '*') {
            for (int i = 0; i < out.length; i++) {
                out[i] = one[i] * other[i];
            }
        } else if (operator == '/') {
            for (int i = 0; i < out.length; i++) {
                // Infinity times zero is NaN, so a division by zero has no value, and the loop needs no branch.
                double quotient = one[i] / other[i];
                out[i] = quotient + quotient * 0;
            }
        } else {
            double sign = operator == '+' ? 1 : -1;
            for (int i = 0; i < out.length; i++) {
                out[i] = one[i] + sign * other[i];
            }
        }
        return out;
    }
}
