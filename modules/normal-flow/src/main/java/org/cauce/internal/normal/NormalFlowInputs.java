package org.cauce.internal.normal;

import org.cauce.hydraulics.RoughnessMethod;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.SectionRef;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** What is solved for is null. */
@Element("normalFlow")
record NormalFlowInputs(
        SectionRef section,
        @Field(fallback = "depth") Unknown solveFor,

        @Field(
                value = Quantity.DISCHARGE,
                min = Field.TINY,
                initial = "1",
                when = "solveFor=depth slope width best",
                required = true)
        @Nullable
        Double discharge,

        @Field(
                value = Quantity.SLOPE,
                min = -10,
                max = 10,
                initial = "0.001",
                when = "solveFor=depth discharge width best",
                required = true)
        @Nullable
        Double slope,

        @Field(
                value = Quantity.DEPTH,
                min = 1e-6,
                max = 1e6,
                initial = "0.5",
                when = "solveFor=discharge slope width",
                required = true)
        @Nullable
        Double depth,

        @Field(fallback = "divided", advanced = true) RoughnessMethod method,

        @Field(
                value = Quantity.VISCOSITY,
                min = 1e-8,
                max = 1,
                usualMin = 2e-7,
                usualMax = 2e-6,
                fallback = "0.000001",
                advanced = true)
        double viscosity) {

    enum Unknown {
        DEPTH,
        DISCHARGE,
        SLOPE,
        WIDTH,
        /** The width and the depth with the least area. */
        BEST
    }
}
