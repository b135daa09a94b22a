package org.timbercheck.calc.frame;

/** The springs that hold a node. Zero is free, and {@link #RIGID} is held fast. */
public record Restraint(double alongX, double alongY, double rotation) {
    public static final double RIGID = Double.POSITIVE_INFINITY;

    public static final Restraint FREE = new Restraint(0, 0, 0);
    public static final Restraint ROLLER = new Restraint(0, RIGID, 0);
    public static final Restraint PIN = new Restraint(RIGID, RIGID, 0);
    public static final Restraint FIXED = new Restraint(RIGID, RIGID, RIGID);

    /** In the order x, y, rotation. */
    double spring(int direction) {
        return direction == 0 ? alongX : direction == 1 ? alongY : rotation;
    }
}
