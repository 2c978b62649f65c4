package org.cauce.hydraulics.internal.volumes;

/** Uniform flow leaves the tail, unless that would be supercritical: then the tail is a brink. */
final class NormalOutlet extends Edge {
    private final double rootSlope;

    NormalOutlet(Node tail, double slope) {
        super(tail, tail.outside());
        rootSlope = Math.sqrt(slope);
    }

    @Override
    void linearise(Stride stride) {
        double depth = left.depth;
        if (depth < Node.DRY) {
            set(0, 0, 0);
            return;
        }
        SectionTable table = left.table;
        // A conduit carries most a little under its crown. Past that it discharges full, at the crown's level.
        double crown = table.closed ? 0.94 * table.height : Double.POSITIVE_INFINITY;
        double uniform = table.conveyance(Math.min(crown, depth)) * rootSlope;
        double rate =
                Math.max(uniform / depth, (table.conveyance(1.01 * depth) * rootSlope - uniform) / (0.01 * depth));
        if (depth > crown) {
            rate = 20 * uniform / table.height;
            uniform += rate * (depth - crown);
        }
        if (uniform < left.wet.critical) {
            set(uniform, rate, 0);
        } else {
            double free = Joint.free(left, 1);
            set(free, Joint.freeRate(left, free), 0);
        }
    }
}
