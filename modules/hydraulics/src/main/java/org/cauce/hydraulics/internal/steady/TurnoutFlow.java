package org.cauce.hydraulics.internal.steady;

import java.util.Optional;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.TurnoutSite;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.FlowState;
import org.cauce.hydraulics.structure.PlacedStructure;

/**
 * What a turnout takes; negative where water enters.
 *
 * @param canalFlow the flow that it sees
 */
public record TurnoutFlow(
        Canal canal, TurnoutSite site, StationFlow canalFlow, double discharge, double passingFroude) {
    /** What it lacks of its demand. */
    public double shortage() {
        double demand = site.setting().discharge().orElse(0);
        return demand - discharge > 1e-5 * demand && demand > 0 ? demand - discharge : 0;
    }

    /** How much higher the canal would have to stand for its demand; 0 if it lacks only water, or nothing. */
    public double headLacking() {
        double demand = site.setting().discharge().orElse(0);
        double opening = site.setting().greatestOpening();
        if (shortage() == 0 || opening == 0 || !site.dependsOnLevel()) {
            return 0;
        }
        return Math.max(
                0,
                placed().map(placed -> placed.upstreamLevel(demand, tailwater(), opening))
                                .orElse(tailwater() + TurnoutSite.LEAST_HEAD)
                        - canalFlow.depth());
    }

    /** Those of its structure, with the opening that was given or found. */
    public Optional<Conditions> conditions() {
        double greatest = site.setting().greatestOpening();
        return placed().map(placed -> placed.conditions(
                canalFlow.depth(),
                tailwater(),
                !site.isRegulated() || shortage() > 0
                        ? greatest
                        : Math.min(
                                greatest,
                                placed.opening(Math.max(0, discharge), canalFlow.depth(), tailwater())
                                        .orElse(greatest))));
    }

    /** Of its structure, in some conditions. */
    public FlowState state(Conditions conditions) {
        return placed().orElseThrow()
                .pass(canalFlow.depth(), tailwater(), conditions.opening())
                .state();
    }

    private Optional<PlacedStructure> placed() {
        return site.law().map(law -> PlacedStructure.inBank(law, passingFroude, canalFlow.gravity()));
    }

    private double tailwater() {
        return site.tailwater(canalFlow.station().bed());
    }
}
