package org.cauce.internal.structures;

import org.cauce.platform.CanalRef;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.StudyRef;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** The drop is typed, or is read from a steady study between two chainages. With no type, the one that fits is taken. */
@Element("dropBasin")
record DropBasinInputs(
        @Nullable BasinType type,

        @Field(value = Quantity.LENGTH, min = 0.01, max = 2000)
        double width,

        @Nullable StudyRef study,
        @Field(when = "study") @Nullable CanalRef canal,

        @Field(value = Quantity.CHAINAGE, when = "study", required = true) @Nullable
        Double at,

        @Field(value = Quantity.CHAINAGE, when = "study") @Nullable
        Double foot,

        @Field(value = Quantity.DISCHARGE, min = 1e-5, when = "!study", required = true, initial = "2") @Nullable
        Double discharge,

        @Field(value = Quantity.LENGTH, min = 1e-3, max = 500, when = "!study", required = true, initial = "1.5")
        @Nullable
        Double fall,

        @Field(value = Quantity.DEPTH, min = 0, max = 500, when = "!study", required = true, initial = "1") @Nullable
        Double tailDepth) {}
