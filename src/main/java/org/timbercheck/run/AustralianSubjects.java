package org.timbercheck.run;

import java.util.List;
import org.timbercheck.calc.Calculator;
import org.timbercheck.calc.clt.CltCalculator;
import org.timbercheck.calc.compass.CompassWindCalculator;
import org.timbercheck.calc.cost.CostCalculator;
import org.timbercheck.calc.evidence.EvidenceCalculator;
import org.timbercheck.calc.grading.TimberCondition;
import org.timbercheck.calc.seismic.EarthquakeCalculator;

final class AustralianSubjects {
    static final List<Calculator> ALL = List.of(
            new TimberCondition(),
            new CompassWindCalculator(),
            new EarthquakeCalculator(),
            new CltCalculator(),
            new EvidenceCalculator(),
            new CostCalculator());

    private AustralianSubjects() {}
}
