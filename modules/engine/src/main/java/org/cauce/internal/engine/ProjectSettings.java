package org.cauce.internal.engine;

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
        double gravity) {}
