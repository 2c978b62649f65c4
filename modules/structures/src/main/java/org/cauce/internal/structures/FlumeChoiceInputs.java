package org.cauce.internal.structures;

import org.cauce.platform.CanalRef;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.SectionRef;
import org.cauce.platform.StudyRef;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** The place is one in a steady study, whose flows it takes; or a uniform channel, with a range of flows. */
@Element("measuringFlume")
record FlumeChoiceInputs(
        @Field(fallback = "longThroat") Kind type,
        @Nullable StudyRef study,
        @Field(when = "study") @Nullable CanalRef canal,

        @Field(value = Quantity.CHAINAGE, when = "study", required = true) @Nullable
        Double at,

        @Field(when = "!study", required = true) @Nullable SectionRef section,

        @Field(value = Quantity.SLOPE, min = Field.TINY, max = 1, when = "!study", required = true, initial = "0.0005")
        @Nullable
        Double slope,

        @Field(value = Quantity.DISCHARGE, min = 1e-5, when = "!study", required = true, initial = "0.5") @Nullable
        Double leastDischarge,

        @Field(value = Quantity.DISCHARGE, min = 1e-5, when = "!study", required = true, initial = "2") @Nullable
        Double greatestDischarge,

        @Field(value = Quantity.LENGTH, min = 0, max = 1000, when = "type=longThroat") @Nullable
        Double bottomWidth,

        @Field(value = Quantity.SIDE_SLOPE, min = 0, max = 20, when = "type=longThroat") @Nullable
        Double sideSlope,

        @Field(value = Quantity.SIDE_SLOPE, min = 0, max = 20, when = "type=longThroat", fallback = "0") @Nullable
        Double expansion,

        @Field(value = Quantity.DEPTH, min = 0, max = 5, fallback = "0.03")
        double margin) {
    enum Kind {
        LONG_THROAT,
        PARSHALL
    }
}
