package org.cauce.internal.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Ink;
import org.cauce.platform.text.Quantity;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/** Turns a report's chart into a JFreeChart in the window's theme and units. */
public final class ChartStyle {
    private ChartStyle() {}

    public static JFreeChart of(Pen pen, Chart chart) {
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        renderer.setDrawSeriesLineAsPath(true);
        Map<String, LegendItem> legend = new LinkedHashMap<>();
        float unit = pen.unit();
        Shape dot = new Ellipse2D.Float(-3.5f * unit, -3.5f * unit, 7 * unit, 7 * unit);
        for (Chart.Series series : chart.series()) {
            int index = data.getSeriesCount();
            boolean points = series.style() == Chart.Style.POINTS;
            Stroke stroke = pen.stroke(series.style(), 2);
            Color colour = pen.ink(series.ink());
            data.addSeries(index, pairs(pen, series));
            renderer.setSeriesPaint(index, colour);
            renderer.setSeriesStroke(index, stroke);
            renderer.setSeriesShape(index, dot);
            renderer.setSeriesLinesVisible(index, !points);
            renderer.setSeriesShapesVisible(index, points);
            String name = pen.say(series.label());
            legend.putIfAbsent(
                    name,
                    points
                            ? new LegendItem(name, null, null, null, dot, colour)
                            : new LegendItem(
                                    name,
                                    null,
                                    null,
                                    null,
                                    new Line2D.Float(-8 * unit, 0, 8 * unit, 0),
                                    stroke,
                                    colour));
        }
        XYPlot plot = new XYPlot(data, axis(pen, chart.x()), axis(pen, chart.y()), renderer);
        for (Chart.Band band : chart.bands()) {
            Quantity quantity = chart.x().quantity();
            Color shade = pen.ink(band.ink(), 34);
            plot.addDomainMarker(
                    new IntervalMarker(
                            pen.reader().shown(band.span().from(), quantity),
                            pen.reader().shown(band.span().to(), quantity),
                            shade,
                            new BasicStroke(0),
                            null,
                            null,
                            1),
                    Layer.BACKGROUND);
            legend.putIfAbsent(
                    pen.say(band.label()),
                    new LegendItem(
                            pen.say(band.label()),
                            null,
                            null,
                            null,
                            new Rectangle2D.Float(-5 * unit, -5 * unit, 10 * unit, 10 * unit),
                            shade));
        }
        LegendItemCollection items = new LegendItemCollection();
        legend.values().forEach(items::add);
        plot.setFixedLegendItems(items);
        return dressed(pen, plot, legend.size() > 1);
    }

    /** Shows the chart's own span, or else all the data. */
    public static void reset(Pen pen, ValueAxis axis, Chart.Axis source) {
        axis.setAutoRange(true);
        source.span()
                .filter(span -> span.to() > span.from())
                .ifPresent(span -> axis.setRange(
                        pen.reader().shown(span.from(), source.quantity()),
                        pen.reader().shown(span.to(), source.quantity())));
    }

    private static JFreeChart dressed(Pen pen, XYPlot plot, boolean withLegend) {
        plot.setBackgroundPaint(pen.paper());
        plot.setOutlineVisible(false);
        plot.setDomainGridlinePaint(pen.rule());
        plot.setRangeGridlinePaint(pen.rule());
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setDomainPannable(true);
        plot.setRangePannable(true);
        JFreeChart chart = new JFreeChart(null, pen.font(), plot, withLegend);
        chart.setBackgroundPaint(pen.paper());
        chart.setTextAntiAlias(true);
        chart.setPadding(new RectangleInsets(4, 4, 0, 8));
        if (withLegend) {
            LegendTitle legend = chart.getLegend();
            legend.setPosition(RectangleEdge.RIGHT);
            legend.setBackgroundPaint(pen.paper());
            legend.setItemPaint(pen.text());
            legend.setItemFont(pen.font());
            legend.setItemLabelPadding(new RectangleInsets(2, 5, 2, 2));
        }
        return chart;
    }

    /** JFreeChart breaks a line where y is NaN. */
    private static double[][] pairs(Pen pen, Chart.Series series) {
        double[][] pairs = new double[2][series.x().cells().size()];
        for (int row = 0; row < pairs[0].length; row++) {
            pairs[0][row] = pen.reader()
                    .shown(
                            series.x().cells().get(row).number().orElse(Double.NaN),
                            series.x().quantity());
            pairs[1][row] = Double.isNaN(pairs[0][row])
                    ? Double.NaN
                    : pen.reader()
                            .shown(
                                    series.y().cells().get(row).number().orElse(Double.NaN),
                                    series.y().quantity());
        }
        return pairs;
    }

    private static NumberAxis axis(Pen pen, Chart.Axis source) {
        NumberAxis axis = new NumberAxis(pen.reader().heading(source.label(), source.quantity()));
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Locale.ROOT);
        symbols.setDecimalSeparator(pen.reader().decimalSeparator());
        axis.setNumberFormatOverride(new DecimalFormat("0.#######", symbols));
        if (source.quantity() == Quantity.CLOCK || source.quantity() == Quantity.CHAINAGE) {
            axis.setNumberFormatOverride(new AsTyped(pen.reader(), source.quantity()));
        }
        if (source.quantity() == Quantity.CLOCK) {
            axis.setStandardTickUnits(AsTyped.clockTicks(pen.reader()));
        }
        axis.setAutoRangeIncludesZero(false);
        axis.setAutoRangeMinimumSize(1e-4);
        axis.setLabelFont(pen.font());
        axis.setLabelPaint(pen.text());
        axis.setTickLabelFont(pen.font());
        axis.setTickLabelPaint(pen.muted());
        axis.setTickLabelInsets(new RectangleInsets(4 * pen.unit(), 10 * pen.unit(), 4 * pen.unit(), 6 * pen.unit()));
        axis.setAxisLinePaint(pen.ink(Ink.MUTED));
        axis.setTickMarksVisible(false);
        reset(pen, axis, source);
        return axis;
    }
}
