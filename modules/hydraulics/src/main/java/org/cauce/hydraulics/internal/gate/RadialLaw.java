package org.cauce.hydraulics.internal.gate;

import java.util.List;

/** The discharge under a radial gate whose lip is in the water. */
public sealed interface RadialLaw {
    /** A law made of √Δh has no finite slope at equal levels, so under this fall it goes straight to zero. */
    double LEAST_FALL = 0.001;

    /**
     * The opening w, the jet's depth δw, and the depths y1 upstream and y3 downstream; y3 is under y1.
     *
     * @param openWidth b, the width of all the gates that are open
     */
    record Depths(double opening, double jet, double upstream, double tailwater, double openWidth) {
        /** y3t, for a channel as wide as its gates (Lin et al. 2002). */
        double limit() {
            double ratio = jet / upstream;
            return jet / 2 * (Math.sqrt(1 + 16 / (ratio * (1 + ratio))) - 1);
        }

        double fall() {
            return upstream - tailwater;
        }

        Depths under(double otherTailwater) {
            return new Depths(opening, jet, upstream, otherTailwater, openWidth);
        }
    }

    List<Double> parameters();

    RadialLaw with(List<Double> parameters);

    /** Q/(b·w^1.5·√g). */
    double relativeDischarge(Depths depths);

    /** The tailwater depth over which the gate is drowned. */
    default double drowningDepth(Depths depths) {
        return depths.limit();
    }

    /** The same law for a like site whose widths are so many times as great. */
    default RadialLaw widened(double factor) {
        return this;
    }

    /** The discharge for each metre of width; 0 for a closed gate, or once the tailwater reaches the level upstream. */
    default double unitDischarge(Depths depths, double gravity) {
        if (depths.opening() == 0 || depths.upstream() <= Math.max(0, depths.tailwater())) {
            return 0;
        }
        return depths.opening() * Math.sqrt(gravity * depths.opening()) * relativeDischarge(depths);
    }

    /** Bijankhan, Ferro and Kouchakzadeh (2013): Q = b·√g·k^1.5, with k/w = a0·(y1/w)^b1·φ. */
    record Bijankhan(double a0, double b1, double alpha, double beta, double b2) implements RadialLaw {
        public static Bijankhan of(List<Double> values) {
            return new Bijankhan(values.get(0), values.get(1), values.get(2), values.get(3), values.get(4));
        }

        @Override
        public List<Double> parameters() {
            return List.of(a0, b1, alpha, beta, b2);
        }

        @Override
        public RadialLaw with(List<Double> values) {
            return of(values);
        }

        @Override
        public double relativeDischarge(Depths depths) {
            double fall = depths.fall() / depths.opening();
            double cover = (depths.tailwater() - depths.limit()) / depths.opening();
            double drowning = cover > 0 ? Math.pow(fall / (alpha * Math.pow(cover, beta) + fall), b2) : 1;
            double critical = a0 * Math.pow(depths.upstream() / depths.opening(), b1) * drowning;
            return critical * Math.sqrt(critical);
        }
    }

    /** Abdelhaleem (2016), for drowned gates. Under the drowning limit it keeps its value at that limit. */
    record Abdelhaleem(double a3, double b3, double c3, double d3, double lambda, double approachWidth)
            implements RadialLaw {
        @Override
        public List<Double> parameters() {
            return List.of(a3, b3, c3, d3, lambda);
        }

        @Override
        public RadialLaw with(List<Double> values) {
            return new Abdelhaleem(
                    values.get(0), values.get(1), values.get(2), values.get(3), values.get(4), approachWidth);
        }

        @Override
        public RadialLaw widened(double factor) {
            return new Abdelhaleem(a3, b3, c3, d3, lambda, approachWidth * factor);
        }

        @Override
        public double relativeDischarge(Depths depths) {
            double share = depths.tailwater() > depths.limit()
                    ? depths.fall() / (lambda * (depths.upstream() - depths.limit()) + depths.fall())
                    : 1 / (lambda + 1);
            return a3
                    * Math.pow(depths.upstream() / depths.opening(), b3)
                    * Math.pow(depths.openWidth() / approachWidth, c3)
                    * Math.pow(share, d3);
        }
    }

    /** A plain discharge coefficient: Q = C·b·w·√(2g·(y1 − max(y3, w/2))). */
    record Orifice(double coefficient) implements RadialLaw {
        @Override
        public List<Double> parameters() {
            return List.of(coefficient);
        }

        @Override
        public RadialLaw with(List<Double> values) {
            return new Orifice(values.get(0));
        }

