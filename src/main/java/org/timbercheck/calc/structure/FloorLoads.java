package org.timbercheck.calc.structure;

import java.util.function.BiPredicate;
import java.util.function.Function;
import org.timbercheck.calc.combination.Action;
import org.timbercheck.calc.frame.LoadCase;
import org.timbercheck.calc.frame.PlaneFrame;
import org.timbercheck.formula.Step;
import org.timbercheck.project.Entry;

/** The loads of one action on the floors and the roof of a regular frame. */
final class FloorLoads {
    private FloorLoads() {}

    /**
     * @param loaded by bay and storey
     * @param onto the load case for a load that rests on this step
     */
    static void add(
            Entry owner,
            PlaneFrame frame,
            Action action,
            BiPredicate<Integer, Integer> loaded,
            Function<Step, LoadCase> onto) {
        Grid grid = Grid.of(owner);
        for (int storey = 0; storey < grid.storeys().size(); storey++) {
            String key = storey == grid.storeys().size() - 1 ? "roof_loads" : "floor_loads";
            Step load = owner.byName(key).get(action.id());
            if (load == null || load.value().number() == 0) {
                continue;
            }
            Step shown = load.named(key + " of " + action.id(), "characteristic value", load.type(), load.unit());
            for (int bay = 0; bay < grid.bays().size(); bay++) {
                int beam = grid.beam(bay, storey);
                if (loaded.test(bay, storey)) {
                    onto.apply(shown)
                            .add(beam, frame.spread(beam, 0, load.value().number() * owner.number("spacing")));
                }
            }
        }
    }
}
