package org.timbercheck.bench;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.Collections;
import java.util.Locale;
import org.timbercheck.run.Checker;
import org.timbercheck.testing.Projects;

/**
 * Time and memory of a whole check of one frame, from 500 to 5,000 members. The frame has 20 storeys, grows in bays,
 * and is analysed in second order under every combination of dead, imposed, snow and wind load.
 */
public final class FrameScaling {
    private static final int STOREYS = 20;

    private FrameScaling() {}

    public static void main(String[] arguments) {
        Projects.run(project(12));
        System.out.println("| Members | Time, s | Per member, ms | Heap kept, MB | Per member, kB |");
        System.out.println("|---|---|---|---|---|");
        for (int bays : new int[] {12, 25, 62, 125}) {
            long before = heapInUse();
            long start = System.nanoTime();
            Checker.Run run = Projects.run(project(bays));
            double seconds = (System.nanoTime() - start) / 1e9;
            double bytes = (double) (heapInUse() - before);
            Reference.reachabilityFence(run);
            int members = STOREYS * (2 * bays + 1);
            System.out.printf(
                    Locale.ROOT,
                    "| %d | %.1f | %.2f | %.0f | %.0f |%n",
                    members,
                    seconds,
                    1e3 * seconds / members,
                    bytes / 1e6,
                    bytes / 1e3 / members);
        }
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static String project(int bays) {
        return """
                format: 1
                name: Frame scaling
                basis: EN
                defaults: {service_class: 1}
                actions: [{id: G, kind: permanent}, {id: Q, kind: imposed, category: B}, {id: S, kind: snow}, {id: W, kind: wind}]
                frames:
                  - {id: F1, bays: [%s], storeys: %d, storey_height: 3 m, spacing: 2.4 m, held_at_nodes: true, grade: GL30c,
                     columns: {b: 400 mm, h: 800 mm}, beams: {b: 280 mm, h: 630 mm}, joint_stiffness: 15000 kNm/rad,
                     floor_loads: {G: 2 kN/m2, Q: 3 kN/m2}, roof_loads: {G: 2 kN/m2, S: 2 kN/m2}, wall_loads: {W: 1 kN/m2},
                     pattern_loading: false, analysis: second_order, top_drift_ratio: 500, storey_drift_ratio: 300}
                """.formatted(String.join(", ", Collections.nCopies(bays, "6 m")), STOREYS);
    }
}
