package org.cauce.internal.structures;

import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Point;
import org.cauce.platform.Starters;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.StructureSketch;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** The rating through the range of a study's operations, for each of their openings and tailwaters. */
record RatingCurves(RatedSite site, List<StructureSketch> operations, List<Point> measured) {
    private static final int MOST_CURVES = 6;
    private static final int ROWS = 60;

    private record Curve(double opening, double tailwater) {}

    void addTo(Report.Builder report) {
        List<Curve> curves = operations.stream()
                .map(one -> new Curve(
                        one.conditions().opening(),
                        one.conditions().downstream().level()))
                .filter(curve -> curve.opening() > 0)
                .distinct()
                .limit(MOST_CURVES)
                .toList();
        List<Curve> shown = curves.isEmpty() && !site.isGated()
                ? List.of(new Curve(Double.POSITIVE_INFINITY, -site.fall()))
                : curves;
        if (shown.isEmpty()) {
            return;
        }
        double sill = site.placed().threshold();
        double highest = DoubleStream.concat(
                        operations.stream()
                                .mapToDouble(one -> one.conditions().upstream().level()),
                        measured.stream().mapToDouble(Point::y))
                .filter(level -> level > sill)
                .max()
                .orElse(Math.max(site.design().usualDepth(), sill + 0.1));
        double step = Starters.step(1.15 * (highest - sill), ROWS);
        List<Double> heads = IntStream.rangeClosed(0, (int) Math.ceil(1.15 * (highest - sill) / step))
                .mapToObj(i -> Starters.round(i * step, 12))
                .toList();
        Table.Builder<Double> builder = Table.of(TEXTS, "curves", heads)
                .number("head", Quantity.DEPTH, head -> head)
                .number("depth", Quantity.DEPTH, head -> sill + head);
        IntStream.range(0, shown.size())
                .forEach(i -> builder.column(
                        "discharge" + (i + 1),
                        label(shown.get(i)),
                        Quantity.DISCHARGE,
                        head -> sill + head < shown.get(i).tailwater()
                                ? Datum.none()
                                : Datum.of(
                                        site.placed()
                                                .pass(
                                                        sill + head,
                                                        shown.get(i).tailwater(),
                                                        shown.get(i).opening())
                                                .discharge(),
                                        Quantity.DISCHARGE)));
        Table table = builder.build();
        report.detailTable(table).chart(() -> chart(shown, table));
    }

    private Chart chart(List<Curve> shown, Table table) {
        Chart.Builder chart = Chart.of(
                TEXTS.get("rating"),
                Chart.Axis.of(TEXTS.get("discharge"), Quantity.DISCHARGE),
                Chart.Axis.of(TEXTS.get("upstreamDepth"), Quantity.DEPTH));
        IntStream.range(0, shown.size())
                .forEach(i -> chart.series(
                        label(shown.get(i)),
                        Ink.NEXT,
                        Chart.Style.LINE,
                        table.column("discharge" + (i + 1)),
                        table.column("depth")));
        return chart.series(
                        TEXTS.get("operations"),
                        Ink.STRUCTURE,
                        Chart.Style.POINTS,
                        operations.stream()
                                .map(one -> new Point(
                                        one.passage().discharge(),
                                        one.conditions().upstream().level()))
                                .toList())
                .series(TEXTS.get("measured"), Ink.MOMENTUM, Chart.Style.POINTS, measured)
                .build();
    }

    private Text label(Curve curve) {
        double tailDepth = curve.tailwater() + site.fall();
        Text tail = tailDepth > 1e-9 ? TEXTS.get("curve.tail", Quantity.DEPTH.of(tailDepth)) : TEXTS.get("curve.free");
        return Double.isFinite(curve.opening())
                ? TEXTS.get("curve.open", Quantity.LENGTH.of(curve.opening()), tail)
                : TEXTS.get("curve.plain", tail);
    }
}
