package org.timbercheck.run;

import java.util.List;
import org.timbercheck.calc.Calculator;
import org.timbercheck.calc.loads.SiteCalculator;

final class LoadSubjects {
    static final List<Calculator> ALL = List.of(new SiteCalculator());
    static final List<Calculator> AFTER_MEMBERS = List.of();

    private LoadSubjects() {}
}
