package org.cauce.internal.structures;

import org.cauce.hydraulics.structure.Brackets;

/**
 * A fall into a rectangular basin.
 *
 * @param fall from the crest to the bed downstream
 * @param tailDepth over that bed
 * @param energy over the crest
 * @param chute whether the water comes down a slope, rather than over a wall
 */
record Drop(
        double discharge, double width, double fall, double tailDepth, double energy, boolean chute, double gravity) {
    /** With critical flow at the crest, unless the water brings more energy. */
    static Drop of(
            double discharge,
            double width,
            double fall,
            double tailDepth,
            double energy,
            boolean chute,
            double gravity) {
        return new Drop(
                discharge,
                width,
                fall,
                tailDepth,
                Math.max(energy, 1.5 * Math.cbrt(Math.pow(discharge / width, 2) / gravity)),
                chute,
                gravity);
    }

    double unitDischarge() {
        return discharge / width;
    }

    double criticalDepth() {
        return Math.cbrt(unitDischarge() * unitDischarge() / gravity);
    }

    /** The fast depth on a floor that is lowered by some depth, with no loss on the way. */
    double jetDepth(double depression) {
        double head = energy + fall + depression;
        return Brackets.root(
                depth -> head - depth - Math.pow(unitDischarge() / depth, 2) / (2 * gravity),
                unitDischarge() / Math.sqrt(2 * gravity * head),
                criticalDepth());
    }

    double froude(double depth) {
        return Math.pow(criticalDepth() / depth, 1.5);
    }

    /** Bélanger's. */
    double sequent(double depth) {
        return depth * (Math.sqrt(1 + 8 * Math.pow(froude(depth), 2)) - 1) / 2;
    }

    /** A length by Rand (1955), as a factor times the fall times a power of the drop number. */
    double rand(double factor, double exponent) {
        return factor * fall * Math.pow(Math.pow(criticalDepth() / fall, 3), exponent);
    }
}
