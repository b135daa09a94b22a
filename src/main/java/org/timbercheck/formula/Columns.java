package org.timbercheck.formula;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Applies an operation to single values and to columns of load states alike. What is missing stays missing. */
final class Columns {
    private Columns() {}

    static Value map(Value value, DoubleUnaryOperator operation) {
        if (value instanceof Value.Column column) {
            double[] in = column.si();
            double[] out = new double[in.length];
            for (int i = 0; i < out.length; i++) {
                out[i] = operation.applyAsDouble(in[i]);
            }
            return new Value.Column(out);
        }
        return value.isMissing() ? value : Value.of(operation.applyAsDouble(value.number()));
    }

    static Value zip(Value left, Value right, DoubleBinaryOperator operation) {
        if (left instanceof Value.Missing missing) {
            return missing.and(right);
        }
        if (right.isMissing()) {
            return right;
        }
        int states = Math.max(left.states(), right.states());
        if (states == 0) {
            return Value.of(operation.applyAsDouble(left.number(), right.number()));
        }
        double[] one = spread(left, states);
        double[] other = spread(right, states);
        double[] out = new double[states];
        for (int i = 0; i < states; i++) {
            out[i] = operation.applyAsDouble(one[i], other[i]);
        }
        return new Value.Column(out);
    }

    /** A number for every state. The result may be the column's own array, so it is only for reading. */
    static double[] spread(Value value, int states) {
        if (value instanceof Value.Column column) {
            return column.si();
        }
        double[] same = new double[states];
        Arrays.fill(same, value.number());
        return same;
    }

    /** Each state takes its value from the option that it chose. */
    static Value choose(List<Value> options, int[] choice) {
        for (Value option : options) {
            if (option instanceof Value.Text || option instanceof Value.TextColumn) {
                return gather(choice.length, state -> options.get(choice[state]).at(state));
            }
        }
        double[] out = new double[choice.length];
        double[] single = new double[options.size()];
        double[][] columns = new double[options.size()][];
        for (int option = 0; option < single.length; option++) {
            single[option] = options.get(option).number();
            if (options.get(option) instanceof Value.Column column) {
                columns[option] = column.si();
            }
        }
        for (int i = 0; i < out.length; i++) {
            double[] column = columns[choice[i]];
            out[i] = column == null ? single[choice[i]] : column[i];
        }
        return new Value.Column(out);
    }

    /** The slow, general way: one state at a time. */
    static Value gather(int states, IntFunction<Value> valueAt) {
        List<Value> values = IntStream.range(0, states).mapToObj(valueAt).toList();
        if (values.stream().noneMatch(Value.Text.class::isInstance)) {
            return new Value.Column(values.stream().mapToDouble(Value::number).toArray());
        }
        List<Value> words = values.stream().distinct().toList();
        return new Value.TextColumn(
                words, values.stream().mapToInt(words::indexOf).toArray());
    }
}
