package org.timbercheck.run;

import java.util.List;
import org.timbercheck.calc.Calculator;
import org.timbercheck.calc.member.MemberCalculator;
import org.timbercheck.calc.structure.StructureCalculator;

final class MemberSubjects {
    static final List<Calculator> ALL = List.of(new MemberCalculator(), new StructureCalculator());

    private MemberSubjects() {}
}
