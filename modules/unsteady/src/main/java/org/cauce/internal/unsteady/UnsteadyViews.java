package org.cauce.internal.unsteady;

import static org.cauce.internal.unsteady.UnsteadyModule.TEXTS;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.unsteady.Hydrograph;
import org.cauce.hydraulics.internal.unsteady.Places;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** The hydrographs, and the films of the canals and of their schematic. */
record UnsteadyViews(UnsteadyRun run) {
    private static final int MOST_LINES = 12;

    /** A table with a row for each output time. */
    static Table.Builder<Integer> throughTime(UnsteadyRun run, String name) {
        List<Double> times = run.recording().times();
        return Table.of(TEXTS, name, IntStream.range(0, times.size()).boxed().toList())
                .number("time", Quantity.CLOCK, times::get);
    }

    /** Some columns of such a table, each under its own label. */
    static Chart chart(String title, String axis, Table table, List<Table.Column> columns) {
        Chart.Builder chart = against(title, axis, columns.get(0).quantity());
        columns.forEach(
                column -> chart.series(column.label(), Ink.NEXT, Chart.Style.LINE, table.column("time"), column));
        return chart.build();
    }

    void addTo(Report.Builder report) {
        report.drawings(() -> new Films(run).all());
        if (!run.isSteady()) {
            List<String> canals = Stream.concat(
                            Stream.of(run.scenario().named()),
                            run.district().network().canals().stream().map(Canal::id))
                    .toList();
            List<Hydrograph> places = Stream.of(List.of(run.inlet()), run.gauges(), List.of(run.outlet()))
                    .flatMap(List::stream)
                    .collect(Collectors.toMap(
                            Hydrograph::spot,
                            place -> place,
                            (first, same) -> first,
                            () -> new TreeMap<>(
                                    Comparator.<Places.Spot>comparingInt(spot -> canals.indexOf(spot.canal()))
                                            .thenComparingDouble(Places.Spot::at))))
                    .values()
                    .stream()
                    .toList();
            Table table = hydrographs(places);
            report.detailTable(table)
                    .chart(() -> hydrographs("discharge", Quantity.DISCHARGE, table, places))
                    .chart(() -> hydrographs("depth", Quantity.DEPTH, table, places));
        }
        if (run.district().isOwn() && !run.scenario().dry()) {
            report.chart(() -> Chart.of(
                            TEXTS.get("chart.start"),
                            Chart.Axis.of(TEXTS.get("x"), Quantity.CHAINAGE),
                            Chart.Axis.of(TEXTS.get("discharge"), Quantity.DISCHARGE))
                    .series(
                            TEXTS.get("initialDischarge"),
                            Ink.WATER,
                            Chart.Style.LINE,
                            run.recording().places().shown().stream()
                                    .map(node -> new Point(
                                            run.place(node).x(), run.recording().firstDischarge(node)))
                                    .toList())
                    .build());
        }
    }

    private Table hydrographs(List<Hydrograph> places) {
        Table.Builder<Integer> table = throughTime(run, "hydrographs");
        for (int i = 0; i < places.size(); i++) {
            Hydrograph place = places.get(i);
            table.column(
                            "discharge" + (i + 1),
                            TEXTS.get("dischargeAt", name(place)),
                            Quantity.DISCHARGE,
                            row -> Datum.of(place.discharge(row), Quantity.DISCHARGE))
                    .column(
                            "depth" + (i + 1),
                            TEXTS.get("depthAt", name(place)),
                            Quantity.DEPTH,
                            row -> Datum.of(place.depth(row), Quantity.DEPTH));
        }
        return table.build();
    }

    private Chart hydrographs(String name, Quantity quantity, Table table, List<Hydrograph> places) {
        Chart.Builder chart = against(name, name, quantity);
        int lines = Math.min(MOST_LINES, places.size());
        for (int line = 0; line < lines; line++) {
            int i = line * (places.size() - 1) / (lines - 1);
            chart.series(
                    name(places.get(i)),
                    Ink.NEXT,
                    Chart.Style.LINE,
                    table.column("time"),
                    table.column(name + (i + 1)));
        }
        return chart.build();
    }

    private Text name(Hydrograph place) {
        return place.spot().canal().equals(run.scenario().named())
                ? reader -> reader.brief(Quantity.CHAINAGE.of(place.at()))
                : run.district().place(place.spot().canal(), place.at());
    }

    private static Chart.Builder against(String title, String axis, Quantity quantity) {
        return Chart.of(
                TEXTS.get("chart." + title),
                Chart.Axis.of(TEXTS.get("time"), Quantity.CLOCK),
                Chart.Axis.of(TEXTS.get(axis), quantity));
    }
}
