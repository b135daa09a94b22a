package org.timbercheck.formula;

import java.util.ArrayList;
import java.util.List;

/** A row per word or whole number. A row called {@code otherwise} takes every key that has none of its own. */
public record KeyedTable(String symbol, String by, List<String> keys, List<Expr> cells) implements Table {
    public static final String OTHERWISE = "otherwise";

    @Override
    public int find(Value key) {
        int found = keys.indexOf(key.key());
        if (found < 0 && key instanceof Value.Num) {
            found = keys.indexOf(key.number() == 1 ? "true" : key.number() == 0 ? "false" : OTHERWISE);
        }
        return found < 0 ? keys.indexOf(OTHERWISE) : found;
    }

    @Override
    public Value.Missing noRow(Value key) {
        return Value.missing(
                "The standards give no " + symbol + " for " + by + " " + key.key() + ". Supply it with set.");
    }

    /** The same table with one row added or replaced. */
    public KeyedTable with(String key, Expr cell) {
        List<String> newKeys = new ArrayList<>(keys);
        List<Expr> newCells = new ArrayList<>(cells);
        if (keys.contains(key)) {
            newCells.set(keys.indexOf(key), cell);
        } else {
            newKeys.add(key);
            newCells.add(cell);
        }
        return new KeyedTable(symbol, by, newKeys, newCells);
    }
}
