package org.timbercheck.run;

import java.util.List;
import org.timbercheck.calc.Calculator;

final class WallSubjects {
    static final List<Calculator> ALL = List.of();

    private WallSubjects() {}
}
