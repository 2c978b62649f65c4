package org.cauce.hydraulics.internal.steady;

import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.Link;
import org.cauce.hydraulics.internal.canal.StructureSite;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.FlowState;
import org.cauce.hydraulics.structure.Passage;

/**
 * The flow through a structure.
 *
 * @param downstream the tailwater, past any jet; critical where the canal is steep
 * @param conditions with the opening that was given or found
 * @param struck whether supercritical flow runs into it, for which its law does not hold
 */
public record StructureFlow(
        Canal canal,
        StructureSite site,
        StationFlow upstream,
        StationFlow downstream,
        Conditions conditions,
        FlowState state,
        boolean struck) {
    static StructureFlow of(
            Canal canal, Link.Crossing crossing, StationFlow upstream, StationFlow downstream, boolean struck) {
        Conditions conditions = conditions(crossing, upstream, downstream);
        return new StructureFlow(
                canal,
                crossing.site(),
                upstream,
                downstream,
                conditions,
                passage(crossing, conditions).state(),
                struck);
    }

    static Passage passage(Link.Crossing crossing, StationFlow upstream, StationFlow downstream) {
        return passage(crossing, conditions(crossing, upstream, downstream));
    }

    public double discharge() {
        return upstream.discharge();
    }

    public double headLoss() {
        return upstream.head() - downstream.head();
    }

    private static Passage passage(Link.Crossing crossing, Conditions conditions) {
        return crossing.placed()
                .pass(conditions.upstream().level(), conditions.downstream().level(), conditions.opening());
    }

    private static Conditions conditions(Link.Crossing crossing, StationFlow upstream, StationFlow downstream) {
        StructureSite site = crossing.site();
        double tailwater = downstream.level() - upstream.station().bed();
        double opening = site.isShut() ? 0 : site.setting().greatestOpening();
        boolean regulates = site.setting().targetDepth().isPresent()
                ? upstream.depth() < site.setting().targetDepth().getAsDouble() + 1e-6
                : site.setting().discharge().isPresent()
                        && upstream.discharge() > site.setting().discharge().getAsDouble() * (1 - 1e-6);
        if (regulates && Math.abs(upstream.discharge()) < 1e-7) {
            opening = 0;
        } else if (regulates && opening > 0) {
            opening = Math.min(
                    opening,
                    crossing.placed()
                            .opening(upstream.discharge(), upstream.depth(), tailwater)
                            .orElse(opening));
        }
        return crossing.placed().conditions(upstream.depth(), tailwater, opening);
    }
}
