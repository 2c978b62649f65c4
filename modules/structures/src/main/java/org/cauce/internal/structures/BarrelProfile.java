package org.cauce.internal.structures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cauce.hydraulics.Criterion;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.structure.Brackets;

/** The backwater in one barrel, from its outlet to its inlet. A depth over its height is a pressure head. */
final class BarrelProfile {
    /** They lengthen from the outlet, where the water is drawn down. */
    private static final int STEPS = 14;

    private static final double NEAR_ROOF = 0.95;

    private final Section barrel;
    private final double discharge;
    private final double gravity;
    private final SectionState critical;
    private final SectionState full;
    private final double nearRoof;
    private final List<Point> depths = new ArrayList<>();
    private SectionState state;
    private double energy;

    /** Where the barrel is steep the depth stays critical, and the energy goes on falling short of that depth's. */
    BarrelProfile(
            Section barrel,
            SectionState critical,
            double length,
            double slope,
            double discharge,
            double tailDepth,
            double gravity) {
        this.barrel = barrel;
        this.discharge = discharge;
        this.gravity = gravity;
        this.critical = critical;
        full = barrel.at(2 * barrel.height());
        nearRoof = barrel.at(NEAR_ROOF * barrel.height()).frictionSlope(discharge);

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
        state = balanced(known, run * weight);
        energy = known + run * weight * friction(state);
    }

    /** The roof's friction comes in gradually, as waves touch it. */
    private double friction(SectionState wet) {
        double share = (wet.depth() / barrel.height() - NEAR_ROOF) / (1 - NEAR_ROOF);
        return share <= 0
                ? wet.frictionSlope(discharge)
                : Math.max(0, 1 - share) * nearRoof + Math.min(1, share) * full.frictionSlope(discharge);
    }

    /** The slow flow whose energy, less its friction over a run, is known; or critical flow. Newton's method is tried before a bracket. */
    private SectionState balanced(double known, double run) {
        ToDoubleFunction<SectionState> excess =
                trial -> trial.specificEnergy(discharge, gravity) - run * friction(trial) - known;
        if (excess.applyAsDouble(critical) >= 0) {
            return critical;
        }
        SectionState trial = state.depth() > 1.05 * critical.depth() ? state : barrel.at(1.05 * critical.depth());
        for (int i = 0; i < 8; i++) {
            double miss = excess.applyAsDouble(trial);
            if (Math.abs(miss) < 1e-13 * trial.depth()) {
                return trial;
            }
            double byFriction = trial.depth() < NEAR_ROOF * barrel.height()
                    ? 2 * run * friction(trial) * trial.conveyanceRate() / trial.conveyance()
                    : 0;
            double next =
                    trial.depth() - miss / (1 - trial.froudeSquared(Criterion.ENERGY, discharge, gravity) + byFriction);
            if (!(next > critical.depth())) {
                break;
            }
            trial = barrel.at(next);
        }
        return barrel.at(Brackets.root(
                depth -> excess.applyAsDouble(barrel.at(depth)),
                critical.depth(),
                Math.max(critical.depth(), known + run * Math.max(friction(critical), friction(full)))));
    }
}
