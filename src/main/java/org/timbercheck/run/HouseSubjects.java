package org.timbercheck.run;

import java.util.List;
import org.timbercheck.calc.Calculator;
import org.timbercheck.calc.energy.EnergyCalculator;
import org.timbercheck.calc.exposure.ExposureCalculator;
import org.timbercheck.calc.firesafety.FireSafetyCalculator;
import org.timbercheck.calc.physics.EnvelopeCalculator;
import org.timbercheck.calc.rooms.RoomCalculator;

/** What building regulations ask besides the structure: fire safety, energy, moisture and rooms. */
final class HouseSubjects {
    static final List<Calculator> ALL = List.of(
            new FireSafetyCalculator(),
            new EnvelopeCalculator(),
            new EnergyCalculator(),
            new RoomCalculator(),
            new ExposureCalculator());

    private HouseSubjects() {}
}
