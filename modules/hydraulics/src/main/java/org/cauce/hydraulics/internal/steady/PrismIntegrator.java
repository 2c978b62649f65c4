package org.cauce.hydraulics.internal.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cauce.hydraulics.Criterion;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.internal.canal.Station;
import org.jspecify.annotations.Nullable;

/**
 * Gradually varied flow along a prism, dy/dx = (S0 − Sf + αQq/(gA²))/(1 − F²), where q is lost for each metre at the canal's
 * own velocity (Chow 1959, chapters 9 and 12). Subcritical flow goes upstream, and supercritical flow downstream.
 */
final class PrismIntegrator {
    /** The error allowed in one step, and between the flows that are given, as shares of the depth. */
    private static final double TOLERANCE = 1e-6;

    private static final double STRAIGHTNESS = 5e-5;
    /** The equation is singular at critical depth, and is left out within this share of it. */
    private static final double NEAR_CRITICAL = 0.002;

    private static final int MOST_STEPS = 600;

    private final StationFlow known;
    private final Station target;
    private final Section section;
    private final Leak leak;
    private final boolean dense;
    private final double bedSlope;
    private final double gravity;
    private final double direction;
    private final List<StationFlow> flows = new ArrayList<>();
    private double x;
    private double discharge;
    private SectionState state;

    PrismIntegrator(StationFlow known, Station target, Leak leak, boolean dense) {
        this.known = known;
        this.target = target;
        this.section = target.section();
        this.leak = leak;
        this.dense = dense;
        this.bedSlope = target.slopeTo(known.station());
        this.gravity = known.gravity();
        this.direction = Math.signum(target.x() - known.x());
        this.x = known.x();
        this.discharge = known.discharge();
        this.state = known.state();
    }

    /** The flows up to the target, or to where supercritical flow ends; absent near a crown or the critical slope. */
    Optional<List<StationFlow>> flows() {
        if (isNearCritical()) {
            if (direction < 0 && isSteep()) {
                return stayCritical();
            }
            if (!leaveCritical()) {
                return Optional.empty();
            }
        }
        double length = target.x() - x;
        for (int steps = 0; steps < MOST_STEPS && !isNearCrown(); steps++) {
            length = advance(length);
            if (x == target.x()) {
                return isNearCrown() ? Optional.empty() : Optional.of(flows);
            }
            if (isNearCritical() && (discharge < 0 || gradient(state, discharge) > 0)) {
                return meetCritical();
            }
        }
        return Optional.empty();
    }

    /** Tries one step, and returns the length of the next. */
    private double advance(double wanted) {
        double depth = state.depth();
        double slope = gradient(state, discharge);
        double nudge = -direction * 1e-7 * depth;
        double byDepth = (gradient(section.at(depth + nudge), discharge) - slope) / nudge;
        double loss = leak.at(state);
        double run = 1e-7 * (Math.abs(discharge) + 1e-6);
        double byDistance = loss == 0 ? 0 : -loss * (gradient(state, discharge + run) - slope) / run;
        double length = direction * Math.min(Math.abs(wanted), Math.abs(target.x() - x));
        length = length * byDepth > 1 ? 1 / byDepth : length;
        ExponentialStep step = new ExponentialStep(depth, length, slope, byDepth, byDistance, 0, 0);
        SectionState middle = inRegime(step.at(0.5), discharge - loss * length / 2);
        if (middle == null) {
            return length / 4;
        }
        double middleLoss = leak.at(middle);
        step = step.with(
                step.remainder(0.5, middle.depth(), gradient(middle, discharge - (loss + middleLoss) * length / 4)), 0);
        SectionState stage = inRegime(step.lastStage(), discharge - middleLoss * length);
        if (stage == null) {
            return length / 4;
        }
        double lost = (loss + 4 * middleLoss + leak.at(stage)) * length / 6;
        step = step.with(step.middle(), step.remainder(1, stage.depth(), gradient(stage, discharge - lost)));
        double error = Math.max(
                step.error() / (TOLERANCE * depth),
                loss == 0 ? 0 : Math.pow(300 * (lost / (middleLoss * length) - 1), 2));
        SectionState end = error > 1 ? null : inRegime(step.at(1), discharge - lost);
        if (end != null) {
            accept(step, end, lost);
        }
        double growth = Math.max(0.2, Math.min(5, 0.85 / Math.sqrt(Math.sqrt(error))));
        return length * (end == null ? Math.min(0.7, growth) : growth);
    }

    private void accept(ExponentialStep step, SectionState end, double lost) {
        if (dense) {
            fill(step, lost, 0, step.start(), 1, end.depth());
        }
        x = Math.abs(step.length()) >= Math.abs(target.x() - x) ? target.x() : x + step.length();
        discharge -= lost;
        state = end;
        if (dense || x == target.x()) {
            add(x, discharge, end, regime());
        }
    }

