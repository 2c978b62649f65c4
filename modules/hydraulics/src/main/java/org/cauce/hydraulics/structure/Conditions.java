package org.cauce.hydraulics.structure;

/**
 * What a structure's law is asked about. In reverse flow the two pools have changed places, so the water always goes from
 * {@code upstream} to {@code downstream}.
 *
 * @param opening of its gates, over their sill; infinite for a structure with none
 * @param passingFroude for a turnout, the Froude number of the canal that runs past it; else 0
 * @param gravity in m/s²
 */
public record Conditions(Pool upstream, Pool downstream, double opening, double passingFroude, double gravity) {
    /** The level upstream less the one downstream. */
    public double fall() {
        return upstream.level() - downstream.level();
    }

    /** The same conditions at other levels. */
    public Conditions between(double upstreamLevel, double downstreamLevel) {
        return new Conditions(
                upstreamLevel == upstream.level() ? upstream : upstream.at(upstreamLevel),
                downstreamLevel == downstream.level() ? downstream : downstream.at(downstreamLevel),
                opening,
                passingFroude,
                gravity);
    }

    /** The same conditions at another opening. */
    public Conditions openTo(double otherOpening) {
        return new Conditions(upstream, downstream, otherOpening, passingFroude, gravity);
    }

    /** With the two pools in each other's place. */
    public Conditions reversed() {
        return new Conditions(downstream, upstream, opening, passingFroude, gravity);
    }
}
