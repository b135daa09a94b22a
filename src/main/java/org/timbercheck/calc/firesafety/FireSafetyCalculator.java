package org.timbercheck.calc.firesafety;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.timbercheck.calc.BuildingCalculator;
import org.timbercheck.calc.Calculator;
import org.timbercheck.calc.Design;
import org.timbercheck.calc.Facts;
import org.timbercheck.calc.member.KnownMember;
import org.timbercheck.calc.member.MemberRegister;
import org.timbercheck.facts.Fact;
import org.timbercheck.facts.firesafety.Chimney;
import org.timbercheck.facts.firesafety.Compartment;
import org.timbercheck.facts.firesafety.EscapeArea;
import org.timbercheck.facts.firesafety.Facade;
import org.timbercheck.facts.firesafety.FireSafety;
import org.timbercheck.facts.firesafety.FrameMember;
import org.timbercheck.facts.firesafety.RatedPart;
import org.timbercheck.formula.Step;
import org.timbercheck.formula.Value;
import org.timbercheck.project.Entry;
import org.timbercheck.project.Kind;
import org.timbercheck.project.Project;
import org.timbercheck.source.Problems;
import org.timbercheck.standards.Scope;

/** Lays the keys of the building, its compartments and their parts over each other, so that one rule sees all three. */
public final class FireSafetyCalculator implements Calculator {
    private static final String ID = FireSafetyKinds.FIRE_SAFETY;

    /** A compartment, or the building in general, as the surroundings of what stands in it. */
    private record Surroundings(String compartment, Scope scope) {}

    @Override
    public List<Kind> kinds() {
        return FireSafetyKinds.ALL;
    }

    @Override
    public List<Class<? extends Fact>> factTypes() {
        return List.of(
                FireSafety.class,
                Compartment.class,
                RatedPart.class,
                FrameMember.class,
                Facade.class,
                EscapeArea.class,
                Chimney.class);
    }

    @Override
    public void validate(Project project, Problems problems) {
        project.elements().stream()
                .filter(element -> ID.equals(element.id()))
                .forEach(element -> problems.add(
                        element.place(),
                        "The id '" + element.id() + "' is kept for findings of that name. Choose another."));
        for (Entry part : project.all(FireSafetyKinds.PARTS)) {
            if (!part.has("fire_role") && !part.has("separation")) {
                problems.add(
                        part.place(),
                        part.id() + " neither bears nor separates. Give its fire_role or its separation.");
            }
        }
        for (Entry compartment : project.all(FireSafetyKinds.COMPARTMENTS)) {
            if (compartment.number("uncovered_area") > compartment.number("enclosing_area")) {
                problems.add(
                        compartment.place(),
                        compartment.id()
                                + ": uncovered_area exceeds enclosing_area, of which it is a part. Correct one.");
            }
        }
        for (Entry area : project.all(FireSafetyKinds.ESCAPE_AREAS)) {
            double fireProtected = area.numberOr("fire_protected_exits", 0);
            if (fireProtected > area.numbers("exit_widths").size()
                    || area.number("smoke_protected_exits") > fireProtected) {
                problems.add(
                        area.place(),
                        area.id() + ": the smoke-protected exits are among the fire-protected ones, and those among"
                                + " exit_widths. Correct the counts.");
            }
        }
    }

    @Override
    public void calculate(Design design, Facts facts) {
        Entry own = design.project().single(FireSafetyKinds.FIRE_SAFETY);
        design.all(FireSafetyKinds.CHIMNEYS)
                .forEach(chimney -> facts.add(
                        new Chimney(chimney.id(), design.scope(chimney).withAll(own.inputs()))));
        if (own.inputs().isEmpty()
                && Stream.of(
                                FireSafetyKinds.COMPARTMENTS,
                                FireSafetyKinds.PARTS,
                                FireSafetyKinds.FACADES,
                                FireSafetyKinds.ESCAPE_AREAS)
                        .allMatch(kind -> design.all(kind).isEmpty())) {
            return;
        }
        Scope building = building(design, own);
        facts.element(ID, ID, "");
        facts.add(new FireSafety(ID, building));
        Map<String, Surroundings> compartments = new LinkedHashMap<>();
        for (Entry compartment : design.all(FireSafetyKinds.COMPARTMENTS)) {
            Scope scope = within(building, compartment);
            compartments.put(compartment.id(), new Surroundings(compartment.id(), scope));
            facts.add(new Compartment(compartment.id(), scope));
        }
        List<Surroundings> anywhere = aboveGround(building, compartments.values());
        for (Entry part : design.all(FireSafetyKinds.PARTS)) {
            for (Surroundings place : places(part.texts(FireSafetyKinds.COMPARTMENTS), compartments, anywhere)) {
                facts.add(new RatedPart(
                        part.id(),
                        place.compartment(),
                        part.has("fire_role"),
                        part.has("separation"),
                        within(place.scope(), part).with("part", part.id())));
            }
        }
        members(design, compartments, anywhere, facts);
        design.all(FireSafetyKinds.FACADES)
                .forEach(facade -> facts.add(new Facade(facade.id(), within(building, facade))));
        design.all(FireSafetyKinds.ESCAPE_AREAS)
                .forEach(area -> facts.add(new EscapeArea(area.id(), withExits(within(building, area), area))));
    }

