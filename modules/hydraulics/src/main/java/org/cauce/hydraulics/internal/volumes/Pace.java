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

    /** While the flow barely changes, the water may cross more than a cell in a step. This is the longest such step. */
    private double calm;

    private int retries;
    private boolean forced;

    Pace(VolumeScheme scheme, double spacing, double gravity) {
        this.scheme = scheme;
        this.gravity = gravity;
        shortest = Math.scalb(spacing, -MOST_HALVINGS);
    }

    int retries() {
        return retries;
    }

    /** Whether the last step was taken although it was far too long. */
    boolean wasForced() {
        return forced;
    }

    /** Takes one step, of at most some length, on the way to a landing. */
    Stride step(double from, double landing, double longest, boolean settling) {
        double crossing = COURANT * scheme.crossing();
        double length = Math.min(Math.min(longest, next), Math.max(crossing, calm));
        for (int tries = 0; ; tries++) {
            length = Math.max(length, Math.min(shortest, longest));
            // Equal steps up to the landing, so that none is a sliver.
            double left = Math.ceil((landing - from) / length - 1e-6);
            Stride stride = new Stride(from, (landing - from) / Math.max(1, left), settling, gravity);
            double strain = scheme.attempt(stride);
            strain = stride.length() > 1.01 * crossing && !settling ? Math.max(strain, scheme.unrest() / 3) : strain;
            if (strain <= 1 || length <= shortest) {
                scheme.accept(stride);
                calm = settling
                        ? longest
                        : Math.max(stride.length(), left <= 1 && scheme.unrest() < 0.5 ? length : 0)
                                * Math.min(GROWTH, 1 / scheme.unrest());
                forced = strain > 10;
                next = Math.max(
                        left <= 1 && strain < 0.5 ? length : 0,
                        stride.length() * Math.min(tries == 0 ? GROWTH : 1, 0.8 / strain));
                return stride;
            }
            scheme.reject();
            retries++;
            length = Math.min(crossing, stride.length() * Math.max(0.25, Math.min(0.6, 0.7 / strain)));
        }
    }
}
