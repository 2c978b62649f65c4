package org.cauce.internal.engine;

import static java.util.Objects.requireNonNull;

import org.cauce.hydraulics.Lining;
import org.cauce.hydraulics.Roughness;
import org.cauce.platform.Field;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** The roughness and velocity coefficients of a subsection. */
record LiningInputs(
        @Field(
                value = Quantity.MANNING,
                min = 0.0001,
                max = 10,
                usualMin = 0.008,
                usualMax = 0.25,
                initial = "0.015",
                aid = Field.Aid.MANNING)
        @Nullable
        Double n,

        @Field(
                value = Quantity.GRAIN,
                min = 1e-7,
                max = 10,
                usualMax = 1,
                initial = "0.0015",
                insteadOf = "n",
                aid = Field.Aid.SAND_ROUGHNESS)
        @Nullable
        Double ks,

        @Field(min = 1, max = 10, usualMax = 2, fallback = "1", advanced = true, aid = Field.Aid.ALPHA)
        double alpha,

        @Field(min = 1, max = 10, usualMax = 1.5, fallback = "1", advanced = true, aid = Field.Aid.BETA)
        double beta,

        @Field(min = 0.1, max = 100, fallback = "2", when = "ks", advanced = true) @Nullable
        Double aN,

        @Field(min = 0.1, max = 1000, fallback = "12.64", when = "ks", advanced = true) @Nullable
        Double c) {

    static LiningInputs manning(double n) {
        return new LiningInputs(n, null, 1, 1, null, null);
    }

    Lining build(double gravity) {
        return new Lining(
                ks == null
                        ? new Roughness.Manning(requireNonNull(n))
                        : new Roughness.Sand(ks, requireNonNull(aN), requireNonNull(c), gravity),
                alpha,
                beta);
    }

    /** The roughness of a wall that may have an n of its own. */
    Roughness wall(@Nullable Double ownN, double gravity) {
        return ownN == null ? build(gravity).roughness() : new Roughness.Manning(ownN);
    }
}
