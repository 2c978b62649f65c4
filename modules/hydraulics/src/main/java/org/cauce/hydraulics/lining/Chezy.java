package org.cauce.hydraulics.lining;

import java.util.OptionalDouble;

/** Chézy's C in m^(1/2)/s. R is the hydraulic radius in metres; every argument is positive. */
public final class Chezy {
    private Chezy() {}

    /** n = R^(1/6)/C; absent where a formula has run out of its range and C is not positive. */
    public static OptionalDouble manningN(double chezy, double radius) {
        return chezy > 0 && radius > 0 ? OptionalDouble.of(Math.pow(radius, 1.0 / 6) / chezy) : OptionalDouble.empty();
    }

    /** Ganguillet and Kutter (1869). */
    public static double ganguilletKutter(double radius, double n, double slope) {
        double base = 23 + 0.00155 / slope;
        return (base + 1 / n) / (1 + base * n / Math.sqrt(radius));
    }

    /** Kutter's short formula, with his m. */
    public static double kutter(double radius, double m) {
        return 100 * Math.sqrt(radius) / (m + Math.sqrt(radius));
    }

    /** Bazin (1897), with his coefficient of roughness. */
    public static double bazin(double radius, double b) {
        return 87 / (1 + b / Math.sqrt(radius));
    }

    /** The mean depth is A/T. */
    public static double kozeny(double meanDepth, double n) {
        return 20 * Math.log10(meanDepth) + n;
    }

    /** Martinec (1958), from the grain size in metres. */
    public static double martinec(double radius, double grainSize) {
        return 17.7 * Math.log10(radius / grainSize) + 13.6;
    }

    /** Pavlovski (1925). */
    public static double pavlovski(double radius, double n) {
        return Math.pow(radius, (radius < 1 ? 1.5 : 1.3) * Math.sqrt(n)) / n;
    }
}
