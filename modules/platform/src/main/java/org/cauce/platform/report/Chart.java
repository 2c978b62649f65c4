package org.cauce.platform.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cauce.hydraulics.Point;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** Curves of one quantity against another. In a workbook it is a native chart bound to its columns' cells. */
public final class Chart {
    /** How a series is drawn. */
    public enum Style {
        LINE,
        DASHED,
        /** A thin, pale line, for context. */
        FAINT,
        POINTS
    }

    /** An interval in SI. */
    public record Span(double from, double to) {}

    /** An axis. Without a span, it fits the data. */
    public record Axis(Text label, Quantity quantity, Optional<Span> span) {
        public static Axis of(Text label, Quantity quantity) {
            return new Axis(label, quantity, Optional.empty());
        }

        /** The same axis with fixed ends, in SI. */
        public Axis between(double from, double to) {
            return new Axis(label, quantity, Optional.of(new Span(from, to)));
        }
    }

    /** Points in the order of their rows. A row that lacks either number breaks the line. */
    public record Series(Text label, Ink ink, Style style, Table.Column x, Table.Column y) {}

    /** A shaded interval of the horizontal axis. */
    public record Band(Text label, Ink ink, Span span) {}

    private final Text title;
    private final Axis x;
    private final Axis y;
    private final List<Series> series;
    private final List<Band> bands;

    private Chart(Builder builder) {
        title = builder.title;
        x = builder.x;
        y = builder.y;
        series = List.copyOf(builder.series);
        bands = List.copyOf(builder.bands);
    }

    /** Starts a chart with no series. */
    public static Builder of(Text title, Axis x, Axis y) {
        return new Builder(title, x, y);
    }

    public Text title() {
        return title;
    }

    public Axis x() {
        return x;
    }

    public Axis y() {
        return y;
    }

    public List<Series> series() {
        return series;
    }

    public List<Band> bands() {
        return bands;
    }

    /** Adds series in the order of the legend. Series with one label share an entry in it. */
    public static final class Builder {
        private final Text title;
        private final Axis x;
        private final Axis y;
        private final List<Series> series = new ArrayList<>();
        private final List<Band> bands = new ArrayList<>();

        private Builder(Text title, Axis x, Axis y) {
            this.title = title;
            this.x = x;
            this.y = y;
        }

        public Builder series(Text label, Ink ink, Style style, Table.Column xs, Table.Column ys) {
            series.add(new Series(label, ink.at(series.size()), style, xs, ys));
            return this;
        }

        /** A series of points that are in no table; none adds nothing. */
        public Builder series(Text label, Ink ink, Style style, List<Point> points) {
            Table table = Table.of(Texts.COMMON, "points", points)
                    .column("x", x.label(), x.quantity(), point -> Datum.of(point.x(), x.quantity()))
                    .column("y", y.label(), y.quantity(), point -> Datum.of(point.y(), y.quantity()))
                    .build();
            return points.isEmpty() ? this : series(label, ink, style, table.column("x"), table.column("y"));
        }

        /** A dashed reference line. */
        public Builder guide(Text label, Ink ink, Point from, Point to) {
            return series(label, ink, Style.DASHED, List.of(from, to));
        }

        /** Shades a range of x. */
        public Builder band(Text label, Ink ink, double from, double to) {
            bands.add(new Band(label, ink, new Span(from, to)));
            return this;
        }

        public Chart build() {
            return new Chart(this);
        }
    }
}
