package org.cauce.hydraulics.internal.gate;

import java.util.OptionalDouble;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.internal.Require;
import org.cauce.hydraulics.internal.Roots;

/** A vertical gate across a section. Its jet is the contraction times the opening deep. */
public record SluiceGate(double opening, double contraction, OptionalDouble dischargeCoefficient) {
    /**
     * The flow under a gate that touches the water.
     *
     * @param cover the depth of water at the jet: the jet's own when it is free
     * @param energy the specific energy needed upstream
     * @param createsEnergy the discharge coefficient asks for less energy upstream than the jet has
     */
    public record Passage(GateState state, double cover, double energy, boolean createsEnergy) {}

    public SluiceGate {
        Require.positive("opening", opening);
        Require.that(contraction > 0 && contraction <= 1, "contraction", "must be over 0 and at most 1", contraction);
    }

    public double jetDepth() {
        return contraction * opening;
    }

    /**
     * It is drowned when the tailwater's momentum exceeds the jet's. The cover then balances that momentum, with the
     * jet's velocity and a hydrostatic pressure, and the head upstream rises by as much as the cover.
     *
     * @param tailwater the subcritical depth at the jet, if there is one
     */
    public Passage pass(Section section, double discharge, double gravity, OptionalDouble tailwater) {
        return pass(section, section, discharge, gravity, tailwater);
    }

    /** The same for a gate in a bay, whose jet spreads into a wider section. The cover presses on the whole of that. */
    public Passage pass(Section bay, Section downstream, double discharge, double gravity, OptionalDouble tailwater) {
        SectionState jet = bay.at(jetDepth());
        double jetEnergy = jet.specificEnergy(discharge, gravity);
        double energy = jetEnergy;
        if (dischargeCoefficient.isPresent()) {
            double velocity = discharge
                    / (dischargeCoefficient.getAsDouble() * bay.at(opening).area());
            double depth = velocity * velocity / (2 * gravity);
            // The coefficient's formula means nothing for a pool under the lip.
            energy = bay.at(Math.max(depth, opening)).specificEnergy(discharge, gravity);
        }
        double tail = tailwater.orElse(0);
        double flux = jet.momentum(discharge, gravity) - jet.staticMoment();
        double thrust = downstream.at(jetDepth()).staticMoment();
        double excess = tail > jetDepth() ? downstream.at(tail).momentum(discharge, gravity) - flux - thrust : 0;
        double cover = excess > 0
                ? Roots.above(depth -> downstream.at(depth).staticMoment() - thrust - excess, jetDepth())
                : jetDepth();
        return new Passage(
                excess > 0 ? GateState.DROWNED : GateState.FREE,
                cover,
                energy + cover - jetDepth(),
                energy < jetEnergy);
    }
}
