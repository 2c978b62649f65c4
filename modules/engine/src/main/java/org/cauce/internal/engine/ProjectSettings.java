package org.cauce.internal.engine;

import org.cauce.platform.DesignCriteria;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** The project's own attributes. */
@Element("project")
record ProjectSettings(
        @Nullable String client,
        @Nullable String author,
        @Nullable String date,
        @Nullable String revision,

        @Field(value = Quantity.ACCELERATION, min = 0.1, max = 100, usualMin = 9.7, usualMax = 9.9, fallback = "9.81")
        double gravity,

        @Field(value = Quantity.LENGTH, min = 0, max = 20, fallback = "0")
        double leastFreeboard,

        @Field(value = Quantity.PERCENT, min = 0, max = 200, fallback = "20")
        double freeboardShare,

        @Field(fallback = "false") boolean usbrFreeboard,

        @Field(value = Quantity.VELOCITY, min = 0, max = 10, fallback = "0")
        double leastVelocity,

        @Field(value = Quantity.VELOCITY, min = 0, max = 60, fallback = "3")
        double greatestVelocity,

        @Field(min = 0, max = 0.9, fallback = "0.14") double froudeMargin) {
    DesignCriteria criteria() {
        return new DesignCriteria(
                leastFreeboard, freeboardShare / 100, usbrFreeboard, leastVelocity, greatestVelocity, froudeMargin);
    }
}
