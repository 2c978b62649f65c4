package org.cauce.hydraulics.internal;

/** The usual loss at a gradual change of section (HEC-RAS reference manual, table 3-3). A prism has none. */
public final class Transitions {
    public static final double CONTRACTION = 0.1;
    public static final double EXPANSION = 0.3;

    private Transitions() {}

    public static double loss(double velocityHeadBefore, double velocityHeadAfter) {
        double growth = velocityHeadAfter - velocityHeadBefore;
        return growth > 0 ? CONTRACTION * growth : -EXPANSION * growth;
    }
}
