package org.timbercheck.calc.member;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.timbercheck.calc.combination.Combiner;
import org.timbercheck.calc.combination.ForceTable;
import org.timbercheck.calc.combination.Situation;
import org.timbercheck.calc.loads.SurfaceKinds;
import org.timbercheck.calc.loads.TakeDown;
import org.timbercheck.project.Entry;
import org.timbercheck.project.Key;
import org.timbercheck.project.Kind;
import org.timbercheck.units.Numbers;

/** The keys by which a member gives its spans and loads, and what can be wrong between them. */
public final class BeamKeys {
    public static final Key SELF_WEIGHT =
            Key.flag("self_weight", "false where its own weight is already in the loads; it is added otherwise");
    public static final Key UPLIFT_RESISTANCE = Key.positive(
            "uplift_resistance", "kN", "design resistance of the fixing at each support, where a reaction pulls");

    /** What deflection is judged by; for members, trusses and frames alike. */
    public static final List<Key> DEFLECTION = List.of(
            Key.choice(
                    "member_use",
                    List.of("floor", "roof", "industrial_roof", "purlin", "wall"),
                    "picks the deflection limits; if left out, a floor unless all its variable loads are those of a roof"),
            Key.flag("brittle_finish", "false where it carries no plaster or plasterboard, which some annexes reward"),
            Key.positive(
                    "deflection_ratio_inst", "", "the project's limit on instantaneous deflection: span over this"),
            Key.positive(
                    "deflection_ratio_net_fin", "", "the same for final deflection below the line of the supports"),
            Key.positive("deflection_ratio_fin", "", "the same for final deflection, precamber not deducted"),
            Key.positive("deflection_limit", "mm", "the project's limit on net final deflection, as a length"));

    private static final Key ACTION = Key.reference("action", Combiner.ACTIONS, "the action that it belongs to")
            .required();

    private static final List<Key> LOADS = List.of(
            Key.signed("loads", "kN/m", "uniform vertical load per action, per metre of plan; down is positive")
                    .per(Combiner.ACTIONS),
            Key.signed(
                            "normal_loads",
                            "kN/m",
                            "uniform load per action at right angles to it, such as wind on a rafter")
                    .per(Combiner.ACTIONS),
            Key.signed("axial_loads", "kN", "axial force per action, beside its loads; tension is positive")
                    .per(Combiner.ACTIONS),
            Key.group(
                            "line_loads",
                            "vertical loads over part of its length, or that vary",
                            ACTION,
                            Key.signed("q", "kN/m", "load at its start, per metre of plan")
                                    .required(),
                            Key.signed("q_end", "kN/m", "load at its end; q if left out"),
                            Key.notNegative("from", "m", "where it starts; the start of the member if left out"),
                            Key.positive("to", "m", "where it ends; the end of the member if left out"))
                    .many(),
            Key.group(
                            "point_loads",
                            "vertical forces",
                            ACTION,
                            Key.signed("F", "kN", "the force; down is positive").required(),
                            Key.notNegative(
                                    "x", "m", "from the start of the member; if left out, wherever it does most"))
                    .many());

    private static final List<Key> LAYOUT = List.of(
            Key.positive("span", "m", "between the supports, along the member; with it, we analyse the member"),
            Key.positive("spans", "m", "the spans of a continuous beam, in order")
                    .many(),
            Key.choice(
                    "ends",
                    List.of("simple", "cantilever", "propped", "fixed"),
                    "simple if left out; a cantilever and a propped beam are fixed at their start"),
            Key.notNegative("overhang_start", "m", "length before the first support"),
            Key.notNegative("overhang_end", "m", "length past the last support"),
            Key.notNegative("slope", "deg", "of a rafter, rising from its start; its supports react vertically"),
            Key.notNegative("precamber", "mm", "built into the middle of each span, or the tip of a cantilever"),
            SELF_WEIGHT,
            UPLIFT_RESISTANCE);

    private static final List<Key> FLOOR = List.of(
            Key.positive(
                    "spacing",
                    "mm",
                    "between the joists of a floor, for vibration; the width that it carries if left out"),
            Key.positive("floor_width", "m", "width of the floor across the joists"),
            Key.positive("floor_EI_across", "kNm2/m", "bending stiffness of the floor across the joists"),
            Key.positive(
                    "floor_EI_along",
                    "kNm2/m",
                    "the same along them, where the deck is glued on; else the joists' own"));

