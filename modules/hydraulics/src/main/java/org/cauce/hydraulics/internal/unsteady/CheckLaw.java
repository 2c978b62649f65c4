package org.cauce.hydraulics.internal.unsteady;

import java.util.List;
import java.util.OptionalDouble;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.gate.GateBank;
import org.cauce.hydraulics.internal.gate.GateRule;
import org.cauce.hydraulics.internal.gate.SluiceGate;

/** The head that a check gate needs, by the same laws as the steady modules. Depths are over its sill. */
public sealed interface CheckLaw {
    /** The specific energy upstream for a positive discharge, given the velocity head there and the section downstream. */
    double energy(double opening, double discharge, double tailwater, double velocityHead, Section downstream);

    /** The width of its bay; absent if it spans the canal. */
    OptionalDouble bayWidth();

    /** A sluice gate across a section: the canal's, or a rectangle of its own width. */
    record Sluice(
            Section section,
            OptionalDouble bayWidth,
            double contraction,
            OptionalDouble dischargeCoefficient,
            double gravity)
            implements CheckLaw {
        @Override
        public double energy(
                double opening, double discharge, double tailwater, double velocityHead, Section downstream) {
            return new SluiceGate(opening, contraction, dischargeCoefficient)
                    .pass(section, downstream, discharge, gravity, OptionalDouble.of(tailwater))
                    .energy();
        }
    }

    /** Radial gates, with the width of them all. */
    record Radial(GateRule rule, double gravity) implements CheckLaw {
        @Override
        public double energy(
                double opening, double discharge, double tailwater, double velocityHead, Section downstream) {
            GateBank.Flow flow = flow(opening, discharge, tailwater);
            return (flow.outcome().isAnswer() ? flow.upstreamDepth() : Math.max(opening, tailwater)) + velocityHead;
        }

        @Override
        public OptionalDouble bayWidth() {
            return OptionalDouble.of(rule.width());
        }

        public GateBank bank(double tailwater) {
            return new GateBank(rule.gate(), rule.width(), rule.law(), any -> tailwater, gravity);
        }

        public GateBank.Flow flow(double opening, double discharge, double tailwater) {
            return bank(tailwater)
                    .upstreamDepth(
                            new GateBank.Setting(
                                    List.of(), 1, Math.max(opening, rule.gate().leastOpening())),
                            discharge);
        }
    }
}
