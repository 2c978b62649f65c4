package org.cauce.internal.flume;

import static org.cauce.internal.flume.FlumeModule.TEXTS;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.flume.FlumeProfile;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;

/** Depth and Froude number along the flume. */
final class FlumeCharts {
    private FlumeCharts() {}

    static List<Chart> of(SolvedFlume solved) {
        FlumeProfile profile = solved.profile();
        Table curve = Table.of(TEXTS, "profile", profile.outline())
                .number("x", Quantity.CHAINAGE, FlumeProfile.Reading::x)
                .number("depth", Quantity.DEPTH, FlumeProfile.Reading::depth)
                .optional(
                        "froude",
                        Quantity.NUMBER,
                        row -> row.profile().isGradual() ? solved.froude(row.depth()) : OptionalDouble.empty())
                .build();
        Chart.Axis along = Chart.Axis.of(TEXTS.get("x"), Quantity.CHAINAGE).between(0, solved.length());
        Chart.Builder depths = Chart.of(
                        TEXTS.get("chart.depth"),
                        along,
                        Chart.Axis.of(TEXTS.get("depth"), Quantity.DEPTH)
                                .between(0, 1.1 * profile.deepest().depth()))
                .series(TEXTS.get("line.water"), Ink.WATER, Chart.Style.LINE, curve.column("x"), curve.column("depth"));
        for (int i = 0; i < profile.reaches().size(); i++) {
            double from = profile.bed().start(i);
            double to = profile.bed().end(i);
            profile.reaches()
                    .get(i)
                    .normalDepth()
                    .ifPresent(depth -> depths.guide(
                            TEXTS.get("line.normal"), Ink.NORMAL, new Point(from, depth), new Point(to, depth)));
        }
        profile.curve()
                .controls()
                .forEach(depth -> depths.guide(
                        TEXTS.get("line.critical"),
                        Ink.CRITICAL,
                        new Point(0, depth),
                        new Point(solved.length(), depth)));
        depths.series(
                TEXTS.get("measured"),
                Ink.MOMENTUM,
                Chart.Style.POINTS,
                solved.inputs().gauges().stream()
                        .flatMap(
                                gauge -> Stream.ofNullable(gauge.measured()).map(depth -> new Point(gauge.at(), depth)))
                        .toList());
        return List.of(
                depths.build(),
                Chart.of(TEXTS.get("chart.froude"), along, Chart.Axis.of(TEXTS.get("froude"), Quantity.NUMBER))
                        .series(
                                TEXTS.get("froude"),
                                Ink.WATER,
                                Chart.Style.LINE,
                                curve.column("x"),
                                curve.column("froude"))
                        .guide(TEXTS.get("line.critical"), Ink.CRITICAL, new Point(0, 1), new Point(solved.length(), 1))
                        .build());
    }
}