        @Override
        public double drowningDepth(Depths depths) {
            return depths.opening() / 2;
        }

        @Override
        public double relativeDischarge(Depths depths) {
            double head = Math.max(0, depths.upstream() - Math.max(depths.tailwater(), depths.opening() / 2));
            return coefficient * head * Math.sqrt(2 / (Math.max(head, LEAST_FALL) * depths.opening()));
        }
    }

    /**
     * Energy from the pool to the jet, and momentum from the jet to the tailwater (Henry 1950; Henderson 1966),
     * in a rectangular channel of width B. With r = b/B, the jet's depth yj, its cover ys and u = q²/2g:
     * y1 + r²u/y1² = ys + u/(Cv·yj)², and, when drowned, ys² + 4ru/yj = y3² + 4r²u/y3.
     *
     * @param jetFactor multiplies Tel's contraction
     * @param velocityFactor Cv, the jet's speed over that with no loss
     */
    record EnergyMomentum(double jetFactor, double velocityFactor, double channelWidth) implements RadialLaw {
        /**
         * Just under the drowning limit the equations have a free and a drowned solution, some 7 % apart. The discharge
         * passes from one to the other over this share of the limit.
         */
        private static final double CHANGEOVER = 0.01;

        /** With Tel's contraction and no loss: the most that a gate can pass. */
        public static EnergyMomentum ideal(double channelWidth) {
            return new EnergyMomentum(1, 1, channelWidth);
        }

        @Override
        public List<Double> parameters() {
            return List.of(jetFactor, velocityFactor);
        }

        @Override
        public RadialLaw with(List<Double> values) {
            return new EnergyMomentum(values.get(0), values.get(1), channelWidth);
        }

        @Override
        public RadialLaw widened(double factor) {
            return new EnergyMomentum(jetFactor, velocityFactor, channelWidth * factor);
        }

        /** The depth with the free jet's momentum: the root of y3³ − m·y3 + 4r²u = 0 that is subcritical, by Viète's formula. */
        @Override
        public double drowningDepth(Depths depths) {
            double jet = jet(depths);
            double share = share(depths);
            double momentum = jet * jet + 4 * share * free(depths) / jet;
            double radius = Math.sqrt(momentum / 3);
            double cosine = -2 * share * share * free(depths) / (radius * radius * radius);
            return Math.min(depths.upstream(), 2 * radius * Math.cos(Math.acos(Math.max(-1, cosine)) / 3));
        }

        @Override
        public double relativeDischarge(Depths depths) {
            double least = Math.min(LEAST_FALL, 0.01 * depths.upstream());
            if (depths.fall() < least) {
                return depths.fall() / least * solve(depths.under(depths.upstream() - least));
            }
            return solve(depths);
        }

        private double solve(Depths depths) {
            double limit = drowningDepth(depths);
            double band = CHANGEOVER * Math.min(limit, 10 * (depths.upstream() - limit));
            double kinetic = free(depths);
            if (depths.tailwater() >= limit) {
                kinetic = drowned(depths);
            } else if (depths.tailwater() > limit - band) {
                kinetic += (drowned(depths.under(limit)) - kinetic) * (1 - (limit - depths.tailwater()) / band);
            }
            return Math.sqrt(2 * kinetic / depths.opening()) / depths.opening();
        }

        /** u, with the jet uncovered. */
        private double free(Depths depths) {
            return (depths.upstream() - jet(depths)) / acceleration(depths);
        }

        /** u, as the lesser root of the quadratic that the two equations give. */
        private double drowned(Depths depths) {
            double share = share(depths);
            double tail = depths.tailwater();
            double acceleration = acceleration(depths);
            double linear = depths.upstream() * acceleration - 2 * share * (1 / jet(depths) - share / tail);
            double constant = depths.fall() * (depths.upstream() + tail);
            double root = Math.sqrt(Math.max(0, linear * linear - acceleration * acceleration * constant));
            return linear + root > 0 ? Math.min(free(depths), constant / (linear + root)) : free(depths);
        }

        /** The gain in velocity head from the pool to the jet, over u. */
        private double acceleration(Depths depths) {
            return Math.pow(velocityFactor * jet(depths), -2) - Math.pow(share(depths) / depths.upstream(), 2);
        }

        /** Never as deep as the pool, so that the law has a value with the lip just out of the water too. */
        private double jet(Depths depths) {
            return Math.min(jetFactor * depths.jet(), 0.999 * Math.min(depths.opening(), depths.upstream()));
        }

        private double share(Depths depths) {
            return Math.min(1, depths.openWidth() / channelWidth);
        }
    }
}