    private static Scope building(Design design, Entry own) {
        List<Entry> compartments = design.all(FireSafetyKinds.COMPARTMENTS);
        double described = compartments.stream()
                .mapToDouble(one -> one.numberOr("area", 0) * one.numberOr("repeats", 1))
                .sum();
        return design.scope(design.project().single(BuildingCalculator.BUILDING))
                .withAll(own.inputs())
                .with("described_area", Step.calculated(Value.of(described), "sum over the compartments", List.of()))
                .with(
                        "has_fire_wall",
                        design.all(FireSafetyKinds.PARTS).stream()
                                .flatMap(part -> part.text("separation").stream())
                                .anyMatch(Set.of("fire_wall", "facing_wall")::contains));
    }

    private static List<Surroundings> aboveGround(Scope building, Collection<Surroundings> compartments) {
        List<Surroundings> above = compartments.stream()
                .filter(place -> place.scope().number(FireSafetyKinds.REGULATIONS, "below_ground") != 1)
                .toList();
        return above.isEmpty() ? List.of(new Surroundings("", building)) : above;
    }

    private static List<Surroundings> places(
            List<String> named, Map<String, Surroundings> compartments, List<Surroundings> anywhere) {
        return named.isEmpty()
                ? anywhere
                : named.stream()
                        .map(id -> Objects.requireNonNull(compartments.get(id)))
                        .toList();
    }

    /** A member that names no compartment must do in each; of those that ask the same, one speaks for all. */
    private static void members(
            Design design, Map<String, Surroundings> compartments, List<Surroundings> anywhere, Facts facts) {
        Set<List<Value>> asked = new HashSet<>();
        List<Surroundings> distinct = anywhere.stream()
                .filter(place -> asked.add(Stream.of("R_required_here", "frame_class")
                        .map(symbol -> place.scope()
                                .step(FireSafetyKinds.REGULATIONS, symbol)
                                .value())
                        .toList()))
                .toList();
        for (KnownMember member : MemberRegister.of(design).all()) {
            Map<String, Step> keys = member.entry().inputs();
            List<String> named = Optional.ofNullable(keys.get("compartment")).stream()
                    .map(step -> step.value().key())
                    .toList();
            if (named.isEmpty()) {
                facts.assume(
                        "A member that names no fire compartment stands in the most demanding one above the ground.");
            }
            Map<String, Step> role =
                    keys.containsKey("fire_role") ? Map.of("fire_role", keys.get("fire_role")) : Map.of();
            for (Surroundings place : places(named, compartments, distinct)) {
                Scope scope = place.scope().withAll(role);
                facts.add(new FrameMember(
                        member.id(),
                        member.entry().kind().key("set").isPresent()
                                ? scope.overriding(member.entry().byName("set"))
                                : scope));
            }
        }
    }

    private static Scope withExits(Scope scope, Entry area) {
        List<Double> widths = area.numbers("exit_widths").stream().sorted().toList();
        if (widths.isEmpty()) {
            return scope;
        }
        Scope counted = scope.with("exits", widths.size())
                .with("narrowest_exit", widths.get(0))
                .with(
                        "total_exit_width",
                        widths.stream().mapToDouble(Double::doubleValue).sum());
        return widths.size() > 1 ? counted.with("next_narrowest_exit", widths.get(1)) : counted;
    }

    private static Scope within(Scope outer, Entry element) {
        return outer.withAll(element.inputs()).overriding(element.byName("set"));
    }
}
