package org.timbercheck.run;

import java.util.List;
import java.util.stream.Stream;
import org.timbercheck.calc.BuildingCalculator;
import org.timbercheck.calc.Calculator;
import org.timbercheck.calc.carbon.CarbonCalculator;
import org.timbercheck.calc.clt.CltCalculator;
import org.timbercheck.calc.combination.ActionsCalculator;
import org.timbercheck.calc.compass.CompassWindCalculator;
import org.timbercheck.calc.cost.CostCalculator;
import org.timbercheck.calc.energy.EnergyCalculator;
import org.timbercheck.calc.evidence.EvidenceCalculator;
import org.timbercheck.calc.exposure.ExposureCalculator;
import org.timbercheck.calc.fire.MemberFireCalculator;
import org.timbercheck.calc.firesafety.FireSafetyCalculator;
import org.timbercheck.calc.grading.TimberCondition;
import org.timbercheck.calc.ground.GroundCalculator;
import org.timbercheck.calc.joint.BracingCalculator;
import org.timbercheck.calc.joint.HoleCalculator;
import org.timbercheck.calc.joint.JointCalculator;
import org.timbercheck.calc.joint.TrussCalculator;
import org.timbercheck.calc.loads.AvalancheCalculator;
import org.timbercheck.calc.loads.ResponseCalculator;
import org.timbercheck.calc.loads.SiteCalculator;
import org.timbercheck.calc.loads.SurfaceCalculator;
import org.timbercheck.calc.member.MemberCalculator;
import org.timbercheck.calc.physics.EnvelopeCalculator;
import org.timbercheck.calc.rooms.RoomCalculator;
import org.timbercheck.calc.seismic.EarthquakeCalculator;
import org.timbercheck.calc.structure.StructureCalculator;
import org.timbercheck.calc.wall.LateralSource;
import org.timbercheck.calc.wall.WallSystem;
import org.timbercheck.calc.wall.analysis.StoreyCalculator;
import org.timbercheck.calc.wall.framed.FramedWalls;
import org.timbercheck.calc.wall.load.FaceLoads;
import org.timbercheck.calc.wall.load.GivenLevelForces;
import org.timbercheck.calc.wall.load.SiteWind;
import org.timbercheck.calc.wall.stability.RobustnessCalculator;
import org.timbercheck.facts.Fact;
import org.timbercheck.imports.ImportCalculator;
import org.timbercheck.project.Schema;

/** Every calculator, in the order in which they run: later ones may read what earlier ones have found. */
public final class Subjects {
    public static final List<Calculator> CALCULATORS = calculators();

    public static final Schema SCHEMA = Schema.of(CALCULATORS.stream()
            .flatMap(calculator -> calculator.kinds().stream())
            .toList());

    public static final List<Class<? extends Fact>> FACT_TYPES = CALCULATORS.stream()
            .flatMap(calculator -> calculator.factTypes().stream())
            .toList();

    private Subjects() {}

    private static List<Calculator> calculators() {
        List<Calculator> actions = List.of(
                new BuildingCalculator(),
                new ActionsCalculator(),
                new SiteCalculator(),
                new SurfaceCalculator(),
                new ResponseCalculator(),
                new AvalancheCalculator());
        List<Calculator> members = List.of(
                new MemberCalculator(),
                new StructureCalculator(),
                new TrussCalculator(),
                new JointCalculator(),
                new BracingCalculator(),
                new HoleCalculator(),
                new GroundCalculator());
        List<Calculator> walls = List.of(
                new GivenLevelForces(), new FaceLoads(), new SiteWind(), new FramedWalls(), new RobustnessCalculator());
        List<Calculator> panels = List.of(
                new TimberCondition(), new CompassWindCalculator(), new EarthquakeCalculator(), new CltCalculator());
        // Each of these may bring lateral loads, or a way of building a wall, to the one analysis of the storeys.
        List<Calculator> bracing = List.of(
                new StoreyCalculator(all(LateralSource.class, walls, panels), all(WallSystem.class, walls, panels)));
        List<Calculator> regulations = List.of(
                new MemberFireCalculator(),
                new FireSafetyCalculator(),
                new EnvelopeCalculator(),
                new EnergyCalculator(),
                new RoomCalculator(),
                new ExposureCalculator());
        List<Calculator> accounts =
                List.of(new EvidenceCalculator(), new CostCalculator(), new ImportCalculator(), new CarbonCalculator());
        return Stream.of(actions, members, walls, bracing, panels, regulations, accounts)
                .flatMap(List::stream)
                .toList();
    }

    private static <T> List<T> all(Class<T> role, List<Calculator> some, List<Calculator> others) {
        return Stream.concat(some.stream(), others.stream())
                .filter(role::isInstance)
                .map(role::cast)
                .toList();
    }
}
