package org.cauce.hydraulics.internal.volumes;

/** Chooses the length of each step, and takes it. */
final class Pace {
    /** The share of a cell that the water may cross in a step. */
    private static final double COURANT = 0.9;

    private static final double GROWTH = 1.5;
    private static final int MOST_HALVINGS = 12;

    private final VolumeScheme scheme;
    private final double gravity;

    /** A step this short is taken whatever it strains. */
    private final double shortest;

    private double next = Double.POSITIVE_INFINITY;
    private int retries;
    private boolean forced;

    Pace(VolumeScheme scheme, double spacing, double gravity) {
        this.scheme = scheme;
        this.gravity = gravity;
        shortest = Math.scalb(spacing, -MOST_HALVINGS);
    }

    int retries() { return retries; }

    /** Whether the last step was taken with no solution of continuity. */
    boolean wasForced() { return forced; }

    /** Takes one step, of at most some length, on the way to a landing. */
    Stride step(double from, double landing, double longest, boolean settling) {
        double length = Math.min(longest, Math.min(next, settling ? longest : COURANT * scheme.crossing()));
        for (int tries = 0; ; tries++) {
            length = Math.max(length, Math.min(shortest, longest));
            // Equal steps up to the landing, so that none is a sliver.
            double left = Math.ceil((landing - from) / length - 1e-6);
            Stride stride = new Stride(from, (landing - from) / Math.max(1, left), settling, gravity);
            double strain = scheme.attempt(stride);
            if (strain <= 1 || length <= shortest) {
                scheme.accept(stride);
                forced = Double.isInfinite(strain);
                next = Math.max(left <= 1 && strain < 0.5 ? length : 0, stride.length() * Math.min(tries == 0 ? GROWTH : 1, 0.8 / strain));
                return stride;
            }
            if (System.getProperty("dbg") != null && retries % Integer.getInteger("dbg") == 0) System.err.printf("t=%.1f dt=%.3f strain=%.2f node %d x=%.1f h=%.4f old=%.4f %s %s%n", from, stride.length(), strain, scheme.worst().index, scheme.worst().x, scheme.worst().depth, scheme.worst().oldDepth, scheme.worst().before == null ? "" : scheme.worst().before.getClass().getSimpleName(), scheme.worst().after == null ? "" : scheme.worst().after.getClass().getSimpleName());
            scheme.reject();
            retries++;
            length = stride.length() * Math.max(0.25, Math.min(0.6, 0.7 / strain));
        }
    }
}
