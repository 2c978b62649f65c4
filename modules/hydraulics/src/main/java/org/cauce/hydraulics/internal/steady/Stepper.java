package org.cauce.hydraulics.internal.steady;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.profile.EnergyCurve;
import org.cauce.hydraulics.internal.profile.Regime;

/**
 * Carries the flow from a station to the next. A plain prism goes to {@link PrismIntegrator}. Any other step is integrated by halving it until two half steps agree with
 * the whole one, or else taken whole, as the standard step does.
 */
final class Stepper {
    /** The error allowed in one step, as a share of the depth: in a prism, between interpolated stations, and
     * between given ones, where it serves only to judge the single step.
     */
    private static final double PRISM_TOLERANCE = 1e-6;

    private static final double INTERPOLATED_TOLERANCE = 1e-5;
    private static final double GIVEN_TOLERANCE = 3e-4;

    /** In a prism the depth changes by no more than this share in one step, so that it is straight between steps. */
    private static final double MOST_CHANGE = 0.02;

    /** The shortest step, as a share of the distance between two stations. */
    private static final double FINEST_IN_PRISM = 0x1p-28;

    private static final double FINEST = 0x1p-9;

    /** Water that hops to and fro across a step of the section would otherwise take the finest steps all the way. */
    private static final int MOST_FINE_STEPS = 4000;

    private final Friction friction;
    private final boolean integratesAll;
    private final boolean dense;
    private boolean doubtful;

    /**
     * @param integratesAll whether to integrate between given stations of different sections too
     * @param dense whether to give enough flows for the profile to be straight between them
     */
    Stepper(Friction friction, boolean integratesAll, boolean dense) {
        this.friction = friction;
        this.integratesAll = integratesAll;
        this.dense = dense;
    }

    Friction friction() {
        return friction;
    }

    boolean isDense() {
        return dense;
    }

    /** Whether some step that was taken whole is long enough for its error to matter. */
    boolean hasDoubtfulStep() {
        return doubtful;
    }

    /**
     * The flow on the way from a known one to a neighbouring station, which is the last. Supercritical flow ends sooner if
     * it runs out of energy.
     */
    List<StationFlow> across(StationFlow known, Station target, Leak leak) {
        Station start = known.station();
        boolean prism = start.sharesSectionWith(target);
        Station upstream = target.x() < start.x() ? target : start;
        if (prism
                && start.curves().isSimple()
                && upstream.contraction()
                                + upstream.expansion()
                                + upstream.bend().loss()
                        == 0) {
            Optional<List<StationFlow>> integrated = new PrismIntegrator(known, target, leak, dense).flows();
            if (integrated.isPresent()) {
                return integrated.get();
            }
        }
        boolean surveyed = !prism && start.isGiven() && target.isGiven();
        double tolerance = prism ? PRISM_TOLERANCE : surveyed ? GIVEN_TOLERANCE : INTERPOLATED_TOLERANCE;
        StationFlow whole = step(known, target, leak);
        if (isAccurate(known, whole, tolerance) || !start.blendsInto(target)) {
            return List.of(whole);
        }
        if (integratesAll || !surveyed) {
            return integrate(known, target, leak, tolerance);
        }
        doubtful = true;
        return List.of(whole);
    }

    /** Seepage is first taken from the known perimeter, and then from the mean of the two. */
    private StationFlow step(StationFlow known, Station target, Leak leak) {
        double length = known.x() - target.x();
        StationFlow first = step(known, target, known.discharge() + leak.at(known.state()) * length);
        return leak.perPerimeter() == 0
                ? first
                : step(known, target, (known.discharge() + first.discharge() + leak.at(first.state()) * length) / 2);
    }

    /** One standard step, to where there is a positive discharge. Where no depth balances, a critical one is assumed. */
    StationFlow step(StationFlow known, Station target, double discharge) {
        EnergyCurve curve = target.curves().at(discharge);
        Step step = new Step(known, target, curve, friction);
        return step.solve()
                .map(found -> heldAtStep(known, found).orElse(found))
                .orElseGet(() -> StationFlow.of(target, discharge, assumedDepth(step), StationFlow.Kind.CRITICAL));
    }

    /** The controls at a station that have the head which the flow downstream of it needs. */
    List<Double> controlsOver(StationFlow downstream, Station station, double discharge) {
        Step step = new Step(downstream, station, station.curves().at(discharge), friction);
        return step.curve().controls().stream()
                .filter(depth -> step.excess(depth) >= 0)
                .toList();
    }

