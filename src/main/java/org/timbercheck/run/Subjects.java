package org.timbercheck.run;

import java.util.List;
import java.util.stream.Stream;
import org.timbercheck.calc.BuildingCalculator;
import org.timbercheck.calc.Calculator;
import org.timbercheck.calc.combination.ActionsCalculator;
import org.timbercheck.facts.Fact;
import org.timbercheck.project.Schema;

/** Every calculator, in the order in which they run. */
public final class Subjects {
    public static final List<Calculator> CALCULATORS = Stream.of(
                    List.of(new BuildingCalculator(), new ActionsCalculator()),
                    LoadSubjects.ALL,
                    MemberSubjects.ALL,
                    JointSubjects.ALL,
                    WallSubjects.ALL,
                    AustralianSubjects.ALL,
                    LoadSubjects.AFTER_MEMBERS,
                    HouseSubjects.ALL,
                    ImportSubjects.ALL,
                    JointSubjects.LAST)
            .<Calculator>flatMap(List::stream)
            .toList();

    public static final Schema SCHEMA = Schema.of(CALCULATORS.stream()
            .flatMap(calculator -> calculator.kinds().stream())
            .toList());

    public static final List<Class<? extends Fact>> FACT_TYPES = CALCULATORS.stream()
            .flatMap(calculator -> calculator.factTypes().stream())
            .toList();

    private Subjects() {}
}
