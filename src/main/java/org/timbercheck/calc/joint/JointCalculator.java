package org.timbercheck.calc.joint;

import java.util.List;
import org.timbercheck.calc.Calculator;
import org.timbercheck.calc.Design;
import org.timbercheck.calc.Facts;
import org.timbercheck.facts.Fact;
import org.timbercheck.facts.joint.LoadedConnector;
import org.timbercheck.project.Kind;

/** Joints of fasteners or of declared connectors. */
public final class JointCalculator implements Calculator {
    @Override
    public List<Kind> kinds() {
        return List.of(Fasteners.KIND, Connectors.KIND);
    }

    @Override
    public List<Class<? extends Fact>> factTypes() {
        return List.of(LoadedConnector.class);
    }

    @Override
    public void calculate(Design design, Facts facts) {
        // Definitions make no facts of their own.
    }
}
