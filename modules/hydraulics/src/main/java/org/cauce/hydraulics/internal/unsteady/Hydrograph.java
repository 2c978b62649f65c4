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

    private final Places.Spot spot;
    private final Series depths;
    private final Series discharges;
    private final List<Double> rungTimes = new ArrayList<>();
    private double nextRung = LOWEST_RUNG;
    private double lastTime;
    private double lastChange;
    private Peak peakDepth;
    private Peak peakDischarge;
    private double leastDepth;

    Hydrograph(Places.Spot spot, Series depths, Series discharges) {
        this.spot = spot;
        this.depths = depths;
        this.discharges = discharges;
        peakDepth = new Peak(depths.last(), 0);
        peakDischarge = new Peak(discharges.last(), 0);
        leastDepth = depths.last();
    }

    public Places.Spot spot() {
        return spot;
    }

    public double at() {
        return spot.at();
    }

    public double depth(int sample) {
        return depths.at(sample);
    }

    public double discharge(int sample) {
        return discharges.at(sample);
    }

    public double finalDepth() {
        return depths.last();
    }

    public double finalDischarge() {
        return discharges.last();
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
        double greatest = Math.max(peakDepth.value() - depth(0), depth(0) - leastDepth);
        if (greatest <= LEAST_CHANGE) {
            return OptionalDouble.empty();
        }
        double rung = Math.log(ARRIVAL * greatest / LOWEST_RUNG) / Math.log(RUNG);
        double under = rungTimes.get((int) rung);
        return OptionalDouble.of(under + (rung - (int) rung) * (rungTimes.get((int) rung + 1) - under));
    }

    void read(double time) {
        double depth = depths.last();
        double discharge = discharges.last();
        double change = Math.abs(depth - depth(0));
        for (; change >= nextRung; nextRung *= RUNG) {
            rungTimes.add(lastTime + (time - lastTime) * (nextRung - lastChange) / (change - lastChange));
        }
        lastTime = time;
        lastChange = change;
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
