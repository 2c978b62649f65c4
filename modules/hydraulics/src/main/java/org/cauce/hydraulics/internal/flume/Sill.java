package org.cauce.hydraulics.internal.flume;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.internal.Roots;
import org.cauce.hydraulics.internal.profile.EnergyCurve;
import org.cauce.hydraulics.internal.profile.Regime;

/** A broad-crested sill across the flume, too short to have friction, that loses no energy (Chow 1959, sections 3-6 and 15-8). */
public record Sill(double at, double height) implements Flume.Obstacle {
    /** What it does to the flow. */
    public enum Effect {
        /** It raises slow water, which crosses it at critical depth. */
        WEIR,
        /** It holds a pool that makes fast water jump. */
        FORCES_JUMP,
        /** Fast water rides over it. */
        STANDING_WAVE,
        /** Slow water has energy to spare, and only dips over it. */
        SUBMERGED
    }

    /**
     * The flow at a sill.
     *
     * @param crestDepth over its crest
     * @param eitherWay whether fast water could also ride over it, if the jump were once swept out
     * @param controlHeight the least height at which it holds the water back
     */
    public record Flow(
            Sill sill,
            Effect effect,
            double upstreamDepth,
            double crestDepth,
            boolean eitherWay,
            double controlHeight) {}

    /** The least energy over the bed that carries the flow across. */
    double leastEnergy(EnergyCurve curve) {
        return energy(curve, criticalDepth(curve));
    }

    /** Slow water is held back if it lacks that energy. Fast water is, if the pool that has it can push a jump upstream. */
    boolean holds(EnergyCurve curve, double depth) {
        double least = leastEnergy(curve);
        return curve.regime(depth) == Regime.SUBCRITICAL
                ? curve.energy(depth) < least
                : curve.depth(least, Regime.SUBCRITICAL, least).stream()
                        .anyMatch(pool -> curve.momentum(pool) > curve.momentum(depth));
    }

    /**
     * Its effect.
     *
     * @param unheld the depth that would be there without it, if it holds the water back
     */
    Flow flow(EnergyCurve curve, double upstreamDepth, OptionalDouble unheld) {
        double critical = criticalDepth(curve);
        double least = energy(curve, critical);
        double energy = curve.energy(upstreamDepth);
        boolean fast = curve.regime(unheld.orElse(upstreamDepth)) == Regime.SUPERCRITICAL;
        double control = controlHeight(curve, unheld.orElse(upstreamDepth));
        if (energy <= least * (1 + 1e-7)) {
            return new Flow(
                    this,
                    fast ? Effect.FORCES_JUMP : Effect.WEIR,
                    upstreamDepth,
                    critical,
                    fast && curve.energy(unheld.orElse(upstreamDepth)) > least,
                    control);
        }
        DoubleUnaryOperator excess = depth -> energy(curve, depth) - energy;
        return curve.regime(upstreamDepth) == Regime.SUPERCRITICAL
                ? new Flow(this, Effect.STANDING_WAVE, upstreamDepth, Roots.below(excess, critical), false, control)
                : new Flow(this, Effect.SUBMERGED, upstreamDepth, Roots.above(excess, critical), false, control);
    }

    private double controlHeight(EnergyCurve curve, double depth) {
        double passes = 0;
        double holds = Math.min(
                curve.energy(depth),
                curve.section().closed() ? 0.95 * curve.section().height() : Double.MAX_VALUE);
        for (int halving = 0; halving < 24; halving++) {
            double tried = (passes + holds) / 2;
            if (new Sill(at, tried).holds(curve, depth)) {
                holds = tried;
            } else {
                passes = tried;
            }
        }
        return holds;
    }

    private double criticalDepth(EnergyCurve curve) {
        return Roots.rising(
                depth -> {
                    SectionState state = curve.section().at(height + depth);
                    return depth == 0
                            ? -1
                            : curve.gravity()
                                            * Math.pow(area(curve, depth), 3)
                                            / (state.alpha() * curve.discharge() * curve.discharge())
                                    - state.topWidth();
                },
                curve.controls().get(0));
    }

    private double energy(EnergyCurve curve, double depth) {
        return height
                + depth
                + curve.section().at(height + depth).alpha()
                        * Math.pow(curve.discharge() / area(curve, depth), 2)
                        / (2 * curve.gravity());
    }

    private double area(EnergyCurve curve, double depth) {
        return curve.section().at(height + depth).area()
                - curve.section().at(height).area();
    }
}
