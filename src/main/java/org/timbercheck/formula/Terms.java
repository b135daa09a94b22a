package org.timbercheck.formula;

import java.util.HashMap;
import java.util.Map;
import org.timbercheck.units.Unit;

/** The leaves of a formula. */
public final class Terms {
    private Terms() {}

    /** A number with its unit, a text, or a value that is declared missing. */
    public record Literal(Value value, Type type) implements Expr {
        @Override
        public Type type(Types names) {
            return type;
        }

        @Override
        public Value evaluate(Context context) {
            return value;
        }
    }

    /** A symbol. */
    public record Name(String name) implements Expr {
        @Override
        public Type type(Types names) {
            return names.of(name);
        }

        @Override
        public Value evaluate(Context context) {
            return context.valueOf(name);
        }
    }

    record Given(String name) implements Expr {
        @Override
        public Type type(Types names) {
            names.of(name);
            return Type.FLAG;
        }

        @Override
        public Value evaluate(Context context) {
            return Value.of(context.given(name));
        }
    }

    record Call(String name, Map<String, Expr> arguments, String written) implements Expr {
        @Override
        public Type type(Types names) {
            arguments.forEach((key, argument) -> argument.type(names).and(names.of(key), written));
            return names.of(name);
        }

        @Override
        public Value evaluate(Context context) {
            Map<String, Value> values = new HashMap<>();
            arguments.forEach((key, argument) -> values.put(key, argument.evaluate(context)));
            return context.call(name, values, written);
        }
    }

    /** A symbol inside an empirical formula: the bare number that it is in the declared unit. */
    record Taken(String name, Unit unit) implements Expr {
        @Override
        public Type type(Types names) {
            names.of(name).and(Type.of(unit.dimension()), name + ", taken in " + unit.name() + ",");
            return Type.NUMBER;
        }

        @Override
        public Value evaluate(Context context) {
            return Columns.map(context.valueOf(name, unit), unit::fromSi);
        }
    }

    /** The bare number that an empirical formula gives, read in the declared unit. */
    public record InUnit(Expr bare, Unit unit) implements Expr {
        @Override
        public Type type(Types names) {
            bare.type(names).and(Type.NUMBER, "this empirical formula (list every symbol with a unit under 'takes')");
            return Type.of(unit.dimension());
        }

        @Override
        public Value evaluate(Context context) {
            return Columns.map(bare.evaluate(context), unit::toSi);
        }
    }
}
