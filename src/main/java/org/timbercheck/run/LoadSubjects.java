package org.timbercheck.run;

import java.util.List;
import org.timbercheck.calc.Calculator;
import org.timbercheck.calc.fire.MemberFireCalculator;
import org.timbercheck.calc.loads.AvalancheCalculator;
import org.timbercheck.calc.loads.ResponseCalculator;
import org.timbercheck.calc.loads.SiteCalculator;
import org.timbercheck.calc.loads.SurfaceCalculator;

final class LoadSubjects {
    static final List<Calculator> ALL =
            List.of(new SiteCalculator(), new SurfaceCalculator(), new ResponseCalculator(), new AvalancheCalculator());
    static final List<Calculator> AFTER_MEMBERS = List.of(new MemberFireCalculator());

    private LoadSubjects() {}
}
