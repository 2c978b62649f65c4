package org.cauce.internal.normal;

import static org.cauce.internal.normal.NormalFlowModule.TEXTS;

import java.util.List;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.Section;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.ChartDepths;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** Discharge and equivalent n against depth, by every method, on the study's slope. */
final class RatingCharts {
    private static final int ROWS = 50;

    private RatingCharts() {}

    static void add(
            Report.Builder report, Section section, Solution chosen, List<Solution> solutions, boolean methodsDiffer) {
        double highest = chosen.depths().get(chosen.depths().size() - 1);
        double top = highest <= section.height() ? section.height() : 1.1 * highest;
        List<Double> depths = IntStream.rangeClosed(1, ROWS)
                .mapToObj(row -> row == ROWS ? top : top * row / ROWS)
                .toList();
        Table.Builder<Double> rating = Table.of(TEXTS, "rating", depths)
                .number("depth", Quantity.DEPTH, depth -> depth)
                .number("discharge", Quantity.DISCHARGE, depth -> chosen.flow().discharge(depth, chosen.slope()))
                .number(
                        "velocity",
                        Quantity.VELOCITY,
                        depth -> chosen.flow().discharge(depth, chosen.slope())
                                / section.at(depth).area());
        double fullN = chosen.method().equivalentN(section, top);
        boolean nVaries = methodsDiffer
                || depths.stream()
                        .anyMatch(depth -> Math.abs(chosen.method().equivalentN(section, depth) / fullN - 1) > 1e-6);
        Table shown = rating.build();
        rating.number("equivalentN", Quantity.MANNING, depth -> chosen.method().equivalentN(section, depth));
        shown = nVaries ? rating.build() : shown;
        for (Solution other : solutions) {
            Datum.Word name = Datum.of(TEXTS, "method", other.method());
            rating.column(
                    name.code(),
                    name.label(),
                    Quantity.DISCHARGE,
                    depth -> Datum.of(other.flow().discharge(depth, chosen.slope()), Quantity.DISCHARGE));
        }
        Table whole = rating.build();
        report.detailTable(methodsDiffer ? whole : shown)
                .unlisted(whole)
                .charts(() -> charts(section, chosen, methodsDiffer ? solutions : List.of(chosen), top)
                        .subList(0, nVaries ? 2 : 1));
    }

    private static List<Chart> charts(Section section, Solution chosen, List<Solution> solutions, double top) {
        List<Double> depths = ChartDepths.of(section, top, chosen.flow().turningDepths());
        Chart.Axis depthAxis = Chart.Axis.of(TEXTS.get("depth"), Quantity.DEPTH).between(0, top);
        Chart.Builder rating =
                Chart.of(TEXTS.get("rating"), Chart.Axis.of(TEXTS.get("discharge"), Quantity.DISCHARGE), depthAxis);
        Chart.Builder roughness = Chart.of(
                TEXTS.get("chart.equivalentN"), Chart.Axis.of(TEXTS.get("equivalentN"), Quantity.MANNING), depthAxis);
        for (Solution other : solutions) {
            Text label = solutions.size() > 1
                    ? Datum.of(TEXTS, "method", other.method()).label()
                    : TEXTS.get("rating");
            Chart.Style style = other.method() == chosen.method() ? Chart.Style.LINE : Chart.Style.DASHED;
            rating.series(
                    label,
                    Ink.NEXT,
                    style,
                    depths.stream()
                            .map(depth -> new Point(other.flow().discharge(depth, chosen.slope()), depth))
                            .toList());
            roughness.series(
                    label,
                    Ink.NEXT,
                    style,
                    depths.stream()
                            .map(depth -> new Point(other.method().equivalentN(section, depth), depth))
                            .toList());
        }
        ChartDepths.addBanks(rating, section, top, 0, chosen.flow().discharge(top, chosen.slope()));
        rating.series(
                TEXTS.get("normalDepth"),
                Ink.CRITICAL,
                Chart.Style.POINTS,
                chosen.depths().stream()
                        .map(depth -> new Point(chosen.discharge(), depth))
                        .toList());
        return List.of(rating.build(), roughness.build());
    }
}
