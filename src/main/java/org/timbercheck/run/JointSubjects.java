package org.timbercheck.run;

import java.util.List;
import org.timbercheck.calc.Calculator;
import org.timbercheck.calc.joint.JointCalculator;

final class JointSubjects {
    static final List<Calculator> ALL = List.of(new JointCalculator());
    static final List<Calculator> LAST = List.of();

    private JointSubjects() {}
}
