package org.timbercheck.run;

import java.util.List;
import org.timbercheck.calc.Calculator;

final class LoadSubjects {
    static final List<Calculator> ALL = List.of();
    static final List<Calculator> AFTER_MEMBERS = List.of();

    private LoadSubjects() {}
}
