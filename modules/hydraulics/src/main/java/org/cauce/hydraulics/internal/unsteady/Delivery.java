package org.cauce.hydraulics.internal.unsteady;

import java.util.OptionalDouble;

/** What a turnout was asked for and what it got, from every step. */
public final class Delivery {
    /** It is short while it gets less than this share of its order. */
    private static final double ENOUGH = 0.9;

    private boolean hasOrder;
    private double ordered;
    private double delivered;
    private double useful;
    private double shortTime;
    private double waiting;
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;

    /** Sums over time of 1, r and r², with r the discharge over the order, from the first water on. */
    private double served;

    private double sum;
    private double squares;

    /** Absent if it takes whatever its level gives. */
    public OptionalDouble ordered() {
        return hasOrder ? OptionalDouble.of(ordered) : OptionalDouble.empty();
    }

    /** Negative if water entered. */
    public double delivered() {
        return delivered;
    }

    /** What it took, as far as that was asked for. */
    public double useful() {
        return useful;
    }

    /** What it was asked for before any water reached it, if some did. */
    public double waiting() {
        return served > 0 ? waiting : 0;
    }

    public double shortTime() {
        return shortTime;
    }

    public double least() {
        return least;
    }

    public double greatest() {
        return greatest;
    }

    /** The coefficient of variation in time: the dependability of Molden and Gates (1990). */
    public OptionalDouble variation() {
        return sum <= 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.rint(1e6 * Math.sqrt(Math.max(0, squares * served / (sum * sum) - 1))) / 1e6);
    }

    /** With the mean discharges of a step. */
    public void add(double step, OptionalDouble order, double discharge) {
        double wanted = order.orElse(discharge);
        hasOrder = order.isPresent();
        ordered += step * wanted;
        delivered += step * discharge;
        waiting += served == 0 && discharge <= 0 ? step * wanted : 0;
        useful += step * Math.max(0, Math.min(wanted, discharge));
        shortTime += wanted > 0 && discharge < ENOUGH * wanted ? step : 0;
        least = Math.min(least, discharge);
        greatest = Math.max(greatest, discharge);
        if ((served > 0 || discharge > 0) && order.orElse(1) > 0) {
            double ratio = discharge / order.orElse(1);
            served += step;
            sum += step * ratio;
            squares += step * ratio * ratio;
        }
    }
}
