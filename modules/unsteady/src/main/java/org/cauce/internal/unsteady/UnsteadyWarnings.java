package org.cauce.internal.unsteady;

import static org.cauce.internal.unsteady.UnsteadyModule.TEXTS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.canal.Outlet;
import org.cauce.hydraulics.internal.unsteady.Extremes;
import org.cauce.hydraulics.internal.unsteady.Places;
import org.cauce.hydraulics.internal.unsteady.Simulation;
import org.cauce.hydraulics.internal.volumes.NetworkRun;
import org.cauce.platform.internal.canal.CanalWarnings;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.SectionWarnings;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** What to know before trusting a run. */
final class UnsteadyWarnings {
    private static final double NEAR_CRITICAL = 0.85;
    private static final int MOST_NAMED = 4;

    private UnsteadyWarnings() {}

    static void addTo(Report.Builder report, UnsteadyRun run) {
        report.warn(run.notes());
        run.simulation().ifPresent(simulation -> ofBox(report, run, simulation));
        run.network().ifPresent(network -> ofVolumes(report, run, network));
        run.tightest().filter(node -> run.freeboard(node) < 0).ifPresent(node -> overtopping(report, run, node));
        Map<Section, List<Integer>> nodes = run.recording().places().shown().stream()
                .filter(node -> run.simulation().isPresent()
                        || (run.recording().places().get(node).marked()
                                && run.envelope().highest(node)
                                        > 0.01 * run.place(node).section().height()))
                .collect(Collectors.groupingBy(
                        node -> run.place(node).section(), LinkedHashMap::new, Collectors.toList()));
        Map<String, Warning> first = new LinkedHashMap<>();
        nodes.forEach((section, some) -> SectionWarnings.inside(
                        section,
                        DoubleStream.of(
                                        some.stream()
                                                .mapToDouble(run.envelope()::lowest)
                                                .min()
                                                .orElseThrow(),
                                        some.stream()
                                                .mapToDouble(run.envelope()::highest)
                                                .max()
                                                .orElseThrow())
                                .filter(depth -> run.simulation().isPresent() || depth > 0.01 * section.height()))
                .forEach(warning -> first.putIfAbsent(warning.code(), warning)));
        report.warn(List.copyOf(first.values()));
    }

    /** The first few of a list, and how many more there are. */
    static Text some(List<Text> all) {
        Text named = Text.join("; ", all.subList(0, Math.min(MOST_NAMED, all.size())));
        return all.size() > MOST_NAMED ? TEXTS.get("andMore", named, all.size() - MOST_NAMED) : named;
    }

    /** A canal that starts dry, or drains, must pass under any rating. */
    static void ofRating(Report.Builder report, Outlet.Rating rating, UnsteadyRun run, String canal) {
        List<Integer> shown = run.recording().places().shown();
        int tail = IntStream.range(0, shown.size())
                .filter(i -> run.place(shown.get(i)).canal().equals(canal))
                .max()
                .orElseThrow();
        DoubleStream.concat(
                        canal.equals(run.scenario().named())
                                ? DoubleStream.of(run.outlet().peakDischarge().value())
                                : DoubleStream.empty(),
                        run.recording().frames().stream().mapToDouble(frame -> frame.discharge(tail)))
                .filter(discharge -> !run.scenario().dry() || discharge > rating.least())
                .mapToObj(discharge -> CanalWarnings.beyond(rating, discharge))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .ifPresent(report::warn);
    }

    private static void overtopping(Report.Builder report, UnsteadyRun run, int worst) {
        List<Integer> over = IntStream.range(0, run.recording().places().size())
                .filter(node -> run.freeboard(node) < 0 && run.hasBanks(node))
                .boxed()
                .toList();
        int first = over.stream()
                .min(Comparator.comparingDouble(
                        node -> run.envelope().overAt(node).orElse(0)))
                .orElseThrow();
        List<Text> extents = new ArrayList<>();
        for (int start = 0, end = 0; end < over.size(); end++) {
            Places.Place last = run.place(over.get(end));
            if (end + 1 == over.size()
                    || over.get(end + 1) != over.get(end) + 1
                    || !run.place(over.get(end + 1)).canal().equals(last.canal())) {
                extents.add(run.district()
                        .in(
                                last.canal(),
                                TEXTS.get(
                                        "between",
                                        Quantity.CHAINAGE.of(Math.rint(
                                                run.place(over.get(start)).x())),
                                        Quantity.CHAINAGE.of(Math.rint(last.x())))));
                start = end + 1;
            }
        }
        double time = run.envelope().overAt(first).orElse(0);
        Text course = Text.join(
                " ",
                Stream.concat(
                                over.size() > 1
                                        ? Stream.of(TEXTS.get("overBanks.extent", some(extents)))
                                        : Stream.empty(),
                                Stream.of(TEXTS.get("firstOver", when(run, first, time))))
                        .toList());
        report.warn(List.of(CanalWarnings.overtopping(
                        -run.freeboard(worst), when(run, worst, run.envelope().highestAt(worst)), course)))
                .value("overtoppingTime", Quantity.CLOCK, time)
                .value("overtoppingAt", Quantity.CHAINAGE, run.place(first).x());
    }

    private static void ofVolumes(Report.Builder report, UnsteadyRun run, NetworkRun network) {
        network.unsolved()
                .ifPresent(event ->
                        report.warn(Warning.Severity.GRAVE, "stepUnsolved", when(run, event.node(), event.time())));
        network.restless().ifPresent(node -> report.warn("restlessStart", run.where(node)));
        IntStream.range(0, run.recording().places().size())
                .filter(node -> run.place(node).section().closed()
                        && run.envelope().overAt(node).isPresent())
                .boxed()
                .min(Comparator.comparingDouble(
                        node -> run.envelope().overAt(node).orElseThrow()))
                .ifPresent(node -> report.warn(
                        "conduitFills",
                        when(run, node, run.envelope().overAt(node).orElseThrow())));
    }

    private static void ofBox(Report.Builder report, UnsteadyRun run, Simulation simulation) {
        double head = run.scenario().canal().first().x();
        Extremes extremes = simulation.extremes();
        simulation
                .stop()
                .ifPresent(stop -> report.stoppedEarly(
                        Datum.of(TEXTS, "warning", stop.cause()).code(),
                        Quantity.CHAINAGE.of(head + stop.x()),
                        Quantity.CLOCK.of(stop.time())));
        BiConsumer<String, Optional<Extremes.Event>> warn = (code, event) -> event.ifPresent(
                first -> report.warn(code, Quantity.CHAINAGE.of(head + first.x()), Quantity.CLOCK.of(first.time())));
        warn.accept("oscillates", extremes.oscillation());
        warn.accept("flowReverses", extremes.reversal());
        warn.accept("gateClear", extremes.clearGate());
        if (extremes.froude() > NEAR_CRITICAL && simulation.stop().isEmpty()) {
            report.warn("nearCritical", Quantity.NUMBER.of(extremes.froude()));
        }
    }

    private static Text when(UnsteadyRun run, int node, double time) {
        return TEXTS.get("placeWhen", run.where(node), Quantity.CLOCK.of(time > 600 ? Math.rint(time) : time));
    }
}
