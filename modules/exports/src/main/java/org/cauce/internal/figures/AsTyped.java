package org.cauce.internal.figures;

import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Quantity;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.TickUnits;

/** Labels an axis of chainages or times as they are typed: 1+200, 0:30. */
final class AsTyped extends NumberFormat {
    private static final long serialVersionUID = 1;
    private static final double[] SECONDS = {0.1, 0.5, 1, 2, 5, 10, 30, 60, 120, 300, 600, 900, 1800};
    private static final double[] HOURS = {1, 2, 3, 6, 12, 24, 48, 120, 240, 720, 2400, 24_000, 240_000};

    private final transient Presentation reader;
    private final Quantity quantity;

    AsTyped(Presentation reader, Quantity quantity) {
        this.reader = reader;
        this.quantity = quantity;
    }

    /** Steps that are round on a clock. */
    static TickUnits clockTicks(Presentation reader) {
        TickUnits ticks = new TickUnits();
        DoubleStream.concat(Arrays.stream(SECONDS).map(seconds -> seconds / 3600), Arrays.stream(HOURS))
                .forEach(hours -> ticks.add(new NumberTickUnit(hours, new AsTyped(reader, Quantity.CLOCK))));
        return ticks;
    }

    @Override
    public StringBuffer format(double shown, StringBuffer text, FieldPosition position) {
        return text.append(reader.entry(Math.rint(1e6 * shown / reader.shown(1, quantity)) / 1e6, quantity));
    }

    @Override
    public StringBuffer format(long shown, StringBuffer text, FieldPosition position) {
        return format((double) shown, text, position);
    }

    /** An axis only writes. */
    @Override
    public Number parse(String text, ParsePosition position) {
        throw new UnsupportedOperationException();
    }
}
