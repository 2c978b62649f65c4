package org.cauce.hydraulics.internal.flume;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.profile.EnergyCurve;
import org.cauce.hydraulics.internal.profile.Regime;

/**
 * Follows one regime away from its control: subcritical flow upstream, supercritical flow downstream. Either way the
 * depth moves towards normal depth, and the trace ends where it runs out of energy.
 */
final class Tracer {
    /** The share of normal depth within which the flow is taken to have arrived. */
    private static final double ARRIVED = 1e-7;

    private static final int MOST_PIECES = 200_000;

    private final EnergyCurve curve;
    private final Regime regime;
    private final int direction;
    private final double[] corners;
    private final List<Piece> pieces = new ArrayList<>();
    private EnergyCurve.Branch branch;
    private double x;
    private double depth;
    private boolean alive = true;

    Tracer(EnergyCurve curve, Regime regime, double x, double depth) {
        this.curve = curve;
        this.regime = regime;
        this.direction = regime == Regime.SUBCRITICAL ? -1 : 1;
        this.corners = curve.section().corners().toArray();
        this.branch = curve.branchAt(depth, regime);
        this.x = x;
        this.depth = Math.max(branch.low(), Math.min(branch.high(), depth));
    }

    boolean isAlive() {
        return alive;
    }

    double depth() {
        return depth;
    }

    /** Whether it has kept to one branch of the energy curve since a depth on it. */
    boolean isOnBranchOf(double other) {
        return branch.equals(curve.branchAt(other, regime));
    }

    /** Goes on along one reach as far as a place. */
    void follow(ReachFlow reach, double limit) {
        if (pieces.isEmpty()) {
            double energy = curve.energy(depth);
            Point here = new Point(x, depth);
            pieces.add(Piece.straight(reach.classOf(depth, regime, !rises(reach, depth)), here, here, energy, energy));
        }
        while (alive && x != limit) {
            if (pieces.size() > MOST_PIECES) {
                throw new NoProfileException(x);
            }
            advance(reach, limit);
        }
    }

    Track track(Bed bed, double exitDepth) {
        List<Piece> ordered = new ArrayList<>(pieces.size() > 1 ? pieces.subList(1, pieces.size()) : pieces);
        if (direction < 0) {
            Collections.reverse(ordered);
        }
        return new Track(curve, bed, ordered, exitDepth);
    }

    private void advance(ReachFlow reach, double limit) {
        if (reach.normalDepths().stream().anyMatch(normal -> Math.abs(depth - normal) <= 2 * ARRIVED * normal)) {
            hold(ProfileClass.UNIFORM, limit, curve.energy(depth));
            return;
        }
        boolean rising = rises(reach, depth);
        double edge = nextEdge(rising);
        double normal = nextNormal(reach, rising);
        if (isBetween(normal, edge * (rising ? 1 + ARRIVED : 1 - ARRIVED))) {
            int side = rising ? -1 : 1;
            double gap = Math.abs(depth / normal - 1) > 1.000001 * ReachFlow.SAME ? ReachFlow.SAME : ARRIVED;
            integrate(reach, new ChebyshevSegment.Axis(normal, side), normal * (1 + side * gap), limit);
            return;
        }
        OptionalDouble spill = rising ? spillDepth(reach) : OptionalDouble.empty();
        boolean spills = spill.isPresent() && spill.getAsDouble() <= edge;
        integrate(reach, ChebyshevSegment.Axis.DEPTH, spills ? spill.getAsDouble() : edge, limit);
        if (x == limit) {
            return;
        }
        if (spills) {
            moveTo(curve.branchAt(reach.criticalDepth(), regime), reach.criticalDepth());
        } else if (depth == (rising ? branch.high() : branch.low())) {
            leaveBranch(reach, rising, limit);
        } else {
            depth = rising ? Math.nextUp(depth) : Math.nextDown(depth);
            if (rises(reach, depth) != rising) {
                // The conveyance steps over the one that uniform flow needs.
                hold(ProfileClass.UNIFORM, limit, curve.energy(depth));
            }
        }
    }

    /**
     * Supercritical flow in a main channel, bound for a normal depth over the berms, must cross to them while it still has
     * the energy of their critical depth.
     */
    private OptionalDouble spillDepth(ReachFlow reach) {
        boolean bound = regime == Regime.SUPERCRITICAL
                && !reach.isSlow()
                && reach.normalDepths().get(0) > branch.high();
        double energy = bound ? curve.energy(reach.criticalDepth()) : 0;
        return bound && curve.energy(depth) >= energy ? curve.depthOn(branch, energy) : OptionalDouble.empty();
    }

