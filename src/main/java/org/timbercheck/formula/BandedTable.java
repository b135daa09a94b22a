package org.timbercheck.formula;

import java.util.List;
import java.util.Optional;
import org.timbercheck.units.Numbers;

/** A row per range of a quantity. The ranges meet without gap or overlap. */
public record BandedTable(String symbol, String by, Type keyType, List<Band> bands, List<Expr> cells) implements Table {
    /** A range; an open end is infinite. */
    public record Band(double lower, boolean withLower, double upper, boolean withUpper) {
        boolean holds(double key) {
            int fromLower = Numbers.compare(key, lower);
            int fromUpper = Numbers.compare(key, upper);
            return (fromLower > 0 || withLower && fromLower == 0) && (fromUpper < 0 || withUpper && fromUpper == 0);
        }

        /** What is wrong where this band should start at the end of another, if anything. */
        public Optional<String> faultAfter(Band previous) {
            int order = Numbers.compare(lower, previous.upper);
            if (order == 0 && withLower != previous.withUpper) {
                return Optional.empty();
            }
            return Optional.of(order > 0 || order == 0 && !withLower ? "leaves a gap after" : "overlaps");
        }
    }

    @Override
    public Type type(Types names) {
        keyType.and(names.of(by), "a band of " + by);
        return cellType(names);
    }

    @Override
    public int find(Value key) {
        for (int i = 0; i < bands.size(); i++) {
            if (bands.get(i).holds(key.number())) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public Value.Missing noRow(Value key) {
        return Value.missing(by + " is outside the table of " + symbol + ". Supply " + symbol + " with set.");
    }
}
