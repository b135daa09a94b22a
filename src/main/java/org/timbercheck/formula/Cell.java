package org.timbercheck.formula;

import org.timbercheck.source.Place;

/**
 * A formula as its author wrote it, with its source: a whole definition, or one cell of a table.
 *
 * @param row the keys that lead to it in its table, such as "solid, 1, medium"; empty outside a table
 */
public record Cell(String written, Expr formula, String row, Citation citation, Place place) implements Expr {
    @Override
    public Type type(Types names) {
        return names.of(this);
    }

    @Override
    public Value evaluate(Context context) {
        context.used(this);
        return formula.evaluate(context);
    }
}
