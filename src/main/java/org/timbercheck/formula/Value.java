package org.timbercheck.formula;

import java.util.List;
import java.util.stream.Stream;
import org.timbercheck.units.Numbers;

/**
 * What a formula gives: one value, a column with a value per load state, or nothing.
 *
 * <p>Numbers are in SI units, and yes and no are 1 and 0. In a column, NaN marks a state without a value; working that
 * state out alone then tells why.
 */
public sealed interface Value {
    Value YES = new Num(1);
    Value NO = new Num(0);

    record Num(double si) implements Value {}

    record Text(String text) implements Value {}

    /** The array is shared, and never written to once it is in a column. */
    record Column(double[] si) implements Value {
        @Override
        public Value at(int state) {
            return of(si[state]);
        }
    }

    /** State i holds {@code words.get(index[i])}. */
    record TextColumn(List<Value> words, int[] index) implements Value {
        @Override
        public Value at(int state) {
            return words.get(index[state]);
        }
    }

    /** Each reason is a sentence that says what to supply. */
    record Missing(List<String> reasons) implements Value {
        static final Missing UNDEFINED = new Missing(
                List.of("A formula has no finite value, as with a division by zero. Check the inputs in the working."));

        public Missing and(Value other) {
            return other instanceof Missing more && !reasons.containsAll(more.reasons)
                    ? new Missing(Stream.concat(reasons.stream(), more.reasons.stream())
                            .distinct()
                            .toList())
                    : this;
        }

        public String message() {
            return String.join(" ", reasons);
        }
    }

    static Value of(double si) {
        return Double.isFinite(si) ? new Num(si) : Missing.UNDEFINED;
    }

    static Value of(boolean flag) {
        return flag ? YES : NO;
    }

    static Value of(String text) {
        return new Text(text);
    }

    static Missing missing(String reason) {
        return new Missing(List.of(reason));
    }

    default Value at(int state) {
        return this;
    }

    /** The number of states in a column, and 0 for a single value. */
    default int states() {
        return this instanceof Column column
                ? column.si.length
                : this instanceof TextColumn texts ? texts.index.length : 0;
    }

    /** The number, or NaN where there is none. */
    default double number() {
        return this instanceof Num num ? num.si : Double.NaN;
    }

    default boolean isYes() {
        return this instanceof Num num && num.si != 0;
    }

    default boolean isMissing() {
        return this instanceof Missing;
    }

    /** As the key of a table row. */
    default String key() {
        return this instanceof Text word ? word.text : Numbers.brief(number());
    }
}
