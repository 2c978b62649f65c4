package org.cauce.internal.unsteady;

import static org.cauce.internal.unsteady.UnsteadyModule.TEXTS;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.unsteady.Extremes;
import org.cauce.hydraulics.internal.unsteady.Simulation;
import org.cauce.platform.internal.canal.CanalWarnings;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.SectionWarnings;
import org.cauce.platform.text.Quantity;

/** What to know before trusting a run. */
final class UnsteadyWarnings {
    private static final double NEAR_CRITICAL = 0.85;

    private UnsteadyWarnings() {}

    static void addTo(Report.Builder report, UnsteadyRun run) {
        Simulation simulation = run.simulation();
        Extremes extremes = simulation.extremes();
        simulation
                .stop()
                .ifPresent(stop -> report.stoppedEarly(
                        Datum.of(TEXTS, "warning", stop.cause()).code(),
                        Quantity.CHAINAGE.of(stop.x()),
                        Quantity.CLOCK.of(stop.time())));
        int tightest = run.tightestNode();
        if (run.freeboard(tightest) < 0) {
            report.warn(List.of(CanalWarnings.overtopping(
                    -run.freeboard(tightest),
                    TEXTS.get(
                            "placeWhen",
                            Quantity.CHAINAGE.of(simulation.grid().x(tightest)),
                            Quantity.CLOCK.of(extremes.highestAt(tightest))),
                    Optional.empty())));
        }
        warn(report, "oscillates", extremes.oscillation());
        warn(report, "flowReverses", extremes.reversal());
        warn(report, "gateClear", extremes.clearGate());
        if (extremes.froude() > NEAR_CRITICAL && simulation.stop().isEmpty()) {
            report.warn("nearCritical", Quantity.NUMBER.of(extremes.froude()));
        }
        if (run.inputs().downstream().type() == UnsteadyInputs.Outlet.EXTRAPOLATED && !run.isSteady()) {
            report.warn("extrapolated");
        }
        rating(report, run);
        Map<Section, List<Integer>> nodes = simulation.shownNodes().stream()
                .collect(Collectors.groupingBy(simulation.grid()::section, LinkedHashMap::new, Collectors.toList()));
        nodes.forEach((section, some) -> report.warn(SectionWarnings.inside(
                section,
                DoubleStream.of(
                        some.stream().mapToDouble(extremes::lowest).min().orElseThrow(),
                        some.stream().mapToDouble(extremes::highest).max().orElseThrow()))));
    }

    private static void rating(Report.Builder report, UnsteadyRun run) {
        List<UnsteadyInputs.RatingPoint> points = run.inputs().downstream().rating();
        if (points.isEmpty()) {
            return;
        }
        double first = points.get(0).discharge();
        double last = points.get(points.size() - 1).discharge();
        DoubleStream.concat(
                        DoubleStream.of(run.outlet().peakDischarge().value()),
                        IntStream.range(0, run.simulation().times().size()).mapToDouble(run.outlet()::discharge))
                .filter(discharge -> discharge < first - 1e-6 * last || discharge > last * (1 + 1e-6))
                .findFirst()
                .ifPresent(discharge -> report.warn(
                        "beyondRating",
                        Quantity.DISCHARGE.of(first),
                        Quantity.DISCHARGE.of(last),
                        Quantity.DISCHARGE.of(discharge)));
    }

    private static void warn(Report.Builder report, String code, Optional<Extremes.Event> event) {
        event.ifPresent(first -> report.warn(code, Quantity.CHAINAGE.of(first.x()), Quantity.CLOCK.of(first.time())));
    }
}
