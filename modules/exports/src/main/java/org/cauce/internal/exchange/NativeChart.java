package org.cauce.internal.exchange;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.poi.xddf.usermodel.PresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFNoFillProperties;
import org.apache.poi.xddf.usermodel.XDDFPresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFShapeProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.ScatterStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFChartLegend;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFLegendEntry;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.cauce.platform.internal.Ticks;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Presentation;

/** Turns a chart into an Excel scatter chart whose series refer to the cells that hold its columns. */
final class NativeChart {
    static final int ROWS = 26;
    private static final int MOST_CACHED = 2000;
    private static final int LONGEST_NAME = 255;
    private static final int GRID = 0xE3E7EC;
    private static final int AXIS = 0x9AA3AE;

    private NativeChart() {}

    /** Draws it at the page's next row. Its columns must already be in the book. */
    static void add(Book book, SheetWriter page, Chart chart) {
        XSSFDrawing drawing = book.drawable(page).createDrawingPatriarch();
        XSSFChart target = drawing.createChart(
                drawing.createAnchor(0, 0, 0, 0, 0, page.nextRow(), page.columns(), page.nextRow() + ROWS - 1));
        Presentation reader = book.reader();
        target.setTitleText(Book.clip(chart.title().in(reader), LONGEST_NAME));
        target.setTitleOverlay(false);
        target.getCTChart()
                .getTitle()
                .getTx()
                .getRich()
                .getPArray(0)
                .getRArray(0)
                .getRPr()
                .setSz(1200);
        target.getCTChartSpace().addNewRoundedCorners().setVal(false);
        target.getCTChart()
                .addNewDispBlanksAs()
                .setVal(org.openxmlformats.schemas.drawingml.x2006.chart.STDispBlanksAs.GAP);
        XDDFValueAxis x = axis(target, AxisPosition.BOTTOM, chart.x(), reader);
        XDDFValueAxis y = axis(target, AxisPosition.LEFT, chart.y(), reader);
        // Only now, since making the second axis resets the first.
        for (XDDFValueAxis axis : List.of(x, y)) {
            axis.setCrosses(AxisCrosses.MIN);
        }
        target.getCTChart()
                .getPlotArea()
                .getValAxList()
                .forEach(axis -> axis.getNumFmt().setSourceLinked(false));
        XDDFScatterChartData data = (XDDFScatterChartData) target.createData(ChartTypes.SCATTER, x, y);
        data.setVaryColors(false);
        data.setStyle(ScatterStyle.LINE_MARKER);
        XDDFChartLegend legend = target.getOrAddLegend();
        legend.setPosition(LegendPosition.BOTTOM);
        Set<String> listed = new HashSet<>();
        for (Chart.Series series : chart.series().stream()
                .filter(line -> !line.x().cells().isEmpty())
                .toList()) {
            XDDFScatterChartData.Series added =
                    (XDDFScatterChartData.Series) data.addSeries(source(book, series.x()), source(book, series.y()));
            String label = series.label().in(reader);
            added.setTitle(Book.escaped(label, LONGEST_NAME), null);
            style(added, series);
            if (label.isEmpty() || !listed.add(label)) {
                XDDFLegendEntry entry = legend.addEntry();
                entry.setIndex(data.getSeriesCount() - 1);
                entry.setDelete(true);
            }
        }
        target.plot(data);
        page.skip(ROWS);
    }

    private static XDDFValueAxis axis(XSSFChart target, AxisPosition position, Chart.Axis source, Presentation reader) {
        XDDFValueAxis axis = target.createValueAxis(position);
        axis.setTitle(Book.clip(reader.heading(source.label(), source.quantity()), LONGEST_NAME));
        axis.setNumberFormat("General");

        axis.setCrossBetween(AxisCrossBetween.MIDPOINT_CATEGORY);
        axis.getOrAddMajorGridProperties().setLineProperties(line(GRID, 0.5));
        axis.getOrAddShapeProperties().setLineProperties(line(AXIS, 0.75));
        source.span().ifPresent(span -> {
            // Excel starts its ticks at the minimum, so the limits are moved out to round numbers.
            double from = reader.shown(span.from(), source.quantity());
            double to = reader.shown(span.to(), source.quantity());
            BigDecimal step = Ticks.step(to - from, 8);
            axis.setMinimum(step.multiply(BigDecimal.valueOf(Math.floor(from / step.doubleValue() + 1e-9)))
                    .doubleValue());
            axis.setMaximum(step.multiply(BigDecimal.valueOf(Math.ceil(to / step.doubleValue() - 1e-9)))
                    .doubleValue());
            axis.setMajorUnit(step.doubleValue());
        });
        return axis;
    }

    private static XDDFNumericalDataSource<Double> source(Book book, Table.Column column) {
        // The values are only a cache, and a heavy one: a spreadsheet reads the cells when it opens the file.
        Double[] values = column.cells().stream()
                .limit(MOST_CACHED)
                .map(cell -> cell.number().isPresent()
                        ? book.reader().shown(cell.number().getAsDouble(), column.quantity())
                        : null)
                .toArray(Double[]::new);
        return XDDFDataSourcesFactory.fromArray(values, book.rangeOf(column).orElseThrow());
    }

    private static void style(XDDFScatterChartData.Series target, Chart.Series series) {
        int rgb = series.ink().rgb(false);
        boolean points = series.style() == Chart.Style.POINTS;
        XDDFLineProperties line = line(rgb, series.style() == Chart.Style.LINE ? 1.75 : 1);
        target.setSmooth(false);
        target.setMarkerStyle(points ? MarkerStyle.CIRCLE : MarkerStyle.NONE);
        if (points) {
            line.setFillProperties(new XDDFNoFillProperties());

            XDDFShapeProperties marker =
                    new XDDFShapeProperties(target.getCTScatterSer().getMarker().addNewSpPr());
            marker.setFillProperties(fill(rgb));
            marker.setLineProperties(line(rgb, 0.5));
        } else if (series.style() == Chart.Style.DASHED) {
            line.setPresetDash(new XDDFPresetLineDash(PresetLineDash.DASH));
        }
        target.setLineProperties(line);
    }

    private static XDDFLineProperties line(int rgb, double points) {
        XDDFLineProperties line = new XDDFLineProperties(fill(rgb));
        line.setWidth(points);
        return line;
    }

    private static XDDFSolidFillProperties fill(int rgb) {
        return new XDDFSolidFillProperties(XDDFColor.from(Styles.bytes(rgb)));
    }
}
