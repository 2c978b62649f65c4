package org.cauce.internal.critical;

import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.SectionRef;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** The table runs from the bed to {@code tableDepth}, or else to a depth that shows every result. */
@Element("criticalDepth")
record CriticalDepthInputs(
        SectionRef section,
        @Field(value = Quantity.DISCHARGE, min = Field.TINY) double discharge,

        @Field(value = Quantity.SLOPE, min = -10, max = 10, usualMin = -0.5, usualMax = 0.5, fallback = "0")
        double slope,

        @Field(value = Quantity.DEPTH, min = 1e-5, max = 1e5) @Nullable
        Double depth,

        @Field(min = 2, max = 10_000, fallback = "100", advanced = true)
        int rows,

        @Field(value = Quantity.DEPTH, min = 1e-4, max = 1e6, advanced = true) @Nullable
        Double tableDepth) {}
