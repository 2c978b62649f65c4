package org.cauce.hydraulics.internal.volumes;

import org.cauce.hydraulics.structure.Passage;
import org.cauce.hydraulics.structure.PlacedStructure;

/** A structure's law near its last levels. A law can cost a thousand cells, so it is asked again only once they have moved. */
final class Tangent {
    /** As shares of the head: how far the levels may move before the discharge is asked for again, and its two rates. */
    private static final double NEAR = 0.003;

    private static final double FAR = 0.06;

    double discharge;
    double byUpstream;
    double byDownstream;

    /** Of a jet that leaves along the bed; else 0. */
    double jetSpeed;

    private double knownUpstream = Double.NaN;
    private double knownDownstream;
    private double knownOpening;
    private double knownDischarge;
    private double upstreamRate;
    private double downstreamRate;

    /** How far things have moved since the rates were found, in heads. */
    private double drift;

    void forget() {
        knownUpstream = Double.NaN;
    }

    /**
     * Finds the discharge and its rates. Levels are over the bed upstream.
     *
     * @param enough a discharge well over which the exact one is of no use
     * @param previous the discharge of the last pass
     */
    void at(
            PlacedStructure placed,
            double upstream,
            double downstream,
            double opening,
            double enough,
            double previous) {
        double threshold = placed.threshold();
        double over = Math.max(upstream, downstream) - threshold;
        if (over < Node.DRY || opening <= 0) {
            discharge = 0;
            jetSpeed = 0;
            byUpstream = 0;
            byDownstream = 0;
            forget();
            return;
        }
        double head = Math.min(over, Math.max(Math.abs(upstream - downstream), PlacedStructure.LEAST_FALL));
        double moved = (Math.abs(upstream - knownUpstream) + Math.abs(downstream - knownDownstream)) / head;
        if (opening != knownOpening || !(moved <= (knownDischarge > 1.3 * enough ? FAR : NEAR))) {
            drift += opening == knownOpening ? moved : moved + Math.abs(1 - knownOpening / opening);
            ask(placed, upstream, downstream, opening, head, enough);
        }
        discharge = knownDischarge
                + upstreamRate * (upstream - knownUpstream)
                - downstreamRate * (downstream - knownDownstream);
        // Newton's method hops to and fro on a law made of √Δh. Twice the drowned part of the rate is a chord to equal
        // levels.
        double size = Math.abs(discharge);
        double drowned = Math.min(upstreamRate, downstreamRate);
        double chord = discharge * previous > 0
                ? 0
                : size / Math.max(Math.abs(upstream - downstream), PlacedStructure.LEAST_FALL);
        double least = 0.4 * size / over;
        byUpstream = Math.max(Math.max(upstreamRate + drowned, chord), discharge > 0 ? least : 0);
        byDownstream = Math.max(Math.max(downstreamRate + drowned, chord), discharge < 0 ? least : 0);
    }

    private void ask(
            PlacedStructure placed, double upstream, double downstream, double opening, double head, double enough) {
        knownUpstream = upstream;
        knownDownstream = downstream;
        knownOpening = opening;
        Passage passage = placed.pass(upstream, downstream, opening);
        knownDischarge = passage.discharge();
        jetSpeed = knownDischarge > 0 ? passage.jetSpeed().orElse(0) : 0;
        if (knownDischarge > 1.3 * enough) {
            upstreamRate = 0;
            downstreamRate = 0;
            drift = Double.NaN;
        } else if (!(drift < FAR)) {
            double nudge = NEAR * head;
            upstreamRate = Math.max(
                            0,
                            placed.pass(upstream + nudge, downstream, opening).discharge() - knownDischarge)
                    / nudge;
            downstreamRate = downstream + nudge < placed.threshold() - 2 * head
                    ? 0
                    : Math.max(
                                    0,
                                    knownDischarge
                                            - placed.pass(upstream, downstream + nudge, opening)
                                                    .discharge())
                            / nudge;
            drift = 0;
        }
    }
}
