package org.cauce.hydraulics.internal.canal;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What is asked of a site. A gate with nothing asked of it is fully open. */
public record Setting(OptionalDouble discharge, OptionalDouble opening, OptionalDouble targetDepth) {
    public static final Setting NONE = of(null, null, null);

    public static Setting of(@Nullable Double discharge, @Nullable Double opening, @Nullable Double targetDepth) {
        return new Setting(optional(discharge), optional(opening), optional(targetDepth));
    }

    /** The given opening, which is also the most that a gate opens to for a discharge or a depth. */
    public double greatestOpening() {
        return opening.orElse(Double.POSITIVE_INFINITY);
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
