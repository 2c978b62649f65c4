package org.cauce.hydraulics.internal.unsteady;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The depth and the discharge at one place. Peaks are from every step; the series keep only the output times. */
public final class Hydrograph {
    /** The share of its greatest change by which a depth must move for the change to have arrived. */
    private static final double ARRIVAL = 0.05;

    private static final double LEAST_CHANGE = 1e-3;

    /**
     * The greatest change is known only at the end, so the time is noted at which the change first passes each rung of a
     * ladder. That is as exact as the steps, whatever the output times, and takes little memory.
     */
    private static final double LOWEST_RUNG = ARRIVAL * LEAST_CHANGE;

    private static final double RUNG = 1.02;

    /** One value at one time. */
    public record Peak(double value, double time) {}

    private final double at;
    private final int node;
    private final double[] depths;
    private final double[] discharges;
    private final List<Double> rungTimes = new ArrayList<>();
    private double nextRung = LOWEST_RUNG;
    private double lastTime;
    private double depth;
    private double discharge;
    private Peak peakDepth = new Peak(Double.NEGATIVE_INFINITY, 0);
    private Peak peakDischarge = peakDepth;
    private double leastDepth = Double.POSITIVE_INFINITY;

    Hydrograph(NodeGrid grid, double at, int samples) {
        this.at = at;
        this.node = grid.nodeAt(at);
        this.depths = new double[samples];
        this.discharges = new double[samples];
    }

    public double at() {
        return at;
    }

    public double depth(int sample) {
        return depths[sample];
    }

    public double discharge(int sample) {
        return discharges[sample];
    }

    public Peak peakDepth() {
        return peakDepth;
    }

    public Peak peakDischarge() {
        return peakDischarge;
    }

    public double leastDepth() {
        return leastDepth;
    }

    /** When the depth has first moved by 5 % of its greatest change; never, if that is under a millimetre. */
    public OptionalDouble arrival() {
        double greatest = Math.max(peakDepth.value() - depths[0], depths[0] - leastDepth);
        if (greatest <= LEAST_CHANGE) {
            return OptionalDouble.empty();
        }
        double rung = Math.log(ARRIVAL * greatest / LOWEST_RUNG) / Math.log(RUNG);
        double under = rungTimes.get((int) rung);
        return OptionalDouble.of(under + (rung - (int) rung) * (rungTimes.get((int) rung + 1) - under));
    }

    /** Fills a sample that lies a share of the way through the step that is about to be read. */
    void sample(int sample, double share, NodeGrid grid, Nodes nodes) {
        depths[sample] = (1 - share) * depth + share * grid.interpolate(nodes.depth, node, at);
        discharges[sample] = (1 - share) * discharge + share * grid.interpolate(nodes.discharge, node, at);
    }

    void read(double time, NodeGrid grid, Nodes nodes) {
        double before = Math.abs(depth - depths[0]);
        depth = grid.interpolate(nodes.depth, node, at);
        for (double change = Math.abs(depth - depths[0]); change >= nextRung; nextRung *= RUNG) {
            rungTimes.add(lastTime + (time - lastTime) * (nextRung - before) / (change - before));
        }
        lastTime = time;
        discharge = grid.interpolate(nodes.discharge, node, at);
        leastDepth = Math.min(leastDepth, depth);
        // Rounding must not move the peak of a steady flow.
        if (depth - 1e-9 > peakDepth.value()) {
            peakDepth = new Peak(depth, time);
        }
        if (discharge - 1e-9 * Math.abs(discharge) > peakDischarge.value()) {
            peakDischarge = new Peak(discharge, time);
        }
    }
}
