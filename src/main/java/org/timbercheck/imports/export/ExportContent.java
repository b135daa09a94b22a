package org.timbercheck.imports.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Limits;

/** All that the readers have found in a set of files, under the names that each file uses. Only the readers add to it. */
public final class ExportContent {
    /** Members and cases as a model declares them. */
    final Map<String, ExportedMember> members = new LinkedHashMap<>();

    final Map<String, ExportedCase> cases = new LinkedHashMap<>();

    /** Members and cases as the force tables show them. */
    final Map<String, ExportedMember> tableMembers = new LinkedHashMap<>();

    final Map<String, ExportedCase> tableCases = new LinkedHashMap<>();
    final List<ForceRow> rows = new ArrayList<>();
    final Set<Program> programs = EnumSet.noneOf(Program.class);
    final Set<String> notes = new LinkedHashSet<>();
    final Set<String> leftOut = new LinkedHashSet<>();
    final Map<String, Integer> counts = new LinkedHashMap<>();
    private final Map<String, Set<String>> doubts = new HashMap<>();
    private final Map<String, Set<String>> hints = new HashMap<>();

    public Map<String, ExportedMember> members() {
        return Collections.unmodifiableMap(members);
    }

    public Map<String, ExportedCase> cases() {
        return Collections.unmodifiableMap(cases);
    }

    public Map<String, ExportedMember> tableMembers() {
        return Collections.unmodifiableMap(tableMembers);
    }

    public Map<String, ExportedCase> tableCases() {
        return Collections.unmodifiableMap(tableCases);
    }

    public List<ForceRow> rows() {
        return Collections.unmodifiableList(rows);
    }

    public Set<Program> programs() {
        return Collections.unmodifiableSet(programs);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Parts of the structure that do not become members, such as "4 surfaces". */
    public List<String> leftOut() {
        return List.copyOf(leftOut);
    }

    /** How many materials, nodes, supports and so on the model has. */
    public Map<String, Integer> counts() {
        return Collections.unmodifiableMap(counts);
    }

    /** Why a member's forces may not be all that it carries. */
    public Set<String> doubts(String member) {
        return doubts.getOrDefault(member, Set.of());
    }

    /** What the model shows of a member's restraints, for whoever fills in its buckling lengths. */
    public Set<String> hints(String member) {
        return hints.getOrDefault(member, Set.of());
    }

    void doubt(String member, String why) {
        doubts.computeIfAbsent(member, any -> new LinkedHashSet<>()).add(why);
    }

    void hint(String member, String what) {
        hints.computeIfAbsent(member, any -> new LinkedHashSet<>()).add(what);
    }

    void add(ExportedMember member) {
        ExportedMember earlier = members.putIfAbsent(member.id(), member);
        if (earlier != null) {
            throw new BadInput(
                    member.place(),
                    "The member " + member.id() + " is already declared at " + earlier.place()
                            + ". Give one model at a time.");
        }
    }

    /** Returns whether its rows are forces that act together. The others are noted and left out. */
    boolean admit(ExportedMember member, ExportedCase loadCase) {
        tableMembers.putIfAbsent(member.id(), member);
        if (loadCase.nature() == ExportedCase.Nature.ENVELOPE) {
            notes.add(loadCase.id() + " is an envelope, whose values need not act together. It was left out.");
            doubt(member.id(), "The export's envelopes were left out, so the combinations behind them may be missing.");
            return false;
        }
        if (loadCase.nature() == ExportedCase.Nature.MODE_SHAPE) {
            notes.add(loadCase.id() + " holds mode shapes, which are not design forces. It was left out.");
            return false;
        }
        if (tableCases.putIfAbsent(loadCase.id(), loadCase) == null && tableCases.size() > Limits.CASES) {
            throw Limits.passed(member.place(), Limits.CASES, "load cases and combinations", "Export fewer at a time.");
        }
        return true;
    }
}
