package org.cauce.hydraulics.internal.unsteady;

import java.util.Arrays;
import java.util.OptionalDouble;

/** The volumes that have crossed a canal's limits, by the scheme's own weights in time. */
public final class Balance {
    /** The order of the discharges that it is given. The offtakes follow one another from the last of these. */
    public static final int INFLOW = 0;

    public static final int OUTFLOW = 1;
    public static final int SEEPAGE = 2;
    public static final int OFFTAKES = 3;

    private final double theta;
    private final double[] rates;
    private final double[] volumes;
    private final double firstVolume;
    private double lastVolume;

    /** @param theta the weight of the discharges that a step ends with */
    public Balance(double[] firstRates, double firstVolume, double theta) {
        this.theta = theta;
        this.rates = firstRates.clone();
        this.volumes = new double[rates.length];
        this.firstVolume = firstVolume;
        this.lastVolume = firstVolume;
    }

    public double inflow() {
        return volumes[INFLOW];
    }

    public double outflow() {
        return volumes[OUTFLOW];
    }

    public double seepage() {
        return volumes[SEEPAGE];
    }

    /** What an offtake took; negative where water entered. */
    public double offtake(int index) {
        return volumes[OFFTAKES + index];
    }

    public double stored() {
        return lastVolume - firstVolume;
    }

    /** What is unaccounted for, over the inflow; or, where nothing flowed in, over the water in the canal. */
    public double relativeError() {
        double lost = inflow() - Arrays.stream(volumes, OUTFLOW, volumes.length).sum() - stored();
        double whole = inflow() > 0
                ? inflow()
                : firstVolume
                        - Arrays.stream(volumes).filter(volume -> volume < 0).sum();
        return whole > 0 ? lost / whole : 0;
    }

    /** Of the water that left, the share that did not seep away. Before any time has passed, it is that of the discharges. */
    public OptionalDouble efficiency() {
        double[] amounts = Arrays.stream(volumes).anyMatch(volume -> volume != 0) ? volumes : rates;
        double left = Arrays.stream(amounts, OUTFLOW, amounts.length)
                .filter(amount -> amount > 0)
                .sum();
        return left > 0 ? OptionalDouble.of(1 - amounts[SEEPAGE] / left) : OptionalDouble.empty();
    }

    /** All that the offtakes took, less what entered by them. */
    public double offtakes() {
        return Arrays.stream(volumes, OFFTAKES, volumes.length).sum();
    }

    public void add(double[] next, double step) {
        for (int i = 0; i < rates.length; i++) {
            volumes[i] += step * (theta * next[i] + (1 - theta) * rates[i]);
            rates[i] = next[i];
        }
    }

    public void close(double volume) {
        lastVolume = volume;
    }
}
