package org.timbercheck.run;

import java.util.List;
import java.util.stream.Stream;
import org.timbercheck.calc.Calculator;
import org.timbercheck.calc.wall.LateralSource;
import org.timbercheck.calc.wall.WallSystem;
import org.timbercheck.calc.wall.analysis.BracingCalculator;
import org.timbercheck.calc.wall.framed.FramedWalls;
import org.timbercheck.calc.wall.load.FaceLoads;
import org.timbercheck.calc.wall.load.GivenForces;
import org.timbercheck.calc.wall.load.SiteWind;
import org.timbercheck.calc.wall.stability.RobustnessCalculator;

final class WallSubjects {
    private static final List<Calculator> OWN =
            List.of(new GivenForces(), new FaceLoads(), new SiteWind(), new FramedWalls(), new RobustnessCalculator());

    static final List<Calculator> ALL = Stream.concat(
                    OWN.stream(), Stream.of(new BracingCalculator(all(LateralSource.class), all(WallSystem.class))))
            .toList();

    private WallSubjects() {}

    /** Other subjects bring their own loads and ways of building a wall. */
    private static <T> List<T> all(Class<T> role) {
        return Stream.concat(OWN.stream(), AustralianSubjects.ALL.stream())
                .filter(role::isInstance)
                .map(role::cast)
                .toList();
    }
}
