package org.cauce.internal.structures;

import java.util.List;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.SectionRef;
import org.cauce.platform.StructureRef;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** One structure between two channels. Depths are over the bed on their own side. */
@Element("structureRating")
record RatingInputs(
        StructureRef structure,
        SectionRef section,
        @Field(max = 5000) List<Operation> operations,

        @Field(value = Quantity.LENGTH, min = -100, max = 1000, fallback = "0")
        double fall,

        @Nullable SectionRef tailSection,
        @Field(max = 2000) List<Measurement> measurements,
        @Field(fallback = "false") boolean calibrate) {

    /** One of the first three is left out, and is found. With no depth downstream, the structure discharges freely. */
    @Element("operation")
    record Operation(
            @Field(value = Quantity.DISCHARGE, min = 0) @Nullable
            Double discharge,

            @Field(value = Quantity.DEPTH, min = 0, max = 1000) @Nullable
            Double depth,

            @Field(value = Quantity.LENGTH, min = 0) @Nullable
            Double opening,

            @Field(value = Quantity.DEPTH, min = 0, max = 1000) @Nullable
            Double tailDepth) {}

    @Element("measurement")
    record Measurement(
            @Field(value = Quantity.DISCHARGE, min = Field.TINY)
            double discharge,

            @Field(value = Quantity.DEPTH, min = Field.TINY, max = 1000)
            double depth,

            @Field(value = Quantity.LENGTH, min = Field.TINY) @Nullable
            Double opening,

            @Field(value = Quantity.DEPTH, min = 0, max = 1000) @Nullable
            Double tailDepth) {}
}
