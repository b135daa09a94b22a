package org.timbercheck.calc.wall.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.timbercheck.calc.wall.LateralLoad;
import org.timbercheck.calc.wall.Layout;
import org.timbercheck.calc.wall.LevelForce;
import org.timbercheck.calc.wall.Span;
import org.timbercheck.calc.wall.Storey;
import org.timbercheck.calc.wall.Wall;
import org.timbercheck.calc.wall.sharing.RigidDiaphragm;

/**
 * One lateral load, carried from the top storey to the ground.
 *
 * @param storeys bottom up
 */
record LoadPath(LateralLoad load, SharingMethod method, List<Carried> storeys) {
    /**
     * The forces in the walls of one storey, in the order of its plan.
     *
     * @param inflow what the floor at its top hands to each wall, besides the shear of the wall above
     */
    record Carried(double[] shear, double[] direct, double[] moment, double[] inflow) {}

    static LoadPath of(LateralLoad load, Layout layout, List<StoreyPlan> plans) {
        SharingMethod method = SharingMethod.of(layout, load.along());
        List<Carried> found = new ArrayList<>();
        for (int index = plans.size() - 1; index >= 0; index--) {
            StoreyPlan plan = plans.get(index);
            double[] handed = new double[plan.walls().size()];
            double[] moment = new double[handed.length];
            double[] shear = new double[handed.length];
            double[] direct = method.isRigid() ? new double[handed.length] : shear;
            if (!found.isEmpty()) {
                StoreyPlan upper = plans.get(index + 1);
                Carried above = found.get(0);
                for (int i = 0; i < upper.walls().size(); i++) {
                    Wall wall = upper.walls().get(i);
                    Optional<Integer> below = wall.support(upper.storey()).map(plan::indexOf);
                    if (below.isPresent()) {
                        handed[below.get()] += above.shear()[i];
                        moment[below.get()] += above.moment()[i];
                    } else if (!method.isRigid() && wall.along() == load.along()) {
                        add(shear, plan.byTributaryWidth(load.along(), above.shear()[i], Span.at(wall.offset())));
                    }
                }
            }
            if (method.isRigid()) {
                shareRigidly(load, new RigidDiaphragm(plan.springs(method)), plan.storey(), shear, direct);
            } else {
                add(shear, handed);
                shareFlexibly(load, method, plan, shear);
            }
            double[] inflow = new double[handed.length];
            Arrays.setAll(inflow, i -> shear[i] - handed[i]);
            // The floor above a wall that is lower than its storey still acts at the storey's top.
            Arrays.setAll(
                    moment,
                    i -> moment[i]
                            + shear[i]
                                    * Math.max(
                                            plan.storey().height(),
                                            plan.walls().get(i).height()));
            found.add(0, new Carried(shear, direct, moment, inflow));
        }
        return new LoadPath(load, method, found);
    }

    private static void shareRigidly(
            LateralLoad load, RigidDiaphragm floor, Storey storey, double[] shear, double[] direct) {
        for (LevelForce force : load.above(storey)) {
            add(shear, floor.shears(load.along(), force.value(), force.across().middle()));
            add(direct, floor.direct(load.along(), force.value()));
        }
    }

    private static void shareFlexibly(LateralLoad load, SharingMethod method, StoreyPlan plan, double[] shear) {
        for (LevelForce force : load.forces()) {
            if (force.level() == plan.storey().level()) {
                add(
                        shear,
                        method == SharingMethod.MODULES
                                ? plan.byModule(force)
                                : plan.byTributaryWidth(load.along(), force.value(), force.across()));
            }
        }
    }

    private static void add(double[] sum, double[] more) {
        Arrays.setAll(sum, i -> sum[i] + more[i]);
    }
}
