package org.cauce.hydraulics.internal.gate;

import org.cauce.hydraulics.internal.Require;

/** The shape of a radial gate, with heights over its sill. */
public record RadialGate(double radius, double pinHeight) {
    public RadialGate {
        Require.positive("radius", radius);
        Require.notNegative("pinHeight", pinHeight);
    }

    public double leastOpening() {
        return Math.max(0, pinHeight - radius);
    }

    public double greatestOpening() {
        return pinHeight + radius;
    }

    public boolean reaches(double opening) {
        return opening >= leastOpening() && opening <= greatestOpening();
    }

    /** θ = acos((h − w)/r), between the lip's tangent and the sill. */
    public double lipAngle(double opening) {
        Require.that(reaches(opening), "opening", "must be within the radius of the pin", opening);
        return Math.acos(Math.max(-1, Math.min(1, (pinHeight - opening) / radius)));
    }

    /** The jet's depth over the opening (Tel 2000). His cubic would pass 1 far outside its range. */
    public double contraction(double opening) {
        double angle = lipAngle(opening);
        return Math.min(1, 1.001 + angle * (-0.2349 + angle * (-0.1843 + angle * 0.1133)));
    }

    /** What a law needs to know of the gate at an opening, between two depths. */
    public RadialLaw.Depths depths(double opening, double upstreamDepth, double tailwaterDepth, double openWidth) {
        double jet = opening == 0 ? 0 : contraction(opening) * opening;
        return new RadialLaw.Depths(opening, jet, upstreamDepth, tailwaterDepth, openWidth);
    }
}
