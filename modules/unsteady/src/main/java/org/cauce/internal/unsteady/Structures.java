package org.cauce.internal.unsteady;

import static java.util.Objects.requireNonNull;
import static org.cauce.internal.unsteady.UnsteadyModule.TEXTS;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.canal.Junction;
import org.cauce.hydraulics.internal.unsteady.Places;
import org.cauce.hydraulics.internal.unsteady.Series;
import org.cauce.hydraulics.internal.volumes.NetworkRun;
import org.cauce.hydraulics.internal.volumes.SiteLog;
import org.cauce.hydraulics.structure.FlowState;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.StructureSketch;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** The structures of the project's canals through a run: what they passed, how their gates moved, and their laws' warnings. */
record Structures(UnsteadyRun run, NetworkRun network) {
    private static final int MOST_LINES = 12;
    private static final int MOST_APART = 3;

    /** A front runs fast over a dry bed. Fast water at a site matters once it lasts this share of the run. */
    private static final double LASTING = 0.1;

    static Datum.Word name(String site) {
        return new Datum.Word(site, Text.literal(site));
    }

    void addTo(Report.Builder report) {

        report.detailTable(UnsteadyTables.listed(report, run.district(), table()));

        List<SiteLog> gates = network.structures().stream()
                .filter(log -> log.opening().filter(opening -> moves(opening)).isPresent())
                .toList();
        if (!gates.isEmpty()) {
            addOpenings(report, gates);
        }
        warn(report);
    }

    private boolean moves(Series opening) {
        return IntStream.range(0, run.recording().times().size())
                .anyMatch(sample -> Math.abs(opening.at(sample) - opening.at(0)) > 1e-4);
    }

    private Table table() {
        Map<SiteLog, SiteLog.Moment> ends = network.structures().stream()
                .collect(Collectors.toMap(log -> log, log -> log.latest().orElseThrow()));
        Function<SiteLog, SiteLog.Moment> end = log -> requireNonNull(ends.get(log));
        return UnsteadyTables.inCanals(
                        run.district(),
                        Table.of(TEXTS, "structures", network.structures()).word("site", log -> name(log.id())),
                        log -> run.district().site(log.id()).canal())
                .number(
                        "peakDischarge",
                        Quantity.DISCHARGE,
                        log -> log.delivery().greatest())
                .number(
                        "finalDischarge",
                        Quantity.DISCHARGE,
                        log -> log.discharge().last())
                .number(
                        "finalDepth",
                        Quantity.DEPTH,
                        log -> end.apply(log).conditions().upstream().depth())
                .optional(
                        "finalOpening",
                        Quantity.LENGTH,
                        log -> DoubleStream.of(end.apply(log).conditions().opening())
                                .filter(Double::isFinite)
                                .findFirst())
                .word(
                        "state",
                        log -> StructureSketch.state(end.apply(log).passage().state()))
                .optional(
                        "gain",
                        Quantity.NUMBER,
                        log -> log.regulator().stream()
                                .mapToDouble(regulator -> regulator.tuning().gain())
                                .findFirst())
                .optional(
                        "resetTime",
                        Quantity.CLOCK,
                        log -> log.regulator().stream()
                                .mapToDouble(regulator -> regulator.tuning().resetTime())
                                .findFirst())
                .build();
    }

    private void addOpenings(Report.Builder report, List<SiteLog> gates) {
        Table.Builder<Integer> builder = UnsteadyViews.throughTime(run, "openings");
        for (int i = 0; i < gates.size(); i++) {
            SiteLog log = gates.get(i);
            builder.column(
                            "opening" + (i + 1),
                            TEXTS.get("openingOf", log.id()),
                            Quantity.LENGTH,
                            sample -> Datum.of(log.opening().orElseThrow().at(sample), Quantity.LENGTH))
                    .column(
                            "depth" + (i + 1),
                            TEXTS.get("depthOf", log.id()),
                            Quantity.DEPTH,
                            sample -> Datum.of(log.depth().orElseThrow().at(sample), Quantity.DEPTH));
        }
        Table table = builder.build();
        Function<String, List<Table.Column>> columns =
                name -> IntStream.rangeClosed(1, Math.min(MOST_LINES, gates.size()))
                        .mapToObj(i -> table.column(name + i))
                        .toList();
        report.detailTable(table)
                .chart(() -> UnsteadyViews.chart("openings", "opening", table, columns.apply("opening")))
                .chart(() -> UnsteadyViews.chart("gateDepths", "depth", table, columns.apply("depth")));
    }

