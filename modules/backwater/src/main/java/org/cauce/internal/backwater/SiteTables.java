package org.cauce.internal.backwater;

import static org.cauce.internal.backwater.BackwaterModule.TEXTS;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.profile.Jump;
import org.cauce.hydraulics.internal.steady.CanalProfile;
import org.cauce.hydraulics.internal.steady.NetworkFlow;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.cauce.hydraulics.internal.steady.StructureFlow;
import org.cauce.hydraulics.internal.steady.TurnoutFlow;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.StructureSketch;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** What each structure, turnout, lateral and gauge has, flow by flow. */
record SiteTables(SolvedFlows solved, List<Gauge> gauges) {
    private static final int MOST_RATED = 12;

    record Gauge(String canal, double at) {}

    private record Row<T>(int flow, T of) {}

    private record Reading(CanalProfile profile, double at) {
        double of(ToDoubleFunction<StationFlow> property) {
            return profile.at(at, property);
        }
    }

    private record Outflow(TurnoutFlow flow, Optional<Conditions> conditions) {}

    static void addTotals(Table.Builder<NetworkFlow> flows, SolvedFlows solved) {
        if (solved.cases().stream().anyMatch(flow -> flow.name().isPresent())) {
            Iterator<FlowCase> cases = solved.cases().iterator();
            flows.word(
                    "name",
                    flow -> cases.next().name().<Datum>map(SiteTables::word).orElse(Datum.none()));
        }
        flows.number("delivered", Quantity.DISCHARGE, NetworkFlow::delivered)
                .number("shortage", Quantity.DISCHARGE, NetworkFlow::shortage)
                .number("spilled", Quantity.DISCHARGE, NetworkFlow::spilled)
                .number("seepage", Quantity.DISCHARGE, NetworkFlow::seepage)
                .number("outflow", Quantity.DISCHARGE, NetworkFlow::outflow)
                .optional("efficiency", Quantity.PERCENT, SiteTables::efficiency);
    }

    void addTo(Report.Builder report) {
        NetworkFlow greatest = solved.flows().get(solved.greatest());
        report.value("delivered", Quantity.DISCHARGE, greatest.delivered())
                .value("shortage", Quantity.DISCHARGE, greatest.shortage())
                .value("spilled", Quantity.DISCHARGE, greatest.spilled())
                .value("seepage", Quantity.DISCHARGE, greatest.seepage())
                .value("outflow", Quantity.DISCHARGE, greatest.outflow())
                .value("efficiency", Quantity.PERCENT, efficiency(greatest));
        if (!solved.district().isBranched()) {
            report.unlisted("leastFreeboardCanal", "capacityCanal");
        }
        add(report, "structures", NetworkFlow::structures, row -> row.canal().id(), this::structures);
        add(
                report,
                "turnouts",
                flow -> flow.turnouts().stream()
                        .map(turnout -> new Outflow(turnout, turnout.conditions()))
                        .toList(),
                row -> row.flow().canal().id(),
                this::turnouts);
        add(report, "drops", Drop::in, Drop::canal, SiteTables::drops);
        add(
                report,
                "branches",
                flow -> flow.canals().subList(1, flow.canals().size()),
                row -> row.canal().id(),
                this::branches);
        add(
                report,
                "gauges",
                flow -> gauges.stream()
                        .map(gauge -> new Reading(flow.canal(gauge.canal()), gauge.at()))
                        .toList(),
                row -> row.profile().canal().id(),
                this::readings);
        new SiteSketches(solved).addDetails(report);
        if (solved.flows().size() > 1 && !gauges.isEmpty()) {
            report.chart(this::ratings);
        }
    }

    /** People are spared a column of flows or of canals that has only one, and a table with no rows. */
    private <T> void add(
            Report.Builder report,
            String name,
            Function<NetworkFlow, List<T>> parts,
            Function<T, String> canal,
            UnaryOperator<Table.Builder<Row<T>>> columns) {
        List<Row<T>> rows = IntStream.range(0, solved.flows().size())
                .boxed()
                .flatMap(i -> parts.apply(solved.flows().get(i)).stream().map(part -> new Row<>(i + 1, part)))
                .toList();
        Table whole = columns.apply(Table.of(TEXTS, name, rows)
                        .column(
                                "flow",
                                TEXTS.get("flowNumber"),
                                Quantity.COUNT,
                                row -> Datum.of(row.flow(), Quantity.COUNT))
                        .word("canal", row -> solved.district().name(canal.apply(row.of()))))
                .build();
        report.unlisted(whole);
        if (!rows.isEmpty()) {
            report.keyTable(whole.without(column -> (column.name().equals("flow")
                            && solved.flows().size() == 1)
                    || (column.name().equals("canal") && !solved.district().isBranched())
                    || column.cells().stream().allMatch(Datum.None.class::isInstance)));
        }
    }

    private Table.Builder<Row<StructureFlow>> structures(Table.Builder<Row<StructureFlow>> table) {
        return table.word("site", row -> word(row.of().site().id()))
                .number("at", Quantity.CHAINAGE, row -> row.of().site().at())
                .number("discharge", Quantity.DISCHARGE, row -> row.of().discharge())
                .optional("opening", Quantity.LENGTH, row -> opening(row.of().conditions()))
                .word("state", row -> StructureSketch.state(row.of().state()))
                .number(
                        "upstreamDepth",
                        Quantity.DEPTH,
                        row -> row.of().upstream().depth())
                .number(
                        "downstreamDepth",
                        Quantity.DEPTH,
                        row -> row.of().downstream().depth())
                .number(
                        "upstreamLevel",
                        Quantity.DEPTH,
                        row -> row.of().upstream().level())
                .number("headLoss", Quantity.DEPTH, row -> row.of().headLoss());
    }

