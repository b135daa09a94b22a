package org.timbercheck.facts;

import org.timbercheck.formula.Value;
import org.timbercheck.standards.Scope;

/**
 * Something a rule can match. A fact is a record; a rule sees its text, number and flag components as fields, and
 * everything else through formulas in its scope. The methods are for compiled rules, and take {@link Coded} texts.
 */
public interface Fact {
    /** The id that its findings carry. A part of an element is written {@code F1/C3}. */
    String element();

    Scope scope();

    /** False where it cannot be told; {@link #unknown} tells the two apart. */
    default boolean holds(String standard, String formula) {
        return single(standard, formula).isYes();
    }

    default double value(String standard, String formula) {
        return single(standard, formula).number();
    }

    default String text(String standard, String formula) {
        return single(standard, formula) instanceof Value.Text word ? word.text() : "";
    }

    default boolean unknown(String standard, String formula) {
        return single(standard, formula).isMissing();
    }

    /** The engine splits a fact wherever a condition varies between its states, so the first state speaks for all. */
    private Value single(String standard, String formula) {
        return scope().step(Coded.decode(standard), Coded.decode(formula))
                .value()
                .at(0);
    }
}
