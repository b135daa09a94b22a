package org.timbercheck.calc.loads;

import java.util.List;
import org.timbercheck.calc.Calculator;
import org.timbercheck.calc.Design;
import org.timbercheck.calc.Facts;
import org.timbercheck.facts.Fact;
import org.timbercheck.project.Kind;

/** The climate of the site as it acts on the whole building. */
public final class SiteCalculator implements Calculator {
    @Override
    public List<Kind> kinds() {
        return List.of(SiteKinds.SITE, SiteKinds.BUILDING);
    }

    @Override
    public List<Class<? extends Fact>> factTypes() {
        return List.of();
    }

    @Override
    public void calculate(Design design, Facts facts) {
        // Other calculators read these keys through the standards.
    }
}
