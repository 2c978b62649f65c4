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

private int retries; int dbg, shown; Node watch; static final boolean DBG=System.getProperty("dbg") != null;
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
        double crossing = COURANT * scheme.crossing();
double length = Math.min(Math.min(longest, next), Math.max(crossing, calm));
        for (int tries = 0; ; tries++) {
            length = Math.max(length, Math.min(shortest, longest));
            // Equal steps up to the landing, so that none is a sliver.
            double left = Math.ceil((landing - from) / length - 1e-6);
            Stride stride = new Stride(from, (landing - from) / Math.max(1, left), settling, gravity);
            double strain = scheme.attempt(stride);
strain = stride.length() > 1.01 * crossing && !settling ? Math.max(strain, scheme.unrest() / 3) : strain;
                        if (DBG && ++dbg % Integer.getInteger("dbg") == 0) System.err.printf("t=%.1f dt=%.3f strain=%.2f node %d x=%.1f h=%.4f old=%.4f %s %s%n", from, stride.length(), strain, scheme.worst().index, scheme.worst().x, scheme.worst().depth, scheme.worst().oldDepth, scheme.worst().before == null ? "" : scheme.worst().before.getClass().getSimpleName(), scheme.worst().after == null ? "" : scheme.worst().after.getClass().getSimpleName());
if (DBG && (dbg == Integer.getInteger("at",-1))) { watch = scheme.worst(); } if (watch != null && strain <= 1 && dbg % Integer.getInteger("ev",3) == 0) { if (++shown > 22) System.exit(0); Node n = watch; for (int k=0;k<6&&n.before!=null&&n.before.left.index>=0;k++) n=n.before.left; StringBuilder b=new StringBuilder(String.format("W %.1f %.2f x=%.0f:",from,stride.length(),n.x)); for (int k=0;k<13;k++){ b.append(String.format(" %.3f",n.depth)); if(n.jet!=0)b.append(String.format("(%.1f)",n.jet)); if(n.after==null||n.after.right.index<0)break; if(!(n.after instanceof Cell))b.append(String.format(" [%s %.3f]",n.after.getClass().getSimpleName().charAt(0),n.after.flow)); n=n.after.right;} System.err.println(b);}
if (strain <= 1 || length <= shortest) {
                scheme.accept(stride);
                calm = settling ? longest : Math.max(stride.length(), left <= 1 && scheme.unrest() < 0.5 ? length : 0) * Math.min(GROWTH, 1 / scheme.unrest());
forced = Double.isInfinite(strain);
                next = Math.max(left <= 1 && strain < 0.5 ? length : 0, stride.length() * Math.min(tries == 0 ? GROWTH : 1, 0.8 / strain));
                return stride;
            }
            scheme.reject();
            retries++;
            length = Math.min(crossing, stride.length() * Math.max(0.25, Math.min(0.6, 0.7 / strain)));
        }
    }
}
