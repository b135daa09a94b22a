package org.timbercheck.run;

import java.util.List;
import org.timbercheck.calc.Calculator;
import org.timbercheck.calc.ground.GroundCalculator;
import org.timbercheck.calc.joint.BracingCalculator;
import org.timbercheck.calc.joint.CarbonCalculator;
import org.timbercheck.calc.joint.HoleCalculator;
import org.timbercheck.calc.joint.JointCalculator;
import org.timbercheck.calc.joint.TrussCalculator;

final class JointSubjects {
    static final List<Calculator> ALL = List.of(
            new TrussCalculator(),
            new JointCalculator(),
            new BracingCalculator(),
            new HoleCalculator(),
            new GroundCalculator());
    static final List<Calculator> LAST = List.of(new CarbonCalculator());

    private JointSubjects() {}
}
