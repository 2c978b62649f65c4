package org.cauce.hydraulics.internal.steady;

import java.util.stream.IntStream;

/**
 * One step of y′ = f(x, y) by exprb43, the exponential Rosenbrock method of Hochbruck, Ostermann and Schweitzer (2009). It is
 * exact for a linear equation, so a profile that settles to uniform flow takes a few steps however long the reach is.
 *
 * @param slope f at the start
 * @param byDepth ∂f/∂y there
 * @param byDistance ∂f/∂x there
 * @param middle what f has, halfway, beyond its linear part
 * @param end the same at the end
 */
record ExponentialStep(
        double start, double length, double slope, double byDepth, double byDistance, double middle, double end) {
    private static final double[] INVERSE_FACTORIALS = IntStream.rangeClosed(0, 12)
            .mapToDouble(k -> 1.0 / IntStream.rangeClosed(1, k).reduce(1, Math::multiplyExact))
            .toArray();

    ExponentialStep with(double atMiddle, double atEnd) {
        return new ExponentialStep(start, length, slope, byDepth, byDistance, atMiddle, atEnd);
    }

    /** The method's estimate at the end, once the middle is known. */
    double lastStage() {
        double z = length * byDepth;
        double second = phi(2, z);
        return start + length * ((1 + z * second) * (slope + middle) + length * second * byDistance);
    }

    /** What f has beyond its linear part, at a share of the step. */
    double remainder(double share, double depth, double value) {
        return value - slope - byDepth * (depth - start) - byDistance * share * length;
    }

    double at(double share) {
        double h = share * length;
        double z = h * byDepth;
        double fourth = phi(4, z);
        boolean small = Math.abs(z) < 1;
        double third = small ? 1.0 / 6 + z * fourth : phi(3, z);
        double second = small ? 0.5 + z * third : phi(2, z);
        return start
                + h
                        * ((1 + z * second) * slope
                                + h * second * byDistance
                                + share
                                        * share
                                        * (third * (16 * middle - 2 * end)
                                                + share * fourth * (12 * end - 48 * middle)));
    }

    /** The difference from the embedded method of third order. */
    double error() {
        return Math.abs(length * phi(4, length * byDepth) * (12 * end - 48 * middle));
    }

    /** φk(z) = Σ zʲ/(j + k)!. */
    private static double phi(int order, double z) {
        double value;
        if (Math.abs(z) < 0.25) {
            value = INVERSE_FACTORIALS[order + 8];
            for (int k = order + 7; k >= order; k--) {
                value = value * z + INVERSE_FACTORIALS[k];
            }
        } else {
            double inverse = 1 / z;
            value = Math.exp(z);
            for (int k = 0; k < order; k++) {
                value = (value - INVERSE_FACTORIALS[k]) * inverse;
            }
        }
        return value;
    }
}
