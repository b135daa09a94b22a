package org.timbercheck.run;

import java.util.List;
import org.timbercheck.calc.Calculator;
import org.timbercheck.calc.grading.TimberCondition;

final class AustralianSubjects {
    static final List<Calculator> ALL = List.of(new TimberCondition());

    private AustralianSubjects() {}
}
