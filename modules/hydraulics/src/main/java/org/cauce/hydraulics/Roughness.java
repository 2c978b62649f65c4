package org.cauce.hydraulics;

import org.cauce.hydraulics.internal.Require;

/** A wall's resistance, expressed as Manning's n at a given hydraulic radius. */
public sealed interface Roughness {
    /** Manning's n, in s/m^(1/3). */
    double manningN(double hydraulicRadius);

    /** d(ln n)/d(ln R). */
    double elasticity(double hydraulicRadius);

    /** The hydraulic radius under which the law does not hold and is bounded instead; 0 if there is none. */
    double filmRadius();

    /** A constant n. */
    record Manning(double n) implements Roughness {
        public Manning {
            Require.positive("n", n);
        }

        @Override
        public double manningN(double hydraulicRadius) {
            return n;
        }

        @Override
        public double elasticity(double hydraulicRadius) {
            return 0;
        }

        @Override
        public double filmRadius() {
            return 0;
        }
    }

    /**
     * Keulegan's law, n = R^(1/6) / (√(8g)·a·log10 x) with x = c·R/ks.
     *
     * <p>The logarithm vanishes at x = 1. Under x = 3, 1/n follows its tangent in x instead, so that n and its slope
     * are continuous and n stays under four times its value at x = 3.
     */
    record Sand(double ks, double a, double c, double gravity) implements Roughness {
        private static final double FILM = 3;
        private static final double AT_FILM = Math.log(FILM) / Math.pow(FILM, 1.0 / 6);
        private static final double TANGENT = AT_FILM * (1 / Math.log(FILM) - 1.0 / 6) / FILM;

        public Sand {
            Require.positive("ks", ks);
            Require.positive("a", a);
            Require.positive("c", c);
            Require.positive("gravity", gravity);
        }

        @Override
        public double manningN(double hydraulicRadius) {
            double x = c * hydraulicRadius / ks;
            double scale = Math.sqrt(8 * gravity) * a / Math.log(10);
            return x >= FILM
                    ? Math.sqrt(Math.cbrt(hydraulicRadius)) / (scale * Math.log(x))
                    : Math.sqrt(Math.cbrt(ks / c)) / (scale * bounded(x));
        }

        @Override
        public double elasticity(double hydraulicRadius) {
            double x = c * hydraulicRadius / ks;
            return x >= FILM ? 1.0 / 6 - 1 / Math.log(x) : -TANGENT * x / bounded(x);
        }

        @Override
        public double filmRadius() {
            return FILM * ks / c;
        }

        /**
         * The n with Colebrook and White's (1937) viscous term, 1/√f = −a·log10(ks/(c·R) + 2.51/(Re·√f)), where
         * Re·√f = 4R·√(8gRS)/ν. It is the fully rough law with a greater ks, and so is bounded in the same way.
         */
        public double manningN(double hydraulicRadius, double frictionSlope, double viscosity) {
            double viscous = 2.51 * viscosity / (4 * Math.sqrt(8 * gravity * hydraulicRadius * frictionSlope));
            return new Sand(ks + c * viscous, a, c, gravity).manningN(hydraulicRadius);
        }

        private static double bounded(double x) {
            return AT_FILM + TANGENT * (x - FILM);
        }
    }
}
