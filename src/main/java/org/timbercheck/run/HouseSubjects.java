package org.timbercheck.run;

import java.util.List;
import org.timbercheck.calc.Calculator;

final class HouseSubjects {
    static final List<Calculator> ALL = List.of();

    private HouseSubjects() {}
}
