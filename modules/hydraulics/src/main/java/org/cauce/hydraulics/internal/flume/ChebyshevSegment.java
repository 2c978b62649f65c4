package org.cauce.hydraulics.internal.flume;

import java.util.ArrayList;
import java.util.List;
import org.cauce.hydraulics.Criterion;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.internal.profile.EnergyCurve;

/**
 * Distance as a polynomial of depth, from dx/dy = (1 − F²)/(S0 − Sf), which is regular at critical depth. Towards a
 * normal depth the variable is the logarithm of the gap, in which it is regular there too. The integrand is fitted at
 * Chebyshev's nodes, and the last coefficients estimate the error.
 */
final class ChebyshevSegment {
    private static final int NODES = 10;
    private static final double TOLERANCE = 1e-8;
    private static final double[][] COSINES = cosines();

    private final Axis axis;
    private final double middle;
    private final double half;
    private final double start;
    private final double[] rate = new double[NODES];
    private final double[] distance = new double[NODES + 1];

    /** The variable of integration: the depth itself where the side is 0, or else y = normal + side·exp(u). */
    record Axis(double normal, int side) {
        static final Axis DEPTH = new Axis(0, 0);

        double depth(double u) {
            return side == 0 ? u : normal + side * Math.exp(u);
        }

        double variable(double depth) {
            return side == 0 ? depth : Math.log(Math.abs(depth - normal));
        }
    }

    private ChebyshevSegment(EnergyCurve curve, double slope, Axis axis, double from, double to, double start) {
        this.axis = axis;
        this.middle = (from + to) / 2;
        this.half = (to - from) / 2;
        this.start = start;
        for (int node = 0; node < NODES; node++) {
            double u = middle + half * COSINES[1][node];
            SectionState state = curve.section().at(axis.depth(u));
            double value = (1 - state.froudeSquared(Criterion.ENERGY, curve.discharge(), curve.gravity()))
                    / (slope - state.frictionSlope(curve.discharge()))
                    * (axis.side() == 0 ? half : half * axis.side() * Math.exp(u));
            for (int k = 0; k < NODES; k++) {
                rate[k] += (k == 0 ? 1.0 : 2.0) / NODES * value * COSINES[k][node];
            }
        }
        for (int k = 1; k <= NODES; k++) {
            distance[k] = ((k == 1 ? 2 : 1) * rate[k - 1] - (k + 1 < NODES ? rate[k + 1] : 0)) / (2 * k);
            distance[0] += k % 2 == 0 ? -distance[k] : distance[k];
        }
    }

    /** Panels from one depth to another, starting at x, and left off once they have covered a length. */
    static List<ChebyshevSegment> between(
            EnergyCurve curve, double slope, Axis axis, double fromDepth, double toDepth, double x, double length) {
        List<ChebyshevSegment> panels = new ArrayList<>();
        double u = axis.variable(fromDepth);
        double last = axis.variable(toDepth);
        double step = axis.side() == 0 ? last - u : Math.copySign(1.5, last - u);
        double reached = x;
        while (u != last && Math.abs(reached - x) < length) {
            double next = Math.abs(step) * 1.2 >= Math.abs(last - u) ? last : u + step;
            ChebyshevSegment panel = new ChebyshevSegment(curve, slope, axis, u, next, reached);
            if (panel.isAccurate()) {
                panels.add(panel);
                reached = panel.end();
                step = 1.6 * (next - u);
                u = next;
            } else {
                step = 0.4 * (next - u);
            }
        }
        return panels;
    }

    double start() {
        return start;
    }

    double end() {
        return start + sum(distance, 1);
    }

    double middleDepth() {
        return axis.depth(middle);
    }

    double depth(double x) {
        double length = sum(distance, 1);
        double share = (x - start) / length;
        if (!(share > 0 && share < 1)) {
            return axis.depth(share >= 1 ? middle + half : middle - half);
        }
        double low = -1;
        double high = 1;
        double t = 2 * share - 1;
        // Newton's method inside a bracket. It runs for every point drawn, where a general solver would be felt.
        for (int i = 0; i < 60; i++) {
            double miss = sum(distance, t) / length - share;
            if (Math.abs(miss) < 1e-13) {
                break;
            }
            low = miss < 0 ? t : low;
            high = miss < 0 ? high : t;
            double next = t - miss * length / sum(rate, t);
            t = next > low && next < high ? next : (low + high) / 2;
        }
        return axis.depth(middle + half * t);
    }

    private boolean isAccurate() {
        double error = (Math.abs(rate[NODES - 1]) + Math.abs(rate[NODES - 2])) / Math.abs(rate[0]);
        double rise = Math.abs(axis.depth(middle + half) - axis.depth(middle - half)) / middleDepth();
        return rise < 1e-11 || (error * rise < TOLERANCE && (error < 1e-3 || rise < TOLERANCE));
    }

    /** Clenshaw's sum of a Chebyshev series. */
    private static double sum(double[] coefficients, double t) {
        double next = 0;
        double after = 0;
        for (int k = coefficients.length - 1; k > 0; k--) {
            double here = coefficients[k] + 2 * t * next - after;
            after = next;
            next = here;
        }
        return coefficients[0] + t * next - after;
    }

    private static double[][] cosines() {
        double[][] cosines = new double[NODES][NODES];
        for (int k = 0; k < NODES; k++) {
            for (int node = 0; node < NODES; node++) {
                cosines[k][node] = Math.cos(Math.PI * k * (node + 0.5) / NODES);
            }
        }
        return cosines;
    }
}
