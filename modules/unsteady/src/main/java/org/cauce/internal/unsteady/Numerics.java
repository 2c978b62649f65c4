package org.cauce.internal.unsteady;

import org.cauce.platform.Field;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** How finely to follow the flow, and by which scheme. What is left out is chosen. */
record Numerics(
        @Field(value = Quantity.DISTANCE, min = 1e-3, advanced = true) @Nullable
        Double spacing,

        @Field(value = Quantity.TIME, min = 1e-4, advanced = true) @Nullable
        Double timeStep,

        @Field(min = 0.05, max = 1000, advanced = true) @Nullable
        Double courant,

        @Field(fallback = "auto", advanced = true) Scheme scheme,

        @Field(min = 0.5, max = 1, fallback = "0.6", advanced = true)
        double theta,

        @Field(min = 0, max = 1, usualMin = 0.5, usualMax = 0.5, fallback = "0.5", advanced = true)
        double psi,

        @Field(value = Quantity.TIME, min = 1e-4, advanced = true) @Nullable
        Double outputStep,

        @Field(fallback = "false", advanced = true) boolean check) {

    static final Numerics USUAL = new Numerics(null, null, null, Scheme.AUTO, 0.6, 0.5, null, false);

    enum Scheme {
        AUTO,
        PREISSMANN,
        FINITE_VOLUMES
    }
}
