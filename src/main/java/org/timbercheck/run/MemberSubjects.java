package org.timbercheck.run;

import java.util.List;
import org.timbercheck.calc.Calculator;
import org.timbercheck.calc.member.MemberCalculator;

final class MemberSubjects {
    static final List<Calculator> ALL = List.of(new MemberCalculator());

    private MemberSubjects() {}
}
