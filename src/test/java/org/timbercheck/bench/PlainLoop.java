package org.timbercheck.bench;

import java.util.List;
import org.timbercheck.findings.Result;

/** The member checks of EN 1995-1-1 for GL30c as a bare loop: the yardstick for the rule stage, and a check on it. */
final class PlainLoop {
    static final List<String> EQUATIONS = List.of(
            "6.1", "6.2", "6.11", "6.12", "6.13", "6.14", "6.17", "6.18", "6.19", "6.20", "6.23", "6.24", "6.33",
            "6.35");

    private static final double[] K_MOD = {0.6, 0.7, 0.8, 0.9, 1.1};

    private PlainLoop() {}

    /** For each member, the highest utilisation of each equation. */
    static double[][] check(TowerBlock tower) {
        double[][] worst = new double[tower.members()][EQUATIONS.size()];
        for (int member = 0; member < worst.length; member++) {
            check(tower, member, worst[member]);
        }
        return worst;
    }

    private static void check(TowerBlock tower, int member, double[] worst) {
        double b = tower.b()[member];
        double h = tower.h()[member];
        double length = tower.length()[member] * 1000;
        double tension = 1e3 / (b * h) / (19.5 * size(h));
        double compression = 1e3 / (b * h) / 24.5;
        double aboutY = 1e6 / (b * h * h / 6) / (30 * size(h));
        double aboutZ = 1e6 / (h * b * b / 6) / (30 * size(b));
        double shear = 1.5e3 / (0.67 * b * h) / 3.5;
        double torsion = 1e6 * (3 + 1.8 * b / h) / (h * b * b) / (Math.min(1 + 0.05 * h / b, 1.3) * 3.5);
        double bucklingY = instability(length, h);
        double bucklingZ = instability(length, b);
        double slenderness = Math.sqrt(30 / (0.78 * b * b * 10_800 / (h * length)));
        double lateral = slenderness <= 0.75
                ? 1
                : slenderness <= 1.4 ? 1.56 - 0.75 * slenderness : 1 / (slenderness * slenderness);
        double[][] forces = tower.forces();
        for (int state = member * TowerBlock.STATES; state < (member + 1) * TowerBlock.STATES; state++) {
            double design = 1.25 / K_MOD[tower.duration()[state]];
            double axial = forces[0][state] * design;
            double y = Math.abs(forces[4][state]) * aboutY * design;
            double z = Math.abs(forces[5][state]) * aboutZ * design;
            note(worst, 2, y + 0.7 * z);
            note(worst, 3, 0.7 * y + z);
            note(
                    worst,
                    4,
                    Math.sqrt(forces[1][state] * forces[1][state] + forces[2][state] * forces[2][state])
                            * shear
                            * design);
            note(worst, 5, Math.abs(forces[3][state]) * torsion * design);
            note(worst, 12, y / lateral);
            if (axial > 0) {
                note(worst, 0, axial * tension);
                note(worst, 6, axial * tension + y + 0.7 * z);
                note(worst, 7, axial * tension + 0.7 * y + z);
            } else if (axial < 0) {
                double c = -axial * compression;
                note(worst, 1, c);
                note(worst, 8, c * c + y + 0.7 * z);
                note(worst, 9, c * c + 0.7 * y + z);
                note(worst, 10, c / bucklingY + y + 0.7 * z);
                note(worst, 11, c / bucklingZ + 0.7 * y + z);
                note(worst, 13, y / lateral * (y / lateral) + c / bucklingZ);
            }
        }
    }

    private static void note(double[] worst, int check, double utilisation) {
        if (utilisation > worst[check]) {
            worst[check] = utilisation;
        }
    }

    private static double size(double depth) {
        return depth < 600 ? Math.min(Math.pow(600 / depth, 0.1), 1.1) : 1;
    }

    private static double instability(double length, double depth) {
        double slenderness = length * Math.sqrt(12) / depth / Math.PI * Math.sqrt(24.5 / 10_800);
        double k = 0.5 * (1 + 0.1 * (slenderness - 0.3) + slenderness * slenderness);
        return slenderness <= 0.3 ? 1 : 1 / (k + Math.sqrt(k * k - slenderness * slenderness));
    }

    /** The largest relative gap between the loop's utilisations and the product's. */
    static double largestGap(double[][] worst, Result result) {
        return result.findings().stream()
                .filter(finding -> EQUATIONS.contains(finding.clause().equation()))
                .mapToDouble(finding -> Math.abs(finding.utilisation().orElseThrow()
                                / worst[Integer.parseInt(finding.element().substring(1))][
                                        EQUATIONS.indexOf(finding.clause().equation())]
                        - 1))
                .max()
                .orElseThrow();
    }
}
