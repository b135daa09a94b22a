package org.timbercheck.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Members with many load states each, made from a seed, as arrays and as a project with CSV tables. */
public record TowerBlock(int[] b, int[] h, double[] length, int[] duration, double[][] forces) {
    static final int STATES = 500;
    static final int POSITIONS = 10;
    static final List<String> DURATIONS = List.of("permanent", "long", "medium", "short", "instantaneous");

    /** Forces are in kN and kNm to two decimals, in the order N, Vy, Vz, Mx, My, Mz. */
    static TowerBlock of(int members) {
        Random random = new Random(42);
        int states = members * STATES;
        double[] spread = {150, 5, 30, 1, 40, 5};
        double[][] forces = new double[spread.length][states];
        for (int force = 0; force < spread.length; force++) {
            for (int state = 0; state < states; state++) {
                forces[force][state] = Math.rint(random.nextGaussian() * spread[force] * 100) / 100;
            }
        }
        return new TowerBlock(
                random.ints(members, 160, 260).toArray(),
                random.ints(members, 400, 800).toArray(),
                random.ints(members, 3, 8).asDoubleStream().toArray(),
                IntStream.range(0, states)
                        .map(state -> state / POSITIONS % DURATIONS.size())
                        .toArray(),
                forces);
    }

    int members() {
        return b.length;
    }

    Path writeTo(Path folder) throws IOException {
        Files.createDirectories(folder);
        try (Writer members = Files.newBufferedWriter(folder.resolve("members.csv"));
                Writer rows = Files.newBufferedWriter(folder.resolve("forces.csv"))) {
            members.write(
                    "id,grade,b [mm],h [mm],buckling_length_y [m],buckling_length_z [m],lateral_buckling_length [m],lateral_buckling_length_reversed [m]\n");
            rows.write("member,combination,duration,x [m],N [kN],Vy [kN],Vz [kN],Mx [kNm],My [kNm],Mz [kNm]\n");
            for (int member = 0; member < members(); member++) {
                members.write("M" + member + ",GL30c," + b[member] + "," + h[member] + ("," + length[member]).repeat(4)
                        + "\n");
                for (int own = 0; own < STATES; own++) {
                    int state = member * STATES + own;
                    rows.write("M" + member + ",ULS" + own / POSITIONS + "," + DURATIONS.get(duration[state]) + ","
                            + own % POSITIONS * 3 / 10.0);
                    for (double[] force : forces) {
                        rows.write("," + force[state]);
                    }
                    rows.write('\n');
                }
            }
        }
        return Files.writeString(
                folder.resolve("project.yaml"),
                "basis: EN\ndefaults: {service_class: 1}\nmembers: members.csv\nforces: forces.csv\n");
    }
}
