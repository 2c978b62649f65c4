package org.cauce.internal.unsteady;

import static org.cauce.internal.unsteady.UnsteadyModule.TEXTS;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.unsteady.BoxCanal;
import org.cauce.hydraulics.internal.unsteady.Hydrograph;
import org.cauce.hydraulics.internal.unsteady.NodeGrid;
import org.cauce.hydraulics.internal.unsteady.Simulation;
import org.cauce.platform.internal.canal.LongProfile;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.CrossSection;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Measure;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** The hydrographs, and the profile played through time. */
record UnsteadyViews(UnsteadyRun run) {
    private static final int MOST_LINES = 12;

    void addTo(Report.Builder report) {
        report.drawing(this::film);
        if (!run.isSteady()) {
            List<Hydrograph> places = Stream.of(List.of(run.inlet()), run.gauges(), List.of(run.outlet()))
                    .flatMap(List::stream)
                    .collect(Collectors.toMap(Hydrograph::at, place -> place, (first, same) -> first, TreeMap::new))
                    .values()
                    .stream()
                    .toList();
            Table table = hydrographs(places);
            report.detailTable(table)
                    .chart(() -> chart("discharge", Quantity.DISCHARGE, table, places))
                    .chart(() -> chart("depth", Quantity.DEPTH, table, places));
        }
        report.chart(() -> Chart.of(
                        TEXTS.get("chart.start"),
                        Chart.Axis.of(TEXTS.get("x"), Quantity.CHAINAGE),
                        Chart.Axis.of(TEXTS.get("discharge"), Quantity.DISCHARGE))
                .series(
                        TEXTS.get("initialDischarge"),
                        Ink.WATER,
                        Chart.Style.LINE,
                        run.simulation().frames().get(0).discharges())
                .build());
    }

    private Table hydrographs(List<Hydrograph> places) {
        List<Double> times = run.simulation().times();
        Table.Builder<Integer> table = Table.of(
                        TEXTS,
                        "hydrographs",
                        IntStream.range(0, times.size()).boxed().toList())
                .number("time", Quantity.CLOCK, times::get);
        for (int i = 0; i < places.size(); i++) {
            Hydrograph place = places.get(i);
            Measure at = Quantity.CHAINAGE.of(place.at());
            table.column(
                            "discharge" + (i + 1),
                            TEXTS.get("dischargeAt", at),
                            Quantity.DISCHARGE,
                            row -> Datum.of(place.discharge(row), Quantity.DISCHARGE))
                    .column(
                            "depth" + (i + 1),
                            TEXTS.get("depthAt", at),
                            Quantity.DEPTH,
                            row -> Datum.of(place.depth(row), Quantity.DEPTH));
        }
        return table.build();
    }

    private static Chart chart(String name, Quantity quantity, Table table, List<Hydrograph> places) {
        Chart.Builder chart = Chart.of(
                TEXTS.get("chart." + name),
                Chart.Axis.of(TEXTS.get("time"), Quantity.CLOCK),
                Chart.Axis.of(TEXTS.get(name), quantity));
        int lines = Math.min(MOST_LINES, places.size());
        for (int line = 0; line < lines; line++) {
            int i = line * (places.size() - 1) / (lines - 1);
            chart.series(
                    reader -> reader.brief(Quantity.CHAINAGE.of(places.get(i).at())),
                    Ink.NEXT,
                    Chart.Style.LINE,
                    table.column("time"),
                    table.column(name + (i + 1)));
        }
        return chart.build();
    }

    /** It opens on the frame where the water is furthest over its start. */
    private Drawing film() {
        List<Simulation.Frame> frames = run.simulation().frames();
        List<Point> first = frames.get(0).depths();
        int poster = IntStream.range(0, frames.size())
                .boxed()
                .max(Comparator.comparingDouble(frame -> IntStream.range(0, first.size())
                        .mapToDouble(
                                i -> Math.abs(frames.get(frame).depths().get(i).y()
                                        - first.get(i).y()))
                        .max()
                        .orElseThrow()))
                .orElseThrow();
        return frame(frames.get(poster))
                .frames(new Drawing.Frames(
                        frames.size(),
                        poster,
                        true,
                        index -> frame(frames.get(index)).build()))
                .build();
    }

