package org.cauce.internal.unsteady;

import static java.util.Objects.requireNonNull;
import static org.cauce.internal.unsteady.UnsteadyModule.TEXTS;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.TurnoutSite;
import org.cauce.hydraulics.internal.unsteady.Balance;
import org.cauce.hydraulics.internal.unsteady.Delivery;
import org.cauce.hydraulics.internal.unsteady.Hydrograph;
import org.cauce.hydraulics.internal.unsteady.Series;
import org.cauce.hydraulics.internal.unsteady.Tap;
import org.cauce.hydraulics.internal.volumes.SiteLog;
import org.cauce.platform.Starters;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** What each turnout of the project's canals was asked for and got, and the efficiency of the whole. */
final class Deliveries {
    /** A turnout is said to be short if it lacks this share of its volume. */
    private static final double SHORT = 0.01;

    private static final int MOST_LINES = 8;

    /** @param excused what no water could have met, while a dry canal filled up to it */
    record Supply(String site, double ordered, double delivered, double excused) {}

    record Row(Canal canal, TurnoutSite site, Tap tap, Hydrograph water) {
        Delivery delivery() {
            return tap.delivery();
        }

        boolean isSpillway() {
            return site.isSpillway() && delivery().ordered().isEmpty();
        }

        OptionalDouble adequacy() {
            return delivery().ordered().stream()
                    .filter(order -> order > 0)
                    .map(order -> 100 * delivery().delivered() / order)
                    .findFirst();
        }
    }

    private final UnsteadyRun run;
    private final List<Row> rows;

    Deliveries(UnsteadyRun run) {
        this.run = run;
        this.rows = rows(run);
    }

    static List<Row> rows(UnsteadyRun run) {
        Map<String, SiteLog> logs = run.network().stream()
                .flatMap(network -> network.turnouts().stream())
                .collect(Collectors.toMap(SiteLog::id, log -> log));
        List<Map.Entry<Canal, TurnoutSite>> sites = OperationLayout.turnouts(run.district());
        return IntStream.range(0, sites.size())
                .mapToObj(i -> new Row(
                        sites.get(i).getKey(),
                        sites.get(i).getValue(),
                        logs.isEmpty()
                                ? run.run().turnouts().get(i)
                                : requireNonNull(
                                        logs.get(sites.get(i).getValue().id())),
                        run.taps().get(i)))
                .toList();
    }

    static void warnOfShortage(Report.Builder report, List<Supply> supplies) {
        List<Text> wanting = supplies.stream()
                .filter(supply ->
                        supply.ordered() > 0 && supply.delivered() < (1 - SHORT) * supply.ordered() - supply.excused())
                .sorted(Comparator.comparingDouble(supply -> supply.delivered() / supply.ordered()))
                .map(supply -> TEXTS.get(
                        "fault.gets",
                        supply.site(),
                        Quantity.PERCENT.of(Math.rint(1000 * supply.delivered() / supply.ordered()) / 10)))
                .toList();
        if (!wanting.isEmpty()) {
            report.warn("turnoutShort", UnsteadyWarnings.some(wanting));
        }
    }

