package org.cauce.hydraulics.internal.steady;

import java.util.OptionalDouble;
import org.cauce.hydraulics.Criterion;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.internal.profile.EnergyCurve;

/** The water at one station. */
public record StationFlow(Station station, EnergyCurve curve, SectionState state, Kind kind) {
    /** How the depth was found. */
    public enum Kind {
        SUBCRITICAL,
        SUPERCRITICAL,
        /** Under pressure. */
        FULL,
        /** The balance falls inside a step of the section, as where an ineffective area floods: its level is assumed. */
        STEP,
        /** No depth balances the energy, or none was given at the outlet: critical depth is assumed. */
        CRITICAL
    }

    static StationFlow of(Station station, EnergyCurve curve, double depth, Kind kind) {
        SectionState state = station.section().at(depth);
        return new StationFlow(
                station, curve, state, kind == Kind.SUBCRITICAL && state.topWidth() == 0 ? Kind.FULL : kind);
    }

    /** Whether its depth was assumed, rather than balanced with a neighbour's. */
    public boolean isAssumed() {
        return kind == Kind.CRITICAL || kind == Kind.STEP;
    }

    public double frictionSlope() {
        return state.frictionSlope(curve.discharge());
    }

    public double x() {
        return station.x();
    }

    public double depth() {
        return state.depth();
    }

    public double level() {
        return station.bed() + depth();
    }

    public double velocity() {
        return curve.discharge() / state.area();
    }

    public double velocityHead() {
        return state.alpha() * velocity() * velocity() / (2 * curve.gravity());
    }

    public double head() {
        return level() + velocityHead();
    }

    public double criticalDepth() {
        return kind == Kind.CRITICAL ? depth() : curve.controlFor(depth());
    }

    /** There is none under pressure. */
    public OptionalDouble froude() {
        return state.topWidth() == 0
                ? OptionalDouble.empty()
                : state.froude(Criterion.ENERGY, curve.discharge(), curve.gravity());
    }

    /** To the lower bank, or to the crown. */
    public double freeboard() {
        return station.section().height() - depth();
    }
}
