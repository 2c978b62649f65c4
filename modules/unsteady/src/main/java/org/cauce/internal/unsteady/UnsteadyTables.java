package org.cauce.internal.unsteady;

import static org.cauce.internal.unsteady.UnsteadyModule.TEXTS;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.cauce.hydraulics.internal.unsteady.Balance;
import org.cauce.hydraulics.internal.unsteady.Effort;
import org.cauce.hydraulics.internal.unsteady.Hydrograph;
import org.cauce.hydraulics.internal.unsteady.Recording;
import org.cauce.platform.internal.canal.District;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;

/** The values and tables that every run has. */
record UnsteadyTables(UnsteadyRun run) {
    private enum Completion {
        COMPLETE,
        PARTIAL
    }

    /** With the canal of each row, if there are several. */
    static <T> Table.Builder<T> inCanals(District district, Table.Builder<T> table, Function<T, String> canal) {
        return district.isOwn() ? table : table.word("canal", row -> district.name(canal.apply(row)));
    }

    /** Programs get every column. People are not shown one that is empty, nor the name of the only canal. */
    static Table listed(Report.Builder report, District district, Table table, String... hidden) {
        report.unlisted(table);
        return table.without(column -> List.of(hidden).contains(column.name())
                || (column.name().equals("canal") && !district.isBranched())
                || column.cells().stream().allMatch(Datum.None.class::isInstance));
    }

    void addValues(Report.Builder report) {
        Balance balance = run.run().balance();
        Optional<Integer> tightest = run.tightest();
        report.value(
                        "peakOutflow",
                        Quantity.DISCHARGE,
                        run.outlet().peakDischarge().value())
                .value(
                        "peakOutflowTime",
                        Quantity.CLOCK,
                        run.outlet().peakDischarge().time())
                .value(
                        "leastFreeboard",
                        tightest.map(node -> Datum.of(run.freeboard(node), Quantity.LENGTH))
                                .orElse(Datum.none()))
                .value(
                        "leastFreeboardAt",
                        tightest.map(node -> Datum.of(run.place(node).x(), Quantity.CHAINAGE))
                                .orElse(Datum.none()));
        if (run.district().isBranched()) {
            report.value(
                    "leastFreeboardCanal",
                    tightest.<Datum>map(
                                    node -> run.district().name(run.place(node).canal()))
                            .orElse(Datum.none()));
        }
        report.value(
                        "efficiency",
                        Quantity.PERCENT,
                        balance.efficiency().stream().map(share -> 100 * share).findFirst())
                .value(
                        "completion",
                        Datum.of(TEXTS, "completion", run.stop().isEmpty() ? Completion.COMPLETE : Completion.PARTIAL))
                .value("reached", Quantity.CLOCK, run.recording().reached())
                .value("inflowVolume", Quantity.VOLUME, balance.inflow())
                .value("offtakeVolume", Quantity.VOLUME, balance.offtakes())
                .value("seepageVolume", Quantity.VOLUME, balance.seepage())
                .value("outflowVolume", Quantity.VOLUME, balance.outflow())
                .value("storedVolume", Quantity.VOLUME, balance.stored())
                .value("relativeVolumeError", Quantity.RESIDUE, balance.relativeError());
        if (run.stop().isPresent()) {
            report.headline("completion", "reached", "leastFreeboard", "efficiency");
        } else if (run.district().isOwn()) {
            report.headline(
                            run.isSteady()
                                    ? new String[] {"peakOutflow"}
                                    : new String[] {"peakOutflow", "peakOutflowTime"})
                    .headline("leastFreeboard", "efficiency");
        } else {
            report.headline("leastFreeboard");
        }
    }

    void addGauges(Report.Builder report) {
        report.keyTable(listed(report, run.district(), gauges()));
    }

    void addEffortAndProfile(Report.Builder report) {
        Effort effort = run.run().effort();
        report.value("scheme", run.scheme())
                .value("spacing", Quantity.DISTANCE, run.settings().spacing())
                .value("timeStep", Quantity.TIME, run.settings().timeStep())
                .value("firstStep", Quantity.TIME, run.settings().firstStep())
                .value("nodes", Quantity.COUNT, run.recording().places().size())
                .value("steps", Quantity.COUNT, effort.steps())
                .value("courant", Quantity.NUMBER, courant())
                .value("greatestFroude", Quantity.NUMBER, effort.froude())
                .value(
                        "meanIterations",
                        Quantity.NUMBER,
                        effort.steps() == 0
                                ? OptionalDouble.empty()
                                : OptionalDouble.of((double) effort.iterations() / effort.steps()))
                .value("mostIterations", Quantity.COUNT, effort.mostIterations())
                .value("retries", Quantity.COUNT, effort.retries())
                .detailTable(listed(report, run.district(), profile()));
    }

    /** That of a usual cell, as the user would give it; but the shortest cell's for a study's own reaches with a time step. */
    private double courant() {
        return run.simulation()
                .filter(box ->
                        !run.district().isOwn() || run.scenario().numerics().courant() != null)
                .map(box -> box.extremes().travel() / run.settings().spacing())
                .orElse(run.run().effort().courant());
    }

    private Table gauges() {
        return inCanals(
                        run.district(),
                        Table.of(TEXTS, "gauges", run.gauges()),
                        gauge -> gauge.spot().canal())
                .number("at", Quantity.CHAINAGE, Hydrograph::at)
                .number("initialDepth", Quantity.DEPTH, gauge -> gauge.depth(0))
                .number("initialDischarge", Quantity.DISCHARGE, gauge -> gauge.discharge(0))
                .number(
                        "peakDischarge",
                        Quantity.DISCHARGE,
                        gauge -> gauge.peakDischarge().value())
                .number(
                        "peakTime",
                        Quantity.CLOCK,
                        gauge -> gauge.peakDischarge().time())
                .number("peakDepth", Quantity.DEPTH, gauge -> gauge.peakDepth().value())
                .optional("arrivalTime", Quantity.CLOCK, Hydrograph::arrival)
                .number("finalDepth", Quantity.DEPTH, Hydrograph::finalDepth)
                .number("finalDischarge", Quantity.DISCHARGE, Hydrograph::finalDischarge)
                .build();
    }

    private Table profile() {
        Recording recording = run.recording();
        return inCanals(
                        run.district(),
                        Table.of(TEXTS, "profile", recording.places().shown()),
                        node -> run.place(node).canal())
                .number("x", Quantity.CHAINAGE, node -> run.place(node).x())
                .number("bed", Quantity.DEPTH, node -> run.place(node).bed())
                .number("initialDepth", Quantity.DEPTH, recording::firstDepth)
                .number("initialLevel", Quantity.DEPTH, node -> run.place(node).bed() + recording.firstDepth(node))
                .number("initialDischarge", Quantity.DISCHARGE, recording::firstDischarge)
                .number("leastDepth", Quantity.DEPTH, run.envelope()::lowest)
                .number("peakDepth", Quantity.DEPTH, run.envelope()::highest)
                .number("peakDepthTime", Quantity.CLOCK, run.envelope()::highestAt)
                .number("freeboard", Quantity.LENGTH, run::freeboard)
                .number("finalDepth", Quantity.DEPTH, recording::finalDepth)
                .number("finalDischarge", Quantity.DISCHARGE, recording::finalDischarge)
                .build();
    }
}