    void addTo(Report.Builder report) {
        Balance balance = run.run().balance();
        double useful = sum(row -> row.isSpillway() ? 0 : row.delivery().useful());
        double left = sum(row -> Math.max(0, row.delivery().delivered())) + Math.max(0, balance.outflow());
        boolean serves = rows.stream().anyMatch(row -> !row.isSpillway());
        double ordered = sum(row -> Math.max(0, row.delivery().ordered().orElse(0)));
        report.value("orderedVolume", Quantity.VOLUME, ordered)
                .value(
                        "adequacy",
                        Quantity.PERCENT,
                        ordered > 0
                                ? OptionalDouble.of(100
                                        * sum(row -> row.adequacy().isPresent()
                                                ? row.delivery().useful()
                                                : 0)
                                        / ordered)
                                : OptionalDouble.empty())
                .value("deliveredVolume", Quantity.VOLUME, useful)
                .value(
                        "spilledVolume",
                        Quantity.VOLUME,
                        sum(row -> row.isSpillway() ? row.delivery().delivered() : 0))
                .value(
                        "distributionEfficiency",
                        Quantity.PERCENT,
                        serves && left > 0 ? OptionalDouble.of(100 * useful / left) : OptionalDouble.empty())
                .headline(
                        serves && !run.isSteady()
                                ? new String[] {"deliveredVolume", "distributionEfficiency"}
                                : new String[] {"peakOutflow"})
                .keyTable(UnsteadyTables.listed(
                        report, run.district(), table(), "at", "leastDischarge", "peakDischarge"));
        warnOfShortage(
                report,
                rows.stream()
                        .map(row -> run.isSteady()
                                ? new Supply(
                                        row.site().id(),
                                        run.scenario()
                                                .operation()
                                                .ordersOf(
                                                        row.site().id(),
                                                        row.site().setting())
                                                .apply(0)
                                                .discharge()
                                                .orElse(0),
                                        row.tap().discharge().last(),
                                        0)
                                : new Supply(
                                        row.site().id(),
                                        row.delivery().ordered().orElse(0),
                                        row.delivery().delivered(),
                                        run.scenario().dry() ? row.delivery().waiting() : 0))
                        .toList());
        List<Text> spilling = rows.stream()
                .filter(row -> row.isSpillway() && row.delivery().delivered() > 1e-6 * balance.inflow())
                .map(row -> TEXTS.get(
                        "fault.site",
                        row.site().id(),
                        Quantity.VOLUME.of(Starters.round(row.delivery().delivered(), 3))))
                .toList();
        if (!spilling.isEmpty()) {
            report.warn(Warning.Severity.NOTE, "spills", UnsteadyWarnings.some(spilling));
        }
        if (!rows.isEmpty() && !run.isSteady()) {
            addHistory(report);
        }
    }

    private Table table() {
        return UnsteadyTables.inCanals(
                        run.district(),
                        Table.of(TEXTS, "turnouts", rows)
                                .word("site", row -> Structures.name(row.site().id())),
                        row -> row.canal().id())
                .number("at", Quantity.CHAINAGE, row -> row.site().at())
                .optional("ordered", Quantity.VOLUME, row -> row.delivery().ordered())
                .number("delivered", Quantity.VOLUME, row -> row.delivery().delivered())
                .optional("adequacy", Quantity.PERCENT, Row::adequacy)
                .optional("arrivalTime", Quantity.CLOCK, row -> row.water().arrival())
                .optional(
                        "variation",
                        Quantity.PERCENT,
                        row -> row.delivery().variation().stream()
                                .map(share -> 100 * share)
                                .findFirst())
                .optional(
                        "shortTime",
                        Quantity.CLOCK,
                        row -> row.adequacy().isPresent()
                                ? OptionalDouble.of(row.delivery().shortTime())
                                : OptionalDouble.empty())
                .number(
                        "leastDischarge",
                        Quantity.DISCHARGE,
                        row -> row.delivery().least())
                .number(
                        "peakDischarge",
                        Quantity.DISCHARGE,
                        row -> row.delivery().greatest())
                .number(
                        "finalDischarge",
                        Quantity.DISCHARGE,
                        row -> row.tap().discharge().last())
                .build();
    }

    /** The chart has the turnouts whose discharge changed most. */
    private void addHistory(Report.Builder report) {
        Table.Builder<Integer> builder = UnsteadyViews.throughTime(run, "deliveries");
        for (int i = 0; i < rows.size(); i++) {
            Series discharge = rows.get(i).tap().discharge();
            builder.column(
                    "discharge" + (i + 1),
                    Text.literal(rows.get(i).site().id()),
                    Quantity.DISCHARGE,
                    sample -> Datum.of(discharge.at(sample), Quantity.DISCHARGE));
        }
        Table table = builder.build();
        report.detailTable(table)
                .chart(() -> UnsteadyViews.chart(
                        "deliveries",
                        "discharge",
                        table,
                        IntStream.range(0, rows.size())
                                .boxed()
                                .sorted(Comparator.comparingDouble(
                                        i -> rows.get(i).delivery().least()
                                                - rows.get(i).delivery().greatest()))
                                .limit(MOST_LINES)
                                .sorted()
                                .map(i -> table.columns().get(i + 1))
                                .toList()));
    }

    private double sum(ToDoubleFunction<Row> volume) {
        return rows.stream().mapToDouble(volume).sum();
    }
}
