package org.cauce.hydraulics.internal.steady;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cauce.hydraulics.internal.Roots;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.profile.EnergyCurve;
import org.cauce.hydraulics.internal.profile.Regime;

/** The energy balance from a station where the water is known to its neighbour, upstream or downstream. */
record Step(StationFlow known, Station station, EnergyCurve curve, Friction friction) {
    /**
     * Subcritical upstream, or supercritical downstream. Each branch of the energy curve may hold a solution; the one whose
     * velocity head is nearest to the known station's continues the profile.
     */
    Optional<StationFlow> solve() {
        Regime regime = isUpstream() ? Regime.SUBCRITICAL : Regime.SUPERCRITICAL;
        double crown = station.section().closed() ? station.section().height() : 0;
        List<StationFlow> roots = new ArrayList<>();
        for (EnergyCurve.Branch branch : curve.branches()) {
            if (branch.regime() != regime || (isUpstream() && !isReachable(branch))) {
                continue;
            }
            if (crown > branch.low() && crown < branch.high()) {
                // A box's roof adds friction all at once, so there may be a root on each side of it.
                addRoot(roots, branch.low(), Math.nextDown(crown));
                addRoot(roots, crown, branch.high());
            } else {
                addRoot(roots, branch.low(), branch.high());
            }
        }
        if (roots.isEmpty() && isUpstream()) {
            return atStep();
        }
        return roots.stream()
                .min(Comparator.comparingDouble(root -> Math.abs(root.velocityHead() - known.velocityHead())));
    }

    /** The head at a depth, less the head that the balance asks for. */
    double excess(double depth) {
        StationFlow trial = StationFlow.of(station, curve.discharge(), depth, StationFlow.Kind.SUBCRITICAL);
        double rise = station.bed()
                - known.station().bed()
                + depth
                - known.depth()
                + trial.velocityHead()
                - known.velocityHead();
        return isUpstream()
                ? rise - friction.loss(trial, known) - Friction.localLoss(trial, known)
                : rise + friction.loss(known, trial) + Friction.localLoss(known, trial);
    }

    /**
     * Subcritical flow never lies in a dip of the energy curve. In a prism it sinks under a control only if the slope can
     * keep it there.
     */
    private boolean isReachable(EnergyCurve.Branch branch) {
        if (!curve.holdsSlowFlow(branch)) {
            return false;
        }
        boolean sinks = station.sharesSectionWith(known.station()) && branch.high() < known.criticalDepth();
        return !sinks || curve.frictionSlope(branch.high()) < station.slopeTo(known.station());
    }

    private Optional<StationFlow> atStep() {
        return curve.branches().stream()
                .filter(branch ->
                        isReachable(branch) && excess(branch.low()) > 0 && excess(Math.nextDown(branch.low())) < -1e-9)
                .findFirst()
                .map(branch -> StationFlow.of(station, curve.discharge(), branch.low(), StationFlow.Kind.STEP));
    }

    private boolean isUpstream() {
        return station.x() < known.x();
    }

    private void addRoot(List<StationFlow> roots, double low, double high) {
        double critical = isUpstream() ? low : high;
        double far = isUpstream() ? high : low;
        if (excess(critical) > 0 && !isUpstream() && known.station().expansion() > 0) {
            // An expansion loss grows as the flow slows to critical, so a faster flow may balance where that one
            // cannot.
            critical = Roots.extreme(this::excess, Math.max(low, 1e-3 * high), (low + high) / 2, high, false);
        }
        if (excess(critical) > 0) {
            return;
        }
        StationFlow.Kind kind = isUpstream() ? StationFlow.Kind.SUBCRITICAL : StationFlow.Kind.SUPERCRITICAL;
        // Near critical depth a transition loss gives a prism further roots. The one next to the known depth continues
        // it.
        if (station.sharesSectionWith(known.station())
                && known.depth() > Math.min(critical, far)
                && known.depth() < Math.max(critical, far)) {
            if (excess(known.depth()) >= 0) {
                far = known.depth();
            } else {
                critical = known.depth();
            }
        }
        if (far == 0 || Double.isInfinite(far)) {
            roots.add(StationFlow.of(
                    station,
                    curve.discharge(),
                    isUpstream() ? Roots.above(this::excess, critical) : Roots.below(this::excess, critical),
                    kind));
        } else if (excess(far) >= 0) {
            roots.add(StationFlow.of(
                    station,
                    curve.discharge(),
                    Roots.between(this::excess, Math.min(critical, far), Math.max(critical, far)),
                    kind));
        }
    }
}
