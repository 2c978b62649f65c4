package org.cauce.hydraulics.internal.unsteady;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.cauce.hydraulics.Criterion;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.Roots;
import org.cauce.hydraulics.internal.gate.Bay;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.FlowState;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.hydraulics.structure.StructureLaw;

/**
 * A link of no length: a change of section, a drop, a check gate, or all of them. The discharge is the same on both
 * sides, and their heads differ by the loss.
 */
record BoxJunction(
        Section upstream, BoxCanal.Reach downstream, double drop, Optional<BoxCanal.Check> check, double gravity) {
    /** A gate's loss comes in as the water rises this share of the opening past its lip, so that the equation has no step. */
    static final double WETTING = 0.1;

    private static final double SHUT = 1e-6;

    /** The water on the side that the flow goes to, with its depth over the sill. */
    private record Tailwater(Section section, double depth, double velocityHead) {}

    boolean isShut(double time) {
        return opening(time) < SHUT;
    }

    /** Zero when the two depths and the discharge agree. It rises with the depth upstream. */
    double residual(double time, double depthBefore, double discharge, double depthAfter) {
        if (isShut(time)) {
            return discharge;
        }
        double headBefore = upstream.at(depthBefore).specificEnergy(discharge, gravity);
        double velocityAfter = downstream.section().at(depthAfter).specificEnergy(discharge, gravity) - depthAfter;
        double after = depthAfter - drop;
        return discharge >= 0
                ? headBefore
                        - needed(
                                time,
                                discharge,
                                headBefore - depthBefore,
                                new Tailwater(downstream.section(), after, velocityAfter))
                : needed(
                                time,
                                -discharge,
                                velocityAfter,
                                new Tailwater(upstream, depthBefore, headBefore - depthBefore))
                        - after
                        - velocityAfter;
    }

    /** Its gate, as the law of a structure. */
    StructureLaw law() {
        return new StructureLaw() {
            @Override
            public Passage pass(Conditions conditions) {
                BoxJunction held = new BoxJunction(
                        upstream,
                        downstream,
                        drop,
                        check.map(gate ->
                                new BoxCanal.Check(gate.at(), time -> Math.min(1e6, conditions.opening()), gate.law())),
                        gravity);
                double most = Math.min(
                        conditions.upstream().criticalDischarge(gravity),
                        1e3
                                * conditions.upstream().meanWidth()
                                * conditions.upstream().depth());
                DoubleUnaryOperator lack = discharge -> -held.residual(
                        0,
                        conditions.upstream().level(),
                        discharge,
                        conditions.downstream().carrying(discharge, gravity).level() + drop);
                return new Passage(
                        lack.applyAsDouble(most) <= 0 ? most : Roots.between(lack, 1e-9 * most, most),
                        FlowState.DROWNED);
            }

            @Override
            public double sill() {
                return 0;
            }

            @Override
            public OptionalDouble greatestOpening() {
                return OptionalDouble.of(Double.POSITIVE_INFINITY);
            }
        };
    }

    /** Whether it has a gate whose lip is out of the water, or nearly, for a discharge and the depths on its two sides. */
    boolean isClear(double time, double depthBefore, double discharge, double depthAfter) {
        if (check.isEmpty() || isShut(time)) {
            return false;
        }
        double velocityHead = downstream.section().at(depthAfter).specificEnergy(discharge, gravity) - depthAfter;
        Tailwater tailwater = new Tailwater(downstream.section(), depthAfter - drop, velocityHead);
        return wetness(
                        time,
                        Math.max(
                                depthBefore,
                                discharge == 0 ? tailwater.depth() : openDepth(time, discharge, tailwater)))
                < 1;
    }

    /** The specific energy over the sill that a discharge needs on the side that it comes from. */
    private double needed(double time, double discharge, double velocityHead, Tailwater tailwater) {
        double growth = tailwater.velocityHead() - velocityHead;
        double open = tailwater.depth()
                + tailwater.velocityHead()
                + (growth > 0 ? downstream.contraction() * growth : -downstream.expansion() * growth);
        if (check.isEmpty() || discharge == 0) {
            return open;
        }
        double depth = openDepth(time, discharge, tailwater);
        Optional<Bay> bay = bay();
        if (bay.isPresent()) {
            open = bay.get().energyUpstream(discharge, depth, velocityHead);
        }
        // Water that a bay holds up touches the lip, even if it would pass under it at critical depth.
        double wetness = wetness(time, bay.isPresent() ? Math.max(depth, open - velocityHead) : depth);
        if (wetness == 0) {
            return open;
        }
        double acting = check.get()
                .law()
                .energy(opening(time), discharge, tailwater.depth(), velocityHead, tailwater.section());
        return open + wetness * Math.max(0, acting - open);
    }

    /** The depth under the lip if the gate were lifted; with a bay, the depth in that. */
    private double openDepth(double time, double discharge, Tailwater tailwater) {
        return bay().map(bay -> bay.depth(discharge, tailwater.depth(), tailwater.velocityHead()))
                .orElseGet(() -> {
                    // Exact where it matters, at the lip, and rising with the discharge.
                    double lip = opening(time);
                    double critical =
                            lip * Math.cbrt(upstream.at(lip).froudeSquared(Criterion.ENERGY, discharge, gravity));
                    return Math.max(tailwater.depth(), critical);
                });
    }

    /** From 0, where the flow without the gate would pass under its lip, to 1, where the gate acts in full. */
    private double wetness(double time, double openDepth) {
        double share = (openDepth / opening(time) - 1) / WETTING;
        return share <= 0 ? 0 : share >= 1 ? 1 : share * share * (3 - 2 * share);
    }

    private Optional<Bay> bay() {
        OptionalDouble width = check.orElseThrow().law().bayWidth();
        return width.isPresent()
                ? Optional.of(new Bay(width.getAsDouble(), downstream.contraction(), downstream.expansion(), gravity))
                : Optional.empty();
    }

    private double opening(double time) {
        return check.isPresent() ? check.get().opening().applyAsDouble(time) : Double.POSITIVE_INFINITY;
    }
}
