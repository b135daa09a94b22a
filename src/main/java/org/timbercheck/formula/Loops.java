package org.timbercheck.formula;

/**
 * The commonest operations on columns, each as a loop of its own, which the compiler turns into vector instructions.
 * The result goes into {@code out}, which may be one of the operands.
 */
final class Loops {
    private Loops() {}

    /** {@code + - * /}, where at least one side is a column. */
    static void columns(char operator, Value left, Value right, double[] out) {
        if (left instanceof Value.Column one && right instanceof Value.Column other) {
            both(operator, one.si(), other.si(), out);
        } else if (left instanceof Value.Column one) {
            withNumber(operator, one.si(), right.number(), out);
        } else if (operator == '+' || operator == '*') {
            withNumber(operator, ((Value.Column) right).si(), left.number(), out);
        } else {
            both(operator, Columns.spread(left, out.length), ((Value.Column) right).si(), out);
        }
    }

    static double[] abs(double[] in) {
        double[] out = new double[in.length];
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.abs(in[i]);
        }
        return out;
    }

    private static void withNumber(char operator, double[] one, double number, double[] out) {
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
    }

    private static void both(char operator, double[] one, double[] other, double[] out) {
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
    }
}
