package org.cauce.hydraulics.internal.steady;

import java.util.OptionalDouble;
import org.cauce.hydraulics.Criterion;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.profile.EnergyCurve;
import org.cauce.hydraulics.internal.profile.Regime;

/** The water at one station. The discharge is negative in reverse flow. */
public record StationFlow(Station station, double discharge, SectionState state, Kind kind) {
    /** A section has no state at no depth, so a dry one is given that of a film this thin. */
    private static final double FILM = 1e-9;

    /** How the depth was found. */
    public enum Kind {
        SUBCRITICAL,
        SUPERCRITICAL,
        /** Under pressure. */
        FULL,
        /** The balance falls inside a step of the section, as where an ineffective area floods: its level is assumed. */
        STEP,
        /** No depth balances the energy, or none was given at the outlet: critical depth is assumed. */
        CRITICAL,
        DRY
    }

    static StationFlow of(Station station, double discharge, double depth, Kind kind) {
        return of(station, discharge, station.section().at(depth), kind);
    }

    static StationFlow of(Station station, double discharge, SectionState state, Kind kind) {
        return new StationFlow(
                station, discharge, state, kind == Kind.SUBCRITICAL && state.topWidth() == 0 ? Kind.FULL : kind);
    }

    /** Still water, or a dry bed if the level is not over it. */
    static StationFlow still(Station station, double level) {
        return level - station.bed() > FILM
                ? of(station, 0, level - station.bed(), Kind.SUBCRITICAL)
                : of(station, 0, FILM, Kind.DRY);
    }

    /** At the control that passes a positive discharge with the least head. */
    static StationFlow critical(Station station, double discharge) {
        return of(station, discharge, station.curves().at(discharge).easiestControl(), Kind.CRITICAL);
    }

    /** The subcritical flow that has a total head, nearest to a depth; critical if the head is too little for any. */
    static StationFlow withHead(Station station, double discharge, double head, double near) {
        double energy = head - station.bed();
        if (Math.abs(discharge) < 1e-14) {
            return still(station, head);
        }
        if (energy > 0 && station.curves().isSimple()) {
            // Newton's method comes down the convex side of the curve, and so cannot pass the root.
            double depth = energy;
            for (int i = 0; i < 50 && depth > 0; i++) {
                StationFlow trial = of(station, discharge, depth, Kind.SUBCRITICAL);
                double slope = 1 - trial.froudeSquared();
                double excess = depth + trial.velocityHead() - energy;
                if (slope < 1e-4) {
                    break;
                }
                if (excess < 1e-13 * energy) {
                    return trial;
                }
                depth -= excess / slope;
            }
        } else if (energy > 0) {
            EnergyCurve curve = station.curves().at(Math.abs(discharge));
            OptionalDouble depth = curve.depth(energy, Regime.SUBCRITICAL, near);
            if (depth.isPresent() && curve.regime(depth.getAsDouble()) == Regime.SUBCRITICAL) {
                return of(station, discharge, depth.getAsDouble(), Kind.SUBCRITICAL);
            }
        }
        return of(station, discharge, station.curves().at(Math.abs(discharge)).easiestControl(), Kind.CRITICAL);
    }

    /** There is one only while water flows. */
    public EnergyCurve curve() {
        return station.curves().at(Math.abs(discharge));
    }

    /** Whether its depth was assumed, rather than balanced with a neighbour's. */
    public boolean isAssumed() {
        return kind == Kind.CRITICAL || kind == Kind.STEP;
    }

    public boolean isDry() {
        return kind == Kind.DRY;
    }

    public double frictionSlope() {
        return state.frictionSlope(discharge);
    }

    public double x() {
        return station.x();
    }

    public double chainage() {
        return station.chainage();
    }

    public double depth() {
        return isDry() ? 0 : state.depth();
    }

    public double level() {
        return station.bed() + depth();
    }

    public double velocity() {
        return discharge / state.area();
    }

    public double velocityHead() {
        return state.alpha() * velocity() * velocity() / (2 * gravity());
    }

    public double head() {
        return level() + velocityHead();
    }

    public double momentum() {
        return state.momentum(discharge, gravity());
    }

    public double criticalDepth() {
        return kind == Kind.CRITICAL ? depth() : discharge == 0 ? 0 : curve().controlFor(depth());
    }

    /** There is none under pressure, or on a dry bed. */
    public OptionalDouble froude() {
        return state.topWidth() == 0 || isDry()
                ? OptionalDouble.empty()
                : state.froude(Criterion.ENERGY, discharge, gravity());
    }

    /** To the lower bank, or to the crown. */
    public double freeboard() {
        return station.section().height() - depth();
    }

    double froudeSquared() {
        return state.froudeSquared(Criterion.ENERGY, discharge, gravity());
    }

    double gravity() {
        return station.curves().gravity();
    }

    StationFlow at(Station other) {
        return new StationFlow(other, discharge, state, kind);
    }
}
