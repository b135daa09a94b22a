package org.timbercheck.calc.member;

import org.timbercheck.calc.Roles;
import org.timbercheck.formula.Step;
import org.timbercheck.formula.Value;
import org.timbercheck.standards.Scope;

/** What the analysis asks of whichever standard designs timber in this basis. */
final class Timber {
    private Timber() {}

    /** Missing where that standard has no such symbol. */
    static Step ask(Scope scope, String symbol) {
        boolean known = scope.code()
                .standard(Roles.TIMBER)
                .flatMap(standard -> standard.symbol(symbol))
                .isPresent();
        return known
                ? scope.step(Roles.TIMBER, symbol)
                : Step.input(
                        Value.missing("The timber standard of this basis has no " + symbol + ". Add it in a pack."));
    }
}
