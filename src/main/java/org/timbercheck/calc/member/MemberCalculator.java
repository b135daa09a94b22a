package org.timbercheck.calc.member;

import java.util.List;
import org.timbercheck.calc.Calculator;
import org.timbercheck.calc.Design;
import org.timbercheck.calc.Facts;
import org.timbercheck.calc.combination.Combiner;
import org.timbercheck.calc.combination.ForceTable;
import org.timbercheck.calc.combination.LoadStates;
import org.timbercheck.facts.Fact;
import org.timbercheck.facts.member.Bearing;
import org.timbercheck.facts.member.LoadedMember;
import org.timbercheck.facts.member.Member;
import org.timbercheck.project.Entry;
import org.timbercheck.project.Kind;
import org.timbercheck.project.Project;
import org.timbercheck.source.Problems;

/** Members and bearings whose forces the project gives. */
public final class MemberCalculator implements Calculator {
    private static final List<String> CONTACT = List.of("F");

    @Override
    public List<Kind> kinds() {
        return List.of(MemberKinds.DECLARED_GRADE, MemberKinds.MEMBER, MemberKinds.BEARING);
    }

    @Override
    public List<Class<? extends Fact>> factTypes() {
        return List.of(Member.class, LoadedMember.class, Bearing.class);
    }

    @Override
    public void validate(Project project, Problems problems) {
        project.all(MemberKinds.BEARINGS).forEach(bearing -> new ForceTable(bearing, CONTACT).validate(problems));
        for (Entry member : project.all(MemberKinds.MEMBERS)) {
            new ForceTable(member, MemberFacts.FORCES).validate(problems);
            MemberGeometry.faults(member).forEach(fault -> problems.add(member.place(), member.id() + ": " + fault));
        }
    }

    @Override
    public void calculate(Design design, Facts facts) {
        for (Entry member : design.all(MemberKinds.MEMBERS)) {
            if (member.has("other_material")) {
                facts.add(new Member(member.id(), false, false, design.scope(member)));
            } else {
                ForceTable table = new ForceTable(member, MemberFacts.FORCES);
                Combiner combiner = Combiner.of(design, member);
                MemberRegister.of(design)
                        .add(
                                new KnownMember(
                                        member.id(),
                                        member,
                                        design.scope(member),
                                        situation -> table.states(combiner, situation)),
                                facts);
            }
        }
        for (Entry bearing : design.all(MemberKinds.BEARINGS)) {
            strengthStates(design, bearing, CONTACT)
                    .forEach(states -> facts.add(new Bearing(bearing.id(), states.applyTo(design.scope(bearing)))));
        }
    }

    private static List<LoadStates> strengthStates(Design design, Entry element, List<String> components) {
        ForceTable forces = new ForceTable(element, components);
        Combiner combiner = Combiner.of(design, element);
        return MemberFacts.STRENGTH.stream()
                .flatMap(situation -> forces.states(combiner, situation).stream())
                .toList();
    }
}
