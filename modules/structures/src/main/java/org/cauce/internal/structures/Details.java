package org.cauce.internal.structures;

import static org.cauce.internal.structures.RatingModule.TEXTS;

import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Value;
import org.cauce.platform.text.Quantity;

/** A structure's further results, labelled from this module's texts. */
final class Details {
    private Details() {}

    static Value of(String name, Quantity quantity, double value) {
        return new Value(name, TEXTS.get(name), Datum.of(value, quantity));
    }

    static Value head(String name, double value) {
        return of(name, Quantity.DEPTH, value);
    }
}
