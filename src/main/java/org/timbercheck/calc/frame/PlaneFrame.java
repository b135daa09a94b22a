package org.timbercheck.calc.frame;

import java.util.List;

/** Nodes and the bars between them: a beam, a truss or a frame. */
public record PlaneFrame(List<FrameNode> nodes, List<Bar> bars) {
    /** From node to node. */
    public double length(int bar) {
        return Math.hypot(run(bar), rise(bar));
    }

    /** Between the offsets. */
    public double clearLength(int bar) {
        return length(bar)
                - bars.get(bar).start().offset()
                - bars.get(bar).end().offset();
    }

    public double cos(int bar) {
        return run(bar) / length(bar);
    }

    public double sin(int bar) {
        return rise(bar) / length(bar);
    }

    /** A load per metre of the bar, over its clear length, by its components to the right and downwards. */
    public BarLoad spread(int bar, double rightwards, double downwards) {
        double across = rightwards * sin(bar) + downwards * cos(bar);
        double along = rightwards * cos(bar) - downwards * sin(bar);
        return new BarLoad(0, clearLength(bar), 1, 1, across, along);
    }

    private double run(int bar) {
        return nodes.get(bars.get(bar).to()).x()
                - nodes.get(bars.get(bar).from()).x();
    }

    private double rise(int bar) {
        return nodes.get(bars.get(bar).to()).y()
                - nodes.get(bars.get(bar).from()).y();
    }
}
