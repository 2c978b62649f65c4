package org.cauce.internal.unsteady;

import static org.cauce.internal.unsteady.UnsteadyModule.TEXTS;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cauce.hydraulics.internal.unsteady.Balance;
import org.cauce.hydraulics.internal.unsteady.Hydrograph;
import org.cauce.hydraulics.internal.unsteady.NodeGrid;
import org.cauce.hydraulics.internal.unsteady.Simulation;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** The values and tables of a run. */
record UnsteadyTables(UnsteadyRun run) {
    private enum Completion {
        COMPLETE,
        PARTIAL
    }

    void addTo(Report.Builder report) {
        Simulation simulation = run.simulation();
        Balance balance = simulation.balance();
        int tightest = run.tightestNode();
        report.value(
                        "peakOutflow",
                        Quantity.DISCHARGE,
                        run.outlet().peakDischarge().value())
                .value(
                        "peakOutflowTime",
                        Quantity.CLOCK,
                        run.outlet().peakDischarge().time())
                .value("leastFreeboard", Quantity.LENGTH, run.freeboard(tightest))
                .value("leastFreeboardAt", Quantity.CHAINAGE, simulation.grid().x(tightest))
                .value(
                        "efficiency",
                        Quantity.PERCENT,
                        balance.efficiency().stream().map(share -> 100 * share).findFirst())
                .value(
                        "completion",
                        Datum.of(
                                TEXTS,
                                "completion",
                                simulation.stop().isEmpty() ? Completion.COMPLETE : Completion.PARTIAL))
                .value("reached", Quantity.CLOCK, simulation.reached())
                .value("inflowVolume", Quantity.VOLUME, balance.inflow())
                .value(
                        "offtakeVolume",
                        Quantity.VOLUME,
                        IntStream.range(0, run.offtakes().size())
                                .mapToDouble(balance::offtake)
                                .sum())
                .value("seepageVolume", Quantity.VOLUME, balance.seepage())
                .value("outflowVolume", Quantity.VOLUME, balance.outflow())
                .value("storedVolume", Quantity.VOLUME, balance.stored())
                .value("relativeVolumeError", Quantity.RESIDUE, balance.relativeError());
        addEffort(report);
        if (simulation.stop().isPresent()) {
            report.headline("completion", "reached");
        } else {
            report.headline(
                    run.isSteady() ? new String[] {"peakOutflow"} : new String[] {"peakOutflow", "peakOutflowTime"});
        }
        report.headline("leastFreeboard", "efficiency")
                .keyTable(gauges())
                .keyTable(offtakes())
                .detailTable(profile());
    }

    private void addEffort(Report.Builder report) {
        Simulation.Effort effort = run.simulation().effort();
        report.value("spacing", Quantity.DISTANCE, run.settings().spacing())
                .value("timeStep", Quantity.TIME, run.settings().timeStep())
                .value("firstStep", Quantity.TIME, run.settings().firstStep())
                .value("nodes", Quantity.COUNT, run.simulation().grid().size())
                .value("steps", Quantity.COUNT, effort.steps())
                .value("courant", Quantity.NUMBER, run.simulation().extremes().courant())
                .value(
                        "greatestFroude",
                        Quantity.NUMBER,
                        run.simulation().extremes().froude())
                .value(
                        "meanIterations",
                        Quantity.NUMBER,
                        effort.steps() == 0
                                ? OptionalDouble.empty()
                                : OptionalDouble.of((double) effort.iterations() / effort.steps()))
                .value("mostIterations", Quantity.COUNT, effort.mostIterations())
                .value("retries", Quantity.COUNT, effort.retries());
    }

    private Table gauges() {
        return Table.of(TEXTS, "gauges", run.gauges())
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
                .optional("arrivalTime", Quantity.CLOCK, gauge -> gauge.arrival())
                .build();
    }

    private Table offtakes() {
        List<Hydrograph> places = run.offtakes();
        Table.Builder<Integer> table = Table.of(
                TEXTS, "offtakes", IntStream.range(0, places.size()).boxed().toList());
        List<String> names = run.inputs().offtakes().stream()
                .map(offtake -> Objects.toString(offtake.name(), ""))
                .toList();
        if (names.stream().anyMatch(name -> !name.isEmpty())) {
            table.column(
                    "name",
                    TEXTS.get("offtake"),
                    Quantity.NUMBER,
                    i -> new Datum.Word(names.get(i), Text.literal(names.get(i))));
        }
        return table.number(
                        "at",
                        Quantity.CHAINAGE,
                        i -> run.inputs().offtakes().get(i).at())
                .number("volume", Quantity.VOLUME, run.simulation().balance()::offtake)
                .optional("arrivalTime", Quantity.CLOCK, i -> places.get(i).arrival())
                .number("initialDepth", Quantity.DEPTH, i -> places.get(i).depth(0))
                .number("leastDepth", Quantity.DEPTH, i -> places.get(i).leastDepth())
                .number(
                        "peakDepth",
                        Quantity.DEPTH,
                        i -> places.get(i).peakDepth().value())
                .build();
    }

    private Table profile() {
        Simulation simulation = run.simulation();
        NodeGrid grid = simulation.grid();
        return Table.of(TEXTS, "profile", simulation.shownNodes())
                .number("x", Quantity.CHAINAGE, grid::x)
                .number("bed", Quantity.DEPTH, grid::bed)
                .number("initialDepth", Quantity.DEPTH, simulation::firstDepth)
                .number("initialLevel", Quantity.DEPTH, node -> grid.bed(node) + simulation.firstDepth(node))
                .number("initialDischarge", Quantity.DISCHARGE, simulation::firstDischarge)
                .number("leastDepth", Quantity.DEPTH, simulation.extremes()::lowest)
                .number("peakDepth", Quantity.DEPTH, simulation.extremes()::highest)
                .number("peakDepthTime", Quantity.CLOCK, simulation.extremes()::highestAt)
                .number("freeboard", Quantity.LENGTH, run::freeboard)
                .build();
    }
}
