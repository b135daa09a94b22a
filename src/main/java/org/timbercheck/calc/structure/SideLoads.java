package org.timbercheck.calc.structure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.timbercheck.calc.BuildingCalculator;
import org.timbercheck.calc.Design;
import org.timbercheck.calc.Facts;
import org.timbercheck.calc.Roles;
import org.timbercheck.calc.combination.Action;
import org.timbercheck.calc.loads.Level;
import org.timbercheck.calc.loads.WindResponses;
import org.timbercheck.calc.member.Timber;
import org.timbercheck.formula.Step;
import org.timbercheck.project.Entry;
import org.timbercheck.standards.Scope;

/** Wind and other pressures on the end walls of a regular frame, each in both senses. */
final class SideLoads {
    private final Structure structure;
    private final Grid grid;
    private final double spacing;

    private SideLoads(Structure structure) {
        this.structure = structure;
        grid = Grid.of(structure.entry());
        spacing = structure.entry().number("spacing");
    }

    /** Adds the loads and the building's response to gusts, and gives the pressure at the top, if there is any. */
    static Optional<Step> add(Design design, Structure structure, FrameDynamics dynamics, Facts facts) {
        SideLoads loads = new SideLoads(structure);
        Entry frame = structure.entry();
        frame.byName("wall_loads").forEach(loads::addGiven);
        Entry building = design.project().single(BuildingCalculator.BUILDING);
        double breadth = Grid.breadth(frame, building);
        if (!frame.has("wind")) {
            return Optional.empty();
        }
        Scope wind = WindResponses.add(
                design,
                frame.id(),
                design.scope(building)
                        .overriding(frame.byName("set"))
                        .with("slip_known", Drifts.slipIsKnown(structure.frame())),
                frame.text("along").orElseThrow(),
                dynamics.frequency(),
                loads.levels(dynamics, breadth),
                facts);
        Action action = structure.combiner().action(frame.text("wind").orElseThrow());
        return Optional.of(loads.addWind(action, wind, building.number("height"), breadth));
    }

    /** Each level stands for the whole storey below it, so the roof gets the half of a column that it lacks. */
    private List<Level> levels(FrameDynamics dynamics, double breadth) {
        int roof = grid.storeys().size();
        double halfColumns = dynamics.mass(grid.nodesOf(0))
                * grid.storeys().get(roof - 1)
                / grid.storeys().get(0);
        return IntStream.rangeClosed(1, roof)
                .mapToObj(level -> new Level(
                        grid.z(level),
                        (dynamics.mass(grid.nodesOf(level)) + (level == roof ? halfColumns : 0)) * breadth / spacing,
                        dynamics.mode(grid.nodesOf(level))))
                .toList();
    }

    private void addGiven(String id, Step pressure) {
        Step shown = pressure.named("wall_loads of " + id, "characteristic value", pressure.type(), pressure.unit());
        for (int sense = -1; sense <= 1 && pressure.value().number() != 0; sense += 2) {
            Action arranged = arrangement(structure.combiner().action(id), sense);
            for (int storey = 0; storey < grid.storeys().size(); storey++) {
                press(arranged, storey, sense, true, shown);
            }
        }
    }

    /** Friction, and the wind on whatever stands above the frame, act at the roof. */
    private Step addWind(Action action, Scope wind, double height, double breadth) {
        Step atTop = ask(wind.with("z", height), "w_storey");
        Step friction = ask(wind, "F_friction");
        double onRoof = spacing
                * (friction.value().number() / breadth + atTop.value().number() * Math.max(0, height - grid.height()));
        List<Action> senses = List.of(arrangement(action, -1), arrangement(action, 1));
        for (int storey = 0; storey < grid.storeys().size(); storey++) {
            Scope strip = wind.with("z", Math.min(height, grid.z(storey + 1)));
            Step windward = ask(strip, "w_storey_windward");
            Step leeward = ask(strip, "w_storey_leeward");
            for (int sense = -1; sense <= 1; sense += 2) {
                press(senses.get((sense + 1) / 2), storey, sense, true, windward);
                press(senses.get((sense + 1) / 2), storey, sense, false, leeward);
            }
        }
        for (int sense = -1; sense <= 1; sense += 2) {
            int corner =
                    grid.node(sense > 0 ? 0 : grid.bays().size(), grid.storeys().size());
            structure.loads().of(senses.get((sense + 1) / 2), friction).push(corner, sense * onRoof, 0);
        }
        return atTop;
    }

    private static Step ask(Scope scope, String symbol) {
        return Timber.ask(scope, Roles.WIND, symbol);
    }

    /** One sense of an action, with what that action does on the floors and the roof. */
    private Action arrangement(Action action, int sense) {
        Action grouped = action.group().isEmpty() && excludesItsKind(action)
                ? new Action(action.id(), action.kind(), action.kind(), action.inputs())
                : action;
        Action arranged = grouped.arrangement(sense > 0 ? "to the right" : "to the left");
        FloorLoads.add(
                structure.entry(),
                structure.frame(),
                action,
                (bay, storey) -> true,
                step -> structure.loads().of(arranged, step));
        return arranged;
    }

    private boolean excludesItsKind(Action action) {
        return structure
                .scope()
                .withAll(action.inputs())
                .step(Roles.COMBINATIONS, "one_at_a_time")
                .value()
                .isYes();
    }

    private void press(Action action, int storey, int sense, boolean windward, Step pressure) {
        int column = grid.column(sense > 0 == windward ? 0 : grid.bays().size(), storey);
        structure
                .loads()
                .of(action, pressure)
                .add(
                        column,
                        structure
                                .frame()
                                .spread(
                                        column,
                                        sense * spacing * pressure.value().number(),
                                        0));
    }
}