    /** Adds flows inside a step until the profile is straight between them. */
    private void fill(ExponentialStep step, double lost, double from, double fromDepth, double to, double toDepth) {
        double share = (from + to) / 2;
        double depth = step.at(share);
        if (Math.abs(depth - (fromDepth + toDepth) / 2) > STRAIGHTNESS * depth && to - from > 1e-4 && depth > 0) {
            fill(step, lost, from, fromDepth, share, depth);
            add(x + share * step.length(), discharge - share * lost, section.at(depth), regime());
            fill(step, lost, share, depth, to, toDepth);
        }
    }

    /** A direct step to just off critical depth. */
    private boolean leaveCritical() {
        if (discharge <= 0 || !(direction < 0 ? isMild() : isSteep())) {
            return false;
        }
        SectionState off = section.at(state.depth() * (1 - 2 * direction * NEAR_CRITICAL));
        double length = distanceTo(off);
        if (!(direction * length > 0 && Math.abs(length) < Math.abs(target.x() - x))) {
            return false;
        }
        discharge -= leak.at(state) * length;
        x += length;
        state = off;
        return true;
    }

    private Optional<List<StationFlow>> meetCritical() {
        if (discharge <= 0 || !(direction < 0 ? isSteep() : isMild())) {
            return Optional.empty();
        }
        SectionState critical = StationFlow.critical(target, discharge).state();
        double length = direction * Math.max(1e3 * Math.ulp(x), direction * distanceTo(critical));
        if (Math.abs(length) >= Math.abs(target.x() - x)) {
            return Optional.empty();
        }
        x += length;
        state = critical;
        add(x, discharge, critical, StationFlow.Kind.CRITICAL);
        return direction < 0 ? stayCritical() : Optional.of(flows);
    }

    /** No subcritical flow exists. The real flow is about uniform, and seeps through that perimeter. */
    private Optional<List<StationFlow>> stayCritical() {
        SectionState wet = leak.perPerimeter() == 0
                ? state
                : target.curves().uniform().depths(discharge, bedSlope).stream()
                        .findFirst()
                        .map(section::at)
                        .orElse(state);
        flows.add(StationFlow.critical(target, discharge + leak.at(wet) * (x - target.x())));
        return Optional.of(flows);
    }

    private double distanceTo(SectionState other) {
        return (other.specificEnergy(discharge, gravity) - state.specificEnergy(discharge, gravity))
                / (bedSlope - (other.frictionSlope(discharge) + state.frictionSlope(discharge)) / 2);
    }

    private void add(double at, double flow, SectionState wet, StationFlow.Kind kind) {
        Station upstream = direction > 0 ? known.station() : target;
        Station downstream = direction > 0 ? target : known.station();
        flows.add(StationFlow.of(
                at == target.x()
                        ? target
                        : upstream.towards(
                                downstream,
                                (at - upstream.x()) / (downstream.x() - upstream.x()),
                                Station.Origin.INTERMEDIATE),
                flow,
                wet,
                kind));
    }

    private double gradient(SectionState wet, double flow) {
        double recovery = wet.alpha() * flow * leak.at(wet) / (gravity * wet.area() * wet.area());
        return (bedSlope - wet.frictionSlope(flow) + recovery)
                / (1 - wet.froudeSquared(Criterion.ENERGY, flow, gravity));
    }

    private @Nullable SectionState inRegime(double depth, double flow) {
        SectionState wet = depth > state.depth() / 4 && depth < 1e7 ? section.at(depth) : null;
        return wet != null && direction * (wet.froudeSquared(Criterion.ENERGY, flow, gravity) - 1) > 0 ? wet : null;
    }

    private StationFlow.Kind regime() {
        return direction < 0 ? StationFlow.Kind.SUBCRITICAL : StationFlow.Kind.SUPERCRITICAL;
    }

    private boolean isNearCritical() {
        return direction * (state.froudeSquared(Criterion.ENERGY, discharge, gravity) - 1) < 2 * NEAR_CRITICAL;
    }

    private boolean isSteep() {
        return discharge > 0 && bedSlope > 1.05 * state.frictionSlope(discharge);
    }

    private boolean isMild() {
        return bedSlope < 0.95 * state.frictionSlope(discharge);
    }

    /** The friction steps at a roof, and a conduit may have several normal depths just under it. */
    private boolean isNearCrown() {
        return section.closed()
                && discharge > 0
                && Math.max(state.depth(), known.depth()) > 0.9 * section.height()
                && Math.min(state.depth(), known.depth()) <= section.height();
    }
}
