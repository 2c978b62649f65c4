package org.cauce.hydraulics.internal.volumes;

/** Blends that keep a scheme free of steps and of new peaks. */
final class Limiter {
    private Limiter() {}

    /** The harmonic mean of two differences, or 0 at a peak (van Leer 1974). */
    static double vanLeer(double one, double other) {
        return one * other > 0 ? 2 * one * other / (one + other) : 0;
    }

    /** Straight from 0 at one value to 1 at another, and level beyond them. */
    static double ramp(double value, double none, double whole) {
        double share = (value - none) / (whole - none);
        return share >= 1 ? 1 : share > 0 ? share : 0;
    }
}
