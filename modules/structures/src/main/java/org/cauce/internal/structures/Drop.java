package org.cauce.internal.structures;

import org.cauce.hydraulics.structure.Brackets;

/**
 * A fall into a rectangular basin.
 *
 * @param fall from the crest to the bed downstream
 * @param tailDepth over that bed
 * @param energy over the bed upstream, less any friction on a chute
 * @param chute whether the water comes down a slope, rather than over a wall
 */
record Drop(
        double discharge, double width, double fall, double tailDepth, double energy, boolean chute, double gravity) {
    /** Over a wall, the flow is critical unless the water brings more energy. A chute's friction may leave it less. */
    static Drop of(
            double discharge,
            double width,
            double fall,
            double tailDepth,
            double energy,
            boolean chute,
            double gravity) {
        double least = 1.5 * Math.cbrt(Math.pow(discharge / width, 2) / gravity);
        return new Drop(
                discharge,
                width,
                fall,
                tailDepth,
                Math.max(energy, chute ? 1.001 * least - fall : least),
                chute,
                gravity);
    }

    /** The same fall with a share of the discharge, for a chart. */
    Drop scaled(double share) {
        double factor = Math.pow(share, 2.0 / 3);
        double raised = chute ? -fall : crest() - fall;
        return of(share * discharge, width, fall, 1e6, raised + (energy - raised) * factor, chute, gravity);
    }

    /** Over the bed downstream. Water with more than critical energy comes over a weir, or as if it did. */
    double crest() {
        return fall + Math.max(0, energy - 1.5 * criticalDepth());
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
        return factor * crest() * Math.pow(Math.pow(criticalDepth() / crest(), 3), exponent);
    }
}