    private Table.Builder<Row<Outflow>> turnouts(Table.Builder<Row<Outflow>> table) {
        return table.word("site", row -> word(row.of().flow().site().id()))
                .number("at", Quantity.CHAINAGE, row -> row.of().flow().site().at())
                .optional(
                        "demand",
                        Quantity.DISCHARGE,
                        row -> row.of().flow().site().setting().discharge())
                .number("discharge", Quantity.DISCHARGE, row -> row.of().flow().discharge())
                .number("shortage", Quantity.DISCHARGE, row -> row.of().flow().shortage())
                .number("headLacking", Quantity.DEPTH, row -> row.of().flow().headLacking())
                .number(
                        "level",
                        Quantity.DEPTH,
                        row -> row.of().flow().canalFlow().level())
                .optional(
                        "opening",
                        Quantity.LENGTH,
                        row -> row.of().conditions().map(SiteTables::opening).orElse(OptionalDouble.empty()))
                .word(
                        "state",
                        row -> row.of()
                                .conditions()
                                .<Datum>map(known ->
                                        StructureSketch.state(row.of().flow().state(known)))
                                .orElse(Datum.none()));
    }

    private static Table.Builder<Row<Drop>> drops(Table.Builder<Row<Drop>> table) {
        return table.number("at", Quantity.CHAINAGE, row -> row.of().above().chainage())
                .number("height", Quantity.LENGTH, row -> row.of().height())
                .number("discharge", Quantity.DISCHARGE, row -> row.of().above().discharge())
                .number("upstreamDepth", Quantity.DEPTH, row -> row.of().above().depth())
                .number(
                        "downstreamDepth",
                        Quantity.DEPTH,
                        row -> row.of().below().depth())
                .number("headLoss", Quantity.DEPTH, row -> row.of().headLoss())
                .optional("jetSpeed", Quantity.VELOCITY, row -> row.of().jetSpeed())
                .optional(
                        "jumpAt",
                        Quantity.CHAINAGE,
                        row -> row.of().jump().stream().mapToDouble(Jump::toe).findFirst())
                .optional(
                        "jumpLoss",
                        Quantity.DEPTH,
                        row -> row.of().jump().stream()
                                .mapToDouble(Jump::headLoss)
                                .findFirst());
    }

    private Table.Builder<Row<CanalProfile>> branches(Table.Builder<Row<CanalProfile>> table) {
        return table.number(
                        "discharge", Quantity.DISCHARGE, row -> row.of().inlet().discharge())
                .number("upstreamLevel", Quantity.DEPTH, row -> row.of().inlet().level())
                .number("seepage", Quantity.DISCHARGE, row -> row.of().seepage())
                .number(
                        "tailDischarge",
                        Quantity.DISCHARGE,
                        row -> row.of().outlet().discharge())
                .optional(
                        "leastFreeboard",
                        Quantity.LENGTH,
                        row -> row.of().tightest().stream()
                                .mapToDouble(StationFlow::freeboard)
                                .findFirst());
    }

    private Table.Builder<Row<Reading>> readings(Table.Builder<Row<Reading>> table) {
        return table.number("at", Quantity.CHAINAGE, row -> row.of().at())
                .number("discharge", Quantity.DISCHARGE, row -> row.of().of(StationFlow::discharge))
                .number("depth", Quantity.DEPTH, row -> row.of().of(StationFlow::depth))
                .number("level", Quantity.DEPTH, row -> row.of().of(StationFlow::level))
                .number("velocity", Quantity.VELOCITY, row -> row.of().of(StationFlow::velocity))
                .number("freeboard", Quantity.LENGTH, row -> row.of().of(StationFlow::freeboard));
    }

    private Chart ratings() {
        Chart.Builder chart = Chart.of(
                TEXTS.get("chart.gaugeRatings"),
                Chart.Axis.of(TEXTS.get("discharge"), Quantity.DISCHARGE),
                Chart.Axis.of(TEXTS.get("depth"), Quantity.DEPTH));
        SolvedFlows.few(gauges, MOST_RATED)
                .forEach(gauge -> chart.series(
                        solved.district().place(gauge.canal(), gauge.at()),
                        Ink.NEXT,
                        Chart.Style.LINE,
                        solved.flows().stream()
                                .map(flow -> new Reading(flow.canal(gauge.canal()), gauge.at()))
                                .map(reading ->
                                        new Point(reading.of(StationFlow::discharge), reading.of(StationFlow::depth)))
                                .sorted(Comparator.comparingDouble(Point::x))
                                .toList()));
        return chart.build();
    }

    private static OptionalDouble opening(Conditions conditions) {
        return Double.isFinite(conditions.opening()) ? OptionalDouble.of(conditions.opening()) : OptionalDouble.empty();
    }

    private static OptionalDouble efficiency(NetworkFlow flow) {
        return flow.efficiency().stream().map(share -> 100 * share).findFirst();
    }

    private static Datum.Word word(String name) {
        return new Datum.Word(name, Text.literal(name));
    }
}
