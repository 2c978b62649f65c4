package org.cauce.internal.structures;

import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.structure.PlacedStructure;
import org.cauce.platform.DesignCriteria;
import org.cauce.platform.Starters;
import org.cauce.platform.report.CanalWater;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Edit;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.StructureSketch;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Value;
import org.cauce.platform.report.Warning;
import org.cauce.platform.report.Water;
import org.cauce.platform.text.Quantity;

/** The flume that is proposed, how it works in each flow, and the table for its gauge. */
record FlumeChoiceReport(
        FlumeTrial chosen, List<FlumeTrial> trials, Optional<Edit> placing, DesignCriteria criteria, double gravity) {
    private static final int GAUGE_ROWS = 55;

    Report build() {
        Report.Builder report = Report.of(TEXTS);
        addDimensions(report);
        report.value("upstreamDepth", Quantity.DEPTH, chosen.depth())
                .value("backwater", Quantity.DEPTH, chosen.backwater())
                .value("freeboard", Quantity.LENGTH, chosen.freeboard())
                .value("approachFroude", Quantity.NUMBER, chosen.froude())
                .headline("crestHeight", "backwater", "freeboard")
                .equations(chosen.operations().get(chosen.operations().size() - 1)::equations)
                .warn(chosen.warnings());
        if (chosen.freeboard() < chosen.neededFreeboard(criteria)) {
            report.warn(
                    Warning.Severity.GRAVE,
                    "flumeFreeboard",
                    Quantity.LENGTH.of(chosen.freeboard()),
                    Quantity.LENGTH.of(chosen.neededFreeboard(criteria)));
        } else {
            chosen.operations()
                    .forEach(one -> report.water(() -> List.of(Water.in(
                                    chosen.flows().get(0).upstream().section(),
                                    one.conditions().upstream().depth(),
                                    one.passage().discharge())
                            .operating())));
        }
        report.keyTable(Table.of(TEXTS, "operations", chosen.operations())
                .number("discharge", Quantity.DISCHARGE, one -> one.passage().discharge())
                .number(
                        "depth",
                        Quantity.DEPTH,
                        one -> one.conditions().upstream().depth())
                .number(
                        "tailDepth",
                        Quantity.DEPTH,
                        one -> one.conditions().downstream().depth())
                .word("state", one -> StructureSketch.state(one.passage().state()))
                .values(StructureSketch::details)
                .build());
        if (trials.size() > 1) {
            report.keyTable(Table.of(TEXTS, "sizes", trials)
                    .word("size", trial -> Datum.of(TEXTS, "parshall.size", ((Parshall) trial.flume()).size()))
                    .number(
                            "crestHeight",
                            Quantity.LENGTH,
                            trial -> trial.flume().sill())
                    .number("backwater", Quantity.DEPTH, FlumeTrial::backwater)
                    .number("freeboard", Quantity.LENGTH, FlumeTrial::freeboard)
                    .mark(trial -> !trial.warnings().isEmpty(), TEXTS.get("sizes.unfit"))
                    .build());
        }
        addGauge(report);
        IntFunction<Drawing.Builder> frame = i -> chosen.operations()
                .get(i)
                .drawing(TEXTS.get("structure"))
                .caption(TEXTS.get(
                        "flowCaption",
                        Quantity.DISCHARGE.of(chosen.flows().get(i).discharge())));
        int last = chosen.flows().size() - 1;
        return report.drawing(() -> frame.apply(last)
                        .frames(new Drawing.Frames(
                                last + 1, last, false, i -> frame.apply(i).build()))
                        .build())
                .drawings(chosen.greatest()::views)
                .build();
    }

    private void addDimensions(Report.Builder report) {
        report.value("crestHeight", Quantity.LENGTH, chosen.flume().sill());
        if (chosen.flume() instanceof Parshall parshall) {
            report.value("size", Datum.of(TEXTS, "parshall.size", parshall.size()))
                    .headline("size")
                    .offer(adding("parshall")
                            .set("size", parshall.size().toString())
                            .set("crestHeight", parshall.sill()));
            return;
        }
        LongThroatModule.Inputs own = ((LongThroat) chosen.flume()).inputs();
        Edit edit = adding("longThroat").set("crestHeight", own.crestHeight());
        for (Value value : List.of(
                dimension("bottomWidth", Quantity.LENGTH, own.bottomWidth()),
                dimension("sideSlope", Quantity.SIDE_SLOPE, own.sideSlope()),
                dimension("length", Quantity.LENGTH, own.length()),
                dimension("rampLength", Quantity.LENGTH, own.rampLength()),
                dimension("gaugeDistance", Quantity.LENGTH, own.gaugeDistance()),
                dimension("ks", Quantity.GRAIN, own.ks()),
                dimension("expansion", Quantity.SIDE_SLOPE, own.expansion()))) {
            report.value(value);
            edit = edit.set(value.name(), value.datum().number().orElseThrow());
        }
        report.headline("length").offer(edit);
    }

    private static Value dimension(String name, Quantity quantity, double value) {
        return new Value(name, TEXTS.label("longThroat", name), Datum.of(value, quantity));
    }

    private void addGauge(Report.Builder report) {
        CanalWater.Flow flow = chosen.flows().get(0);
        PlacedStructure placed = FlumeTrial.placed(chosen.flume(), flow, gravity);
        double step = Starters.step(1.1 * chosen.head(), GAUGE_ROWS);
        Table gauge = Table.of(
                        TEXTS,
                        "gaugeTable",
                        IntStream.rangeClosed(0, (int) Math.ceil(1.1 * chosen.head() / step))
                                .mapToObj(i -> Starters.round(i * step, 12))
                                .toList())
                .number("headOverCrest", Quantity.DEPTH, head -> head)
                .number(
                        "discharge",
                        Quantity.DISCHARGE,
                        head -> placed.pass(
                                        chosen.flume().sill() + head,
                                        flow.downstream().bed()
                                                - flow.upstream().bed(),
                                        0)
                                .discharge())
                .build();
        report.detailTable(gauge)
                .chart(() -> Chart.of(
                                gauge.title(),
                                Chart.Axis.of(TEXTS.get("discharge"), Quantity.DISCHARGE),
                                Chart.Axis.of(TEXTS.get("headOverCrest"), Quantity.DEPTH))
                        .series(
                                TEXTS.get("rating"),
                                Ink.WATER,
                                Chart.Style.LINE,
                                gauge.column("discharge"),
                                gauge.column("headOverCrest"))
                        .series(
                                TEXTS.get("line.tailwater"),
                                Ink.MUTED,
                                Chart.Style.DASHED,
                                chosen.flows().stream()
                                        .map(one -> new Point(
                                                one.discharge(),
                                                FlumeTrial.tailwater(one)
                                                        - chosen.flume().sill()))
                                        .toList())
                        .build());
    }

    private Edit adding(String element) {
        return Edit.newStructure(placing.map(Edit::what).orElse(TEXTS.get("offer.addFlume")), element)
                .and(placing.stream().toList());
    }
}
