package org.cauce.hydraulics.internal.steady;

import org.cauce.hydraulics.internal.canal.Station;

/** How the friction slope is averaged over a step. */
public enum Friction {
    /** The mean of the two slopes. */
    SLOPE,
    /** The slope of the mean conveyance. */
    CONVEYANCE;

    public double loss(StationFlow upstream, StationFlow downstream) {
        double inverse = (upstream.discharge() + downstream.discharge())
                / (upstream.state().conveyance() + downstream.state().conveyance());
        double slope = this == SLOPE
                ? (upstream.frictionSlope() + downstream.frictionSlope()) / 2
                : inverse * Math.abs(inverse);
        return slope * length(upstream, downstream);
    }

    /** The three lengths, weighted by the mean flow along each. */
    private static double length(StationFlow upstream, StationFlow downstream) {
        Station.Bend bend = upstream.station().bend();
        double longer = bend.equals(Station.Bend.NONE)
                ? 0
                : (bend.left() - 1)
                                * (upstream.state().overbankShare(true)
                                        + downstream.state().overbankShare(true))
                                / 2
                        + (bend.right() - 1)
                                * (upstream.state().overbankShare(false)
                                        + downstream.state().overbankShare(false))
                                / 2;
        return (1 + longer) * (downstream.x() - upstream.x());
    }

    /** The loss by contraction, where the velocity head grows downstream, or else by expansion; and any minor loss. */
    public static double localLoss(StationFlow upstream, StationFlow downstream) {
        double growth = downstream.velocityHead() - upstream.velocityHead();
        double minor = upstream.station().bend().loss() * (downstream.x() - upstream.x()) * upstream.velocityHead();
        return minor
                + (growth > 0
                        ? upstream.station().contraction() * growth
                        : upstream.station().expansion() * -growth);
    }
}
