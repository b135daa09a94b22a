package org.timbercheck.run;

import java.util.List;
import org.timbercheck.calc.Calculator;

final class JointSubjects {
    static final List<Calculator> ALL = List.of();
    static final List<Calculator> LAST = List.of();

    private JointSubjects() {}
}
