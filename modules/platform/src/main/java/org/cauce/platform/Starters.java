package org.cauce.platform;

import java.math.BigDecimal;
import java.math.MathContext;
import org.cauce.platform.internal.Ticks;

/** Round numbers, for the values of a new study and the rows of a table. */
public final class Starters {
    private Starters() {}

    /** Two significant digits, as a person would type. */
    public static double round(double value) {
        return round(value, 2);
    }

    /** To some significant digits. */
    public static double round(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    }

    /** The least of 1, 2 or 5 times a power of ten that cuts a positive span into no more than so many steps. */
    public static double step(double span, double mostSteps) {
        return Ticks.step(span, mostSteps).doubleValue();
    }
}