    /** A law is judged at its greatest discharge and at the end, and not while a trickle first wets it. */
    private void warn(Report.Builder report) {
        List<SiteLog> all = Stream.concat(network.structures().stream(), network.turnouts().stream())
                .toList();
        Map<String, Map<String, Warning>> byCode = new LinkedHashMap<>();
        for (SiteLog log : all) {
            run.district()
                    .site(log.id())
                    .design()
                    .ifPresent(design -> Stream.of(log.fullest(), log.latest())
                            .flatMap(Optional::stream)
                            .filter(moment -> Math.abs(moment.passage().discharge())
                                    > Math.max(1e-6, 0.1 * log.delivery().greatest()))
                            .flatMap(moment -> new StructureSketch(design, moment.conditions(), moment.passage())
                                            .warnings(TEXTS.get(
                                                    "placeWhen",
                                                    TEXTS.get("quoted", log.id()),
                                                    Quantity.CLOCK.of(Math.rint(moment.time()))))
                                            .stream())
                            .forEach(warning -> byCode.computeIfAbsent(warning.code(), code -> new LinkedHashMap<>())
                                    .putIfAbsent(log.id(), warning)));
        }
        byCode.values().forEach(bySite -> report.warn(once(bySite)));
        List<Text> clear = network.structures().stream()
                .filter(log -> log.regulator().isEmpty()
                        && log.opening().filter(opening -> !moves(opening)).isPresent())
                .filter(log -> log.fullest()
                        .filter(moment -> Double.isFinite(moment.conditions().opening())
                                && moment.passage().state() == FlowState.CLEAR)
                        .isPresent())
                .map(log -> TEXTS.get("quoted", log.id()))
                .toList();
        if (!clear.isEmpty()) {
            report.warn(Warning.Severity.NOTE, "gateOutOfWater", UnsteadyWarnings.some(clear));
        }
        List<Text> struck = Stream.concat(
                        all.stream()
                                .filter(log ->
                                        log.struck() > LASTING * run.scenario().duration()
                                                && run.district()
                                                        .site(log.id())
                                                        .design()
                                                        .isPresent())
                                .map(log -> TEXTS.get("quoted", log.id())),
                        run.district().network().canals().stream()
                                .filter(canal -> Stream.concat(canal.from().stream(), canal.to().stream())
                                        .anyMatch(this::endsFast))
                                .map(canal ->
                                        TEXTS.get("junctionOf", run.district().name(canal.id()))))
                .toList();
        if (!struck.isEmpty()) {
            report.warn(Warning.Severity.GRAVE, "siteInFastFlow", UnsteadyWarnings.some(struck));
        }
    }

    /** A warning that many sites share is told for the first, with the names of the others. */
    private static List<Warning> once(Map<String, Warning> bySite) {
        if (bySite.size() <= MOST_APART) {
            return List.copyOf(bySite.values());
        }
        Warning first = bySite.values().iterator().next();
        Text others = UnsteadyWarnings.some(bySite.keySet().stream()
                .skip(1)
                .map(site -> TEXTS.get("quoted", site))
                .toList());
        return List.of(new Warning(first.code(), TEXTS.get("alsoAt", first.message(), others), first.severity()));
    }

    /** Whether the water that comes to a junction is supercritical at the end of the run. */
    private boolean endsFast(Junction junction) {
        int node = run.recording().places().nodeAt(new Places.Spot(junction.canal(), junction.at())) - 1;
        if (node < 0 || !run.place(node).canal().equals(junction.canal())) {
            return false;
        }
        Section section = run.place(node).section();
        double depth = run.recording().finalDepth(node);
        return depth > section.height() / 50
                && section.at(depth)
                                .conventionalFroude(
                                        run.recording().finalDischarge(node),
                                        run.district().network().gravity())
                        > 1.1;
    }
}
