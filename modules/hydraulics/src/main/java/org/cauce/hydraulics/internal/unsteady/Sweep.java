package org.cauce.hydraulics.internal.unsteady;

/**
 * The banded system of one Newton iteration, solved by the double sweep in linear time. Going downstream, each node's
 * change of discharge is kept as dQ = E·dy + F; coming back, each link gives the depth before it.
 */
final class Sweep {
    final double[] depthChange;
    final double[] dischargeChange;
    private final double[] slope;
    private final double[] offset;
    private final double[] backSlope;
    private final double[] backOffset;

    /** One equation of a link: a·dy + b·dQ before it, plus c·dy + d·dQ after it, equals r. It is reused, to allocate nothing. */
    static final class Row {
        private double a;
        private double b;
        private double c;
        private double d;
        private double r;

        void set(double depthBefore, double dischargeBefore, double depthAfter, double dischargeAfter, double right) {
            a = depthBefore;
            b = dischargeBefore;
            c = depthAfter;
            d = dischargeAfter;
            r = right;
        }
    }

    Sweep(int nodes) {
        depthChange = new double[nodes];
        dischargeChange = new double[nodes];
        slope = new double[nodes];
        offset = new double[nodes];
        backSlope = new double[nodes];
        backOffset = new double[nodes];
    }

    void start(double inflowGain) {
        slope[0] = 0;
        offset[0] = inflowGain;
    }

    void link(int i, Row mass, Row momentum) {
        double p1 = mass.a + mass.b * slope[i];
        double s1 = mass.r - mass.b * offset[i];
        double p2 = momentum.a + momentum.b * slope[i];
        double s2 = momentum.r - momentum.b * offset[i];
        double inverse = 1 / (p2 * mass.d - p1 * momentum.d);
        slope[i + 1] = (p1 * momentum.c - p2 * mass.c) * inverse;
        offset[i + 1] = (p2 * s1 - p1 * s2) * inverse;
        backSlope[i] = (mass.c * momentum.d - momentum.c * mass.d) * inverse;
        backOffset[i] = (s2 * mass.d - s1 * momentum.d) * inverse;
    }

    /** Ends with a·dy + b·dQ = r at the last node. */
    void finish(double a, double b, double r) {
        int last = depthChange.length - 1;
        back((r - b * offset[last]) / (a + b * slope[last]));
    }

    /** Ends with dy − (1 + k)·dy′ + k·dy″ = r, where the primes are the two nodes before the last. */
    void finishExtrapolated(double k, double r) {
        int last = depthChange.length - 1;
        double weight = k * backSlope[last - 2] - 1 - k;
        back((r - weight * backOffset[last - 1] - k * backOffset[last - 2]) / (1 + weight * backSlope[last - 1]));
    }

    private void back(double lastRise) {
        for (int i = depthChange.length - 1; i >= 0; i--) {
            depthChange[i] = i == depthChange.length - 1 ? lastRise : backSlope[i] * depthChange[i + 1] + backOffset[i];
            dischargeChange[i] = slope[i] * depthChange[i] + offset[i];
        }
    }
}
