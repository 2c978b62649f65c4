package org.cauce.hydraulics.structure;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.cauce.hydraulics.Criterion;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.Roots;

/** The inlets of FHWA's HDS-5 (Schall and others 2012, appendix A), and the energy that each needs when it controls. */
public enum CulvertInlet {
    PIPE_SQUARE_HEADWALL(0.0098, 2, 0.0398, 0.67, 0.5),
    PIPE_GROOVE_HEADWALL(0.0018, 2, 0.0292, 0.74, 0.2),
    PIPE_GROOVE_PROJECTING(0.0045, 2, 0.0317, 0.69, 0.2),
    PIPE_BEVELLED(0.0018, 2.5, 0.0300, 0.74, 0.2),
    CORRUGATED_HEADWALL(0.0078, 2, 0.0379, 0.69, 0.5),
    CORRUGATED_MITRED(0.0210, 1.33, 0.0463, 0.75, 0.7),
    CORRUGATED_PROJECTING(0.0340, 1.5, 0.0553, 0.54, 0.9),
    BOX_WINGWALLS_30_75(0.026, 1, 0.0347, 0.81, 0.4),
    BOX_WINGWALLS_90_15(0.061, 0.75, 0.0400, 0.80, 0.5),
    BOX_PARALLEL_WINGWALLS(0.061, 0.75, 0.0423, 0.82, 0.7);

    /** The discharge intensities up to which the inlet is a weir, and from which it is an orifice. */
    private static final double WEIR = 3.5;

    private static final double ORIFICE = 4;

    private final double weirFactor;
    private final double weirExponent;
    private final double orificeFactor;
    private final double orificeOffset;
    private final double entranceLoss;

    CulvertInlet(
            double weirFactor, double weirExponent, double orificeFactor, double orificeOffset, double entranceLoss) {
        this.weirFactor = weirFactor;
        this.weirExponent = weirExponent;
        this.orificeFactor = orificeFactor;
        this.orificeOffset = orificeOffset;
        this.entranceLoss = entranceLoss;
    }

    /** The plainest inlet of a closed section's shape: a square edge in a headwall. */
    public static CulvertInlet squareFor(Section barrel) {
        return barrel.at(barrel.height() / 100).topWidth()
                        > 0.9 * barrel.at(barrel.height() / 2).topWidth()
                ? BOX_WINGWALLS_90_15
                : PIPE_SQUARE_HEADWALL;
    }

    /** The critical depth of a positive discharge in a closed section, or its height if there is none. */
    public static double criticalDepth(Section barrel, double discharge, double gravity) {
        double top = barrel.height() * (1 - 1e-9);
        DoubleUnaryOperator slowness = depth -> depth <= 0
                ? 0
                : Math.max(1, depth / top)
                        / Math.sqrt(
                                barrel.at(Math.min(depth, top)).froudeSquared(Criterion.ENERGY, discharge, gravity));
        return slowness.applyAsDouble(top) <= 1 ? top : Math.min(top, Roots.ofPower(slowness, top / 2));
    }

    /** Whether it is made for a box, rather than a pipe. */
    public boolean isForBox() {
        return name().startsWith("BOX");
    }

    /** In velocity heads, for outlet control. */
    public double entranceLoss() {
        return entranceLoss;
    }

    /** The energy over the invert that one barrel needs for a positive discharge. The effect of its slope fades for a trickle. */
    public double energy(Section barrel, double discharge, double slope, double gravity) {
        double rise = barrel.height();
        double perIntensity = barrel.at(rise).area() * Math.sqrt(rise) / 1.811;
        double intensity = discharge / perIntensity;
        double open = Math.min(intensity, WEIR);
        double weir = intensity >= ORIFICE
                ? 0
                : barrel.at(criticalDepth(barrel, open * perIntensity, gravity))
                                        .specificEnergy(open * perIntensity, gravity)
                                / rise
                        + weirFactor * Math.pow(open, weirExponent);
        double orifice = orificeFactor * Math.pow(Math.max(intensity, ORIFICE), 2) + orificeOffset;
        double share = Math.max(0, Math.min(1, (intensity - WEIR) / (ORIFICE - WEIR)));
        return rise
                * (weir
                        + share * (orifice - weir)
                        + (this == CORRUGATED_MITRED ? 0.7 : -0.5)
                                * Math.max(-0.2, Math.min(0.2, slope))
                                * Math.min(1, 2 * intensity));
    }

    /** As a project file spells it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
