package org.cauce.internal.engine;

import java.util.List;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.structure.PlacedStructure;
import org.cauce.platform.Starters;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.internal.canal.LongProfile;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.StructureSketch;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Texts;

/** What is shown for a structure on its own: its drawing and its rating, from still water. */
final class StructureReport {
    private static final int POINTS = 40;

    private StructureReport() {}

    static Report of(StructureDesign design, double gravity) {
        PlacedStructure placed = PlacedStructure.inBank(design.law(), 0, gravity);
        double depth = design.usualDepth();
        double sill = placed.threshold();
        boolean gated = design.law().greatestOpening().isPresent();
        double opening = Math.min(design.law().greatestOpening().orElse(0), Starters.round((depth - sill) / 3));
        // A barrel is seldom without a tailwater.
        double tail = design.law().length() > 0 && !design.law().isAlongside()
                ? Starters.round(sill + 0.7 * (depth - sill))
                : 0;
        StructureSketch sketch =
                new StructureSketch(design, placed.conditions(depth, tail, opening), placed.pass(depth, tail, opening));
        Report.Builder report = Report.of(Texts.COMMON)
                .output(StructureDesign.class, design)
                .value("freeDischarge", Quantity.DISCHARGE, sketch.passage().discharge())
                .value("upstreamDepth", Quantity.DEPTH, depth)
                .headline("freeDischarge", "upstreamDepth");
        if (gated) {
            report.value("opening", Quantity.LENGTH, opening).headline("opening");
        }

        return report.drawing(
                        () -> sketch.drawing(Texts.COMMON.get("structure")).build())
                .drawings(sketch::views)
                .chart(() -> {
                    Chart.Builder chart = Chart.of(
                            Texts.COMMON.get("freeRating"),
                            Chart.Axis.of(Texts.COMMON.get("discharge"), Quantity.DISCHARGE),
                            Chart.Axis.of(Texts.COMMON.get("upstreamDepth"), Quantity.DEPTH));
                    for (double share : gated ? List.of(0.5, 1.0, 1.5, 2.0) : List.of(1.0)) {
                        chart.series(
                                gated
                                        ? LongProfile.labelled("opening", share * opening, Quantity.LENGTH)
                                        : Texts.COMMON.get("freeRating"),
                                Ink.NEXT,
                                Chart.Style.LINE,
                                IntStream.rangeClosed(0, POINTS)
                                        .mapToDouble(i -> sill + 1.5 * (depth - sill) * i / POINTS)
                                        .mapToObj(level -> new Point(
                                                placed.pass(level, 0, share * opening)
                                                        .discharge(),
                                                level))
                                        .toList());
                    }
                    return chart.build();
                })
                .build();
    }
}
