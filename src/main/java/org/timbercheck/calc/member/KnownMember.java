package org.timbercheck.calc.member;

import java.util.List;
import org.timbercheck.calc.combination.LoadStates;
import org.timbercheck.calc.combination.Situation;
import org.timbercheck.project.Entry;
import org.timbercheck.standards.Scope;

/**
 * A timber member with its forces.
 *
 * @param entry what declares it: its own entry, or that of the truss, frame or wall that it is part of
 * @param scope its grade, section and lengths, without any force
 */
public record KnownMember(String id, Entry entry, Scope scope, MemberForces forces) {
    public List<LoadStates> states(Situation situation) {
        return forces.states(situation).stream()
                .filter(states -> states.size() > 0)
                .toList();
    }
}