    static final Kind OF_MEMBERS = Kind.addedTo(
            MemberKinds.MEMBERS,
            Stream.of(LAYOUT, LOADS, DEFLECTION, FLOOR).flatMap(List::stream).toArray(Key[]::new));

    private BeamKeys() {}

    /** A span beside given forces only tells the length. */
    static boolean isAnalysed(Entry member) {
        return hasSpan(member) && !hasForces(member);
    }

    static boolean hasSpan(Entry member) {
        return member.has("span") || !member.numbers("spans").isEmpty();
    }

    private static boolean hasForces(Entry member) {
        return member.rows(ForceTable.KEY).size() > 0;
    }

    static List<String> faults(Entry member) {
        List<String> faults = new ArrayList<>();
        List<String> loads = Stream.concat(LOADS.stream(), Stream.of(SurfaceKinds.CARRIES))
                .map(Key::name)
                .filter(member::has)
                .toList();
        if (!loads.isEmpty() && hasForces(member)) {
            faults.add("it has both forces and " + loads.get(0)
                    + ". Give either; an analysed member takes its axial force as axial_loads.");
        } else if (!loads.isEmpty() && !hasSpan(member)) {
            faults.add(loads.get(0) + " needs a span. Add span, or spans for a continuous beam.");
        }
        if (TakeDown.loads(member)
                && new ForceTable(member, MemberFacts.FORCES)
                                .given(Situation.ULTIMATE)
                                .size()
                        > 0) {
            faults.add(
                    "what it takes down cannot be added to design forces. Give its forces per action, or include that load in them.");
        }
        Stream.of("ends", "overhang_start", "overhang_end", "slope", "precamber")
                .filter(key -> member.has(key) && !hasSpan(member))
                .forEach(key -> faults.add(
                        key + " describes a member that we analyse. Add its span and loads, or remove the key."));
        if (member.has("span") && member.has("spans")) {
            faults.add("it has both span and spans. Remove one.");
        } else if (isAnalysed(member)) {
            layoutFaults(member, faults);
            loadFaults(member, BeamLayout.of(member).length() + BeamLayout.SAME, faults);
        }
        return faults;
    }

    private static void layoutFaults(Entry member, List<String> faults) {
        String ends = member.text("ends").orElse("simple");
        boolean overhangsEnd = member.numberOr("overhang_end", 0) > 0;
        if ("cantilever".equals(ends) && (member.numbers("spans").size() > 1 || overhangsEnd)) {
            faults.add(
                    "a cantilever has one span and no overhang. For a beam that runs past a support, use overhang_end.");
        } else if (!"simple".equals(ends) && member.numberOr("overhang_start", 0) > 0
                || "fixed".equals(ends) && overhangsEnd) {
            faults.add("a fixed end cannot have an overhang. Remove the overhang, or make the ends simple.");
        }
        if (member.number("slope") > Math.toRadians(80)) {
            faults.add("slope is above 80 deg. Describe a post without slope, by normal_loads and axial_loads.");
        }
        if (member.number("length") < BeamLayout.of(member).length() - BeamLayout.SAME) {
            faults.add("length is less than its spans and overhangs together. Correct it, or leave it out.");
        }
    }

    private static void loadFaults(Entry member, double length, List<String> faults) {
        for (Entry line : member.groups("line_loads")) {
            if (line.number("to") > length
                    || line.numberOr("from", 0) >= line.numberOr("to", length - 2 * BeamLayout.SAME)) {
                faults.add("a line load must start before it ends, and lie within the member's " + Numbers.brief(length)
                        + " m. Correct from and to.");
            }
        }
        Set<String> moving = new HashSet<>();
        for (Entry point : member.groups("point_loads")) {
            if (point.number("x") > length) {
                faults.add("a point load lies beyond the member's " + Numbers.brief(length) + " m. Correct its x.");
            }
            if (!point.has("x") && !moving.add(point.text("action").orElseThrow())) {
                faults.add("two point loads of one action have no x. Give their positions, or add them up.");
            }
        }
    }
}
