package org.timbercheck.run;

import java.util.List;
import org.timbercheck.calc.Calculator;
import org.timbercheck.calc.firesafety.FireSafetyCalculator;

/** What building regulations ask besides the structure: fire safety, energy, moisture and rooms. */
final class HouseSubjects {
    static final List<Calculator> ALL = List.of(new FireSafetyCalculator());

    private HouseSubjects() {}
}