    private void integrate(ReachFlow reach, ChebyshevSegment.Axis axis, double target, double limit) {
        boolean overNormal = target < depth;
        double low = Math.min(depth, target);
        double high = Math.max(depth, target);
        for (ChebyshevSegment panel :
                ChebyshevSegment.between(curve, reach.slope(), axis, depth, target, x, Math.abs(limit - x))) {
            double end = direction > 0 ? Math.min(limit, panel.end()) : Math.max(limit, panel.end());
            // Rounding must not carry a depth over a corner.
            DoubleUnaryOperator depths = at -> Math.max(low, Math.min(high, panel.depth(at)));
            if (direction * (end - x) > 0) {
                pieces.add(new Piece(
                        Math.min(x, end),
                        Math.max(x, end),
                        reach.classOf(panel.middleDepth(), regime, overNormal),
                        depths,
                        (at, known) -> curve.energy(known)));
                x = end;
            }
            if (x == limit) {
                depth = depths.applyAsDouble(limit);
                return;
            }
        }
        depth = target;
    }

    /** Goes on at the nearest depth of the same regime and energy. */
    private void leaveBranch(ReachFlow reach, boolean rising, double limit) {
        double energy = curve.energy(depth);

        List<EnergyCurve.Branch> all = curve.branches();
        int step = rising ? 1 : -1;
        for (int i = all.indexOf(branch) + step; i >= 0 && i < all.size(); i += step) {
            EnergyCurve.Branch other = all.get(i);
            if (other.regime() == regime && enter(reach, other, rising, limit)) {
                return;
            }
        }
        // The berms may carry on with less energy than the main channel.
        OptionalDouble above =
                direction < 0 && !rising ? curve.depth(energy, regime, 2 * energy) : OptionalDouble.empty();
        alive = above.orElse(0) > branch.high();
        if (alive) {
            moveTo(curve.branchAt(above.getAsDouble()), above.getAsDouble());
        }
    }

    private boolean enter(ReachFlow reach, EnergyCurve.Branch other, boolean rising, double limit) {
        double energy = curve.energy(depth);
        boolean gaining = rising == (regime == Regime.SUBCRITICAL);
        OptionalDouble same = curve.depthOn(other, energy);
        double near = rising ? other.low() : other.high();
        if (same.isPresent()) {
            if (!gaining && !settles(reach, other, same.getAsDouble(), rising)) {
                return false;
            }
            moveTo(other, same.getAsDouble());
        } else if ((curve.energy(near) > energy) == gaining) {
            crossGap(reach, other, near, rising, limit);
        } else if (!gaining
                && direction < 0
                && rises(reach, other.low())
                && settles(reach, other, other.low(), false)) {
            // The main channel needs more energy than the berms leave it, and so has a control of its own.
            moveTo(other, other.low());
        } else {
            return false;
        }
        return true;
    }

    /** Where the energy curve steps, the depth waits until the bed has made up any energy that the step would create. */
    private void crossGap(ReachFlow reach, EnergyCurve.Branch other, double near, boolean rising, double limit) {
        if (!rising) {
            double gradient = reach.slope() - curve.frictionSlope(depth);
            double end = x + (curve.energy(near) - curve.energy(depth)) / gradient;
            end = direction > 0 ? Math.min(limit, end) : Math.max(limit, end);
            hold(reach.classOf(depth, regime, true), end, curve.energy(depth) + gradient * (end - x));
        }
        if (x != limit) {
            moveTo(other, near);
        }
    }

    /** Whether flow put on a branch stays there, rather than turn back to the one that it came from. */
    private boolean settles(ReachFlow reach, EnergyCurve.Branch other, double start, boolean rising) {
        return rises(reach, start) == rising
                || reach.normalDepths().stream().anyMatch(normal -> other.holds(normal) && (normal > start) != rising);
    }

    private void moveTo(EnergyCurve.Branch other, double start) {
        branch = other;
        depth = start;
        // Counted as a piece, so that a trace that goes round in a circle is caught.
        hold(pieces.get(pieces.size() - 1).profile(), x, curve.energy(depth));
    }

    private void hold(ProfileClass profile, double end, double energy) {
        pieces.add(Piece.straight(profile, new Point(x, depth), new Point(end, depth), curve.energy(depth), energy));
        x = end;
    }

    private boolean rises(ReachFlow reach, double at) {
        return curve.frictionSlope(at) > reach.slope();
    }

    /** How far the depth can go while the integrand stays smooth. */
    private double nextEdge(boolean rising) {
        double edge = rising ? Math.min(branch.high(), 4 * depth) : Math.max(branch.low(), depth / 4);
        for (double corner : corners) {
            edge = isBetween(corner, edge) ? corner : edge;
        }
        return edge;
    }

    private double nextNormal(ReachFlow reach, boolean rising) {
        double next = rising ? Double.POSITIVE_INFINITY : 0;
        for (double normal : reach.normalDepths()) {
            next = isBetween(normal, next) ? normal : next;
        }
        return next;
    }

    private boolean isBetween(double value, double edge) {
        return value > Math.min(depth, edge) && value < Math.max(depth, edge);
    }
}