    /**
     * Where a prism's conveyance steps past the one that uniform flow needs, as when an ineffective area floods, the depths on
     * both sides tend to the step. The water stays at its edge, and would otherwise hop across it for ever.
     */
    private static Optional<StationFlow> heldAtStep(StationFlow known, StationFlow found) {
        EnergyCurve curve = found.curve();
        if (found.x() > known.x() || !found.station().sharesSectionWith(known.station())) {
            return Optional.empty();
        }
        EnergyCurve.Branch under = curve.branchAt(Math.min(known.depth(), found.depth()));
        double edge = under.high();
        double slope = found.station().slopeTo(known.station());
        boolean held = Math.max(known.depth(), found.depth()) > edge
                && curve.holdsSlowFlow(under)
                && curve.regime(Math.nextUp(edge)) == Regime.SUBCRITICAL
                && curve.frictionSlope(edge) > slope
                && curve.frictionSlope(Math.nextUp(edge)) < slope;
        return held
                ? Optional.of(StationFlow.of(found.station(), found.discharge(), edge, StationFlow.Kind.STEP))
                        .filter(flow -> flow.head() >= known.head())
                : Optional.empty();
    }

    private double assumedDepth(Step step) {
        EnergyCurve curve = step.curve();
        double met = curve.controlFor(step.known().depth());
        if (step.station().x() > step.known().x()) {
            return met;
        }
        List<Double> controls = controlsOver(step.known(), step.station(), curve.discharge());
        if (step.station().sharesSectionWith(step.known().station()) && controls.contains(met)) {
            return met;
        }
        return controls.stream()
                .min(Comparator.comparingDouble(curve::energy))
                // The balance falls in a step of the energy curve.
                .or(() -> curve.branches().stream()
                        .filter(curve::holdsSlowFlow)
                        .map(EnergyCurve.Branch::low)
                        .filter(depth -> step.excess(depth) >= 0)
                        .findFirst())
                .orElse(curve.controls().get(curve.controls().size() - 1));
    }

    private List<StationFlow> integrate(StationFlow first, Station target, Leak leak, double tolerance) {
        Station start = first.station();
        boolean downstream = target.x() > start.x();
        Map<Double, Station> stations = new HashMap<>(Map.of(1.0, target));
        DoubleFunction<Station> at = wanted -> stations.computeIfAbsent(
                wanted,
                share -> downstream
                        ? start.towards(target, share, Station.Origin.INTERMEDIATE)
                        : target.towards(start, 1 - share, Station.Origin.INTERMEDIATE));
        List<StationFlow> flows = new ArrayList<>();
        StationFlow known = first;
        double width = 1;
        for (double done = 0; done < 1; ) {
            boolean fine = start.sharesSectionWith(target)
                    && flows.size() < MOST_FINE_STEPS
                    && width * Math.abs(target.x() - start.x()) > 1e3 * Math.ulp(start.x());
            StationFlow whole = step(known, at.apply(done + width), leak);
            if (width <= (fine ? FINEST_IN_PRISM : FINEST) || isAccurate(known, whole, tolerance)) {
                flows.add(whole);
            } else {
                StationFlow middle = step(known, at.apply(done + width / 2), leak);
                StationFlow end = step(middle, whole.station(), leak);
                if (!agree(known, middle, end, whole, tolerance)) {
                    width /= 2;
                    continue;
                }
                flows.addAll(downstream && middle.isAssumed() ? List.of(middle) : List.of(middle, end));
            }
            known = flows.get(flows.size() - 1);
            if (downstream && known.isAssumed()) {
                break;
            }
            done += width;
            // Steps start on multiples of their width, so that every flow shares the same blended sections.
            width *= done % (2 * width) == 0 ? 2 : 1;
        }
        return flows;
    }

    private static boolean agree(
            StationFlow known, StationFlow middle, StationFlow end, StationFlow whole, double tolerance) {
        // A long step may fail where short ones do not, so the place where a flow ends is closed in on.
        boolean settled = middle.isAssumed() == end.isAssumed()
                && end.isAssumed() == whole.isAssumed()
                && (known.isAssumed() || !end.isAssumed());
        return settled
                && isStraight(known, middle)
                && isStraight(middle, end)
                && Math.abs(end.depth() - whole.depth()) <= 3 * tolerance * end.depth();
    }

    /**
     * A cautious bound on the error of one step. The trapezoidal rule loses a share of the friction that grows with how
     * much the flow changes, and with how many times the step is longer than the distance over which the depth settles.
     */
    private static boolean isAccurate(StationFlow from, StationFlow to, double tolerance) {
        double slope = (from.frictionSlope() + to.frictionSlope()) / 2;
        double loss = slope * Math.abs(to.x() - from.x());
        double depth = Math.min(from.depth(), to.depth());
        double change = Math.max(
                Math.abs(to.frictionSlope() - from.frictionSlope()) / slope,
                3 * Math.abs(to.depth() - from.depth()) / depth);
        double energyRate = Math.max(0.05, Math.min(energyRate(from), energyRate(to)));
        double settling = 10.0 / 3 * loss / (depth * energyRate);
        double error = loss * change * Math.min(3, change + settling) / (6 * energyRate);
        return error <= tolerance * to.depth() && isStraight(from, to);
    }

    /** |dE/dy|. */
    private static double energyRate(StationFlow flow) {
        return Math.abs(1 - flow.froudeSquared());
    }

    private static boolean isStraight(StationFlow from, StationFlow to) {
        return !from.station().sharesSectionWith(to.station())
                || Math.abs(to.depth() - from.depth()) <= MOST_CHANGE * from.depth();
    }
}