    private Drawing.Builder frame(Simulation.Frame frame) {
        Simulation simulation = run.simulation();
        NodeGrid grid = simulation.grid();
        List<Integer> nodes = simulation.shownNodes();
        List<Point> bed = overBed(node -> 0);
        List<Point> surface = IntStream.range(0, nodes.size())
                .mapToObj(i -> new Point(
                        bed.get(i).x(), bed.get(i).y() + frame.depths().get(i).y()))
                .toList();
        Drawing.Builder drawing = LongProfile.of(
                TEXTS.get("longProfile"),
                IntStream.range(0, nodes.size())
                        .mapToObj(i -> new LongProfile.Surface(
                                new CrossSection(
                                        grid.section(nodes.get(i)),
                                        bed.get(i).x(),
                                        bed.get(i).y()),
                                frame.depths().get(i).y()))
                        .toList());
        if (!run.isSteady()) {
            drawing.caption(TEXTS.get("timeCaption", Quantity.CLOCK.of(frame.time())))
                    .line(TEXTS.get("line.start"), Ink.NORMAL, Chart.Style.DASHED, overBed(simulation::firstDepth))
                    .line(
                            TEXTS.get("line.envelope"),
                            Ink.CRITICAL,
                            Chart.Style.DASHED,
                            overBed(simulation.extremes()::highest));
        }

        for (BoxCanal.Check check : run.canal().checks()) {
            int node = grid.nodeAt(check.at());
            double height = grid.section(node).height();
            drawing.add(Mark.Line.solid(
                    List.of(
                            new Point(
                                    check.at(),
                                    grid.bed(node)
                                            + Math.min(height, check.opening().applyAsDouble(frame.time()))),
                            new Point(check.at(), grid.bed(node) + height)),
                    Ink.STRUCTURE));
        }
        addOfftakes(drawing);
        DoubleFunction<Integer> nearest = x -> IntStream.range(0, nodes.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(bed.get(i).x() - x)))
                .orElseThrow();
        drawing.cuts(x -> {
            int i = nearest.apply(x);
            return new CrossSection(
                            grid.section(nodes.get(i)),
                            bed.get(i).x(),
                            bed.get(i).y())
                    .with(frame.depths().get(i).y(), frame.discharges().get(i).y());
        });
        return drawing.probe(x -> Optional.of(nearest.apply(x))
                .map(i -> new Drawing.Reading(
                        surface.get(i),
                        List.of(
                                Datum.of(bed.get(i).x(), Quantity.CHAINAGE),
                                TEXTS.get(
                                        "labelled",
                                        TEXTS.get("depth"),
                                        Datum.of(frame.depths().get(i).y(), Quantity.DEPTH)),
                                TEXTS.get(
                                        "labelled",
                                        TEXTS.get("discharge"),
                                        Datum.of(frame.discharges().get(i).y(), Quantity.DISCHARGE))))));
    }

    private void addOfftakes(Drawing.Builder drawing) {
        NodeGrid grid = run.simulation().grid();
        List<UnsteadyInputs.Offtake> offtakes = run.inputs().offtakes();
        List<Point> places = offtakes.stream()
                .map(offtake -> new Point(offtake.at(), grid.bed(grid.nodeAt(offtake.at()))))
                .toList();
        drawing.line(TEXTS.get("offtakes"), Ink.ENERGY, Chart.Style.POINTS, places);
        for (int i = 0; i < places.size(); i++) {
            String name = Objects.requireNonNullElse(offtakes.get(i).name(), Integer.toString(i + 1));
            drawing.add(new Mark.Label(places.get(i), Text.literal(name), Ink.ENERGY));
        }
    }

    private List<Point> overBed(IntToDoubleFunction height) {
        NodeGrid grid = run.simulation().grid();
        return run.simulation().shownNodes().stream()
                .map(node -> new Point(grid.x(node), grid.bed(node) + height.applyAsDouble(node)))
                .toList();
    }
}
