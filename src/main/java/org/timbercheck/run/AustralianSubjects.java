package org.timbercheck.run;

import java.util.List;
import org.timbercheck.calc.Calculator;

final class AustralianSubjects {
    static final List<Calculator> ALL = List.of();

    private AustralianSubjects() {}
}
