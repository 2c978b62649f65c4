package org.cauce.internal.structures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.structure.Brackets;
import org.cauce.hydraulics.structure.CulvertInlet;

/** The backwater in one barrel, from its outlet to its inlet. A depth over its height is a pressure head. */
final class BarrelProfile {
    /** They lengthen from the outlet, where the water is drawn down. */
    private static final int STEPS = 14;

    private static final double NEAR_ROOF = 0.95;

    private final Section barrel;
    private final double discharge;
    private final double gravity;
    private final SectionState critical;
    private final List<Point> depths = new ArrayList<>();
    private SectionState state;
    private double energy;

    /** Where the barrel is steep the depth stays critical, and the energy goes on falling short of that depth's. */
    BarrelProfile(Section barrel, double length, double slope, double discharge, double tailDepth, double gravity) {
        this.barrel = barrel;
        this.discharge = discharge;
        this.gravity = gravity;
        critical = barrel.at(CulvertInlet.criticalDepth(barrel, discharge, gravity));
        state = tailDepth > critical.depth() ? barrel.at(tailDepth) : critical;
        energy = state.specificEnergy(discharge, gravity);
        depths.add(new Point(length, state.depth()));
        for (int step = 1; step <= STEPS; step++) {
            advance(length * (2 * step - 1) / (STEPS * STEPS), slope);
            depths.add(0, new Point(length * (1 - Math.pow((double) step / STEPS, 2)), state.depth()));
        }
    }

    /** Over the invert, just inside the inlet. */
    double energy() {
        return energy;
    }

    SectionState inlet() {
        return state;
    }

    SectionState critical() {
        return critical;
    }

    /** From the inlet. */
    List<Point> depths() {
        return depths;
    }

    /** A long step leans on its upstream end, as far as keeps it from swinging about normal depth. */
    private void advance(double run, double slope) {
        double friction = friction(state);
        double stiffness = 3.3 * run * friction / Math.min(state.depth(), barrel.height());
        double weight = 1 - 1 / (2 + stiffness / 3 + stiffness * stiffness / (stiffness + 3));
        double known = energy + run * ((1 - weight) * friction - slope);
        DoubleUnaryOperator excess = depth -> {
            SectionState trial = barrel.at(depth);
            return trial.specificEnergy(discharge, gravity) - run * weight * friction(trial) - known;
        };
        state = excess.applyAsDouble(critical.depth()) >= 0
                ? critical
                : barrel.at(Brackets.root(
                        excess,
                        critical.depth(),
                        Math.max(
                                critical.depth(),
                                known + run * Math.max(friction(critical), friction(barrel.at(barrel.height()))))));
        energy = known + run * weight * friction(state);
    }

    /** The roof's friction comes in gradually, as waves touch it. */
    private double friction(SectionState wet) {
        double share = (wet.depth() / barrel.height() - NEAR_ROOF) / (1 - NEAR_ROOF);
        return share <= 0
                ? wet.frictionSlope(discharge)
                : Math.max(0, 1 - share)
                                * barrel.at(NEAR_ROOF * barrel.height()).frictionSlope(discharge)
                        + Math.min(1, share) * barrel.at(2 * barrel.height()).frictionSlope(discharge);
    }
}
