package org.cauce.internal.unsteady;

import static org.cauce.internal.unsteady.UnsteadyModule.TEXTS;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cauce.hydraulics.internal.unsteady.Hydrograph;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;

/** How far the answer moves when the spacing and the time step are both halved. */
final class Refinement {
    /** The share of the whole swing of discharge or depth by which a peak may move. */
    private static final double TOLERABLE = 0.02;

    private Refinement() {}

    static void addTo(Report.Builder report, UnsteadyRun coarse, UnsteadyRun fine) {
        if (coarse.stop().isPresent() != fine.stop().isPresent()) {
            report.warn(Warning.Severity.GRAVE, "checkDisagrees");
            return;
        }
        List<Hydrograph> before = coarse.recording().hydrographs();
        List<Hydrograph> after = fine.recording().hydrographs();
        List<Integer> places = IntStream.range(0, before.size())
                .filter(i -> before.subList(0, i).stream()
                        .noneMatch(other -> other.spot().equals(before.get(i).spot())))
                .boxed()
                .sorted(Comparator.<Integer, String>comparing(
                                i -> before.get(i).spot().canal())
                        .thenComparingDouble(i -> before.get(i).at()))
                .toList();
        int samples = Math.min(
                coarse.recording().times().size(), fine.recording().times().size());
        ToDoubleFunction<Integer> depth = i -> rounded(IntStream.range(0, samples)
                .mapToDouble(sample ->
                        Math.abs(after.get(i).depth(sample) - before.get(i).depth(sample)))
                .max()
                .orElseThrow());
        ToDoubleFunction<Integer> discharge =
                i -> rounded(after.get(i).peakDischarge().value()
                        - before.get(i).peakDischarge().value());
        double depthMoved =
                places.stream().mapToDouble(depth).map(Math::abs).max().orElseThrow();
        double dischargeMoved =
                places.stream().mapToDouble(discharge).map(Math::abs).max().orElseThrow();
        report.value("checkDepth", Quantity.DEPTH, depthMoved)
                .value("checkDischarge", Quantity.DISCHARGE, dischargeMoved)
                .headline("checkDepth")
                .keyTable(UnsteadyTables.inCanals(
                                coarse.district(),
                                Table.of(TEXTS, "refinement", places),
                                i -> before.get(i).spot().canal())
                        .number("at", Quantity.CHAINAGE, i -> before.get(i).at())
                        .number("depth", Quantity.DEPTH, depth)
                        .number("peakDischarge", Quantity.DISCHARGE, discharge)
                        .number(
                                "peakTime",
                                Quantity.CLOCK,
                                i -> after.get(i).peakDischarge().time()
                                        - before.get(i).peakDischarge().time())
                        .build());
        double depthSwing = after.stream()
                .mapToDouble(place -> place.peakDepth().value() - place.leastDepth())
                .max()
                .orElseThrow();
        double dischargeSwing = after.stream()
                .mapToDouble(place -> place.peakDischarge().value() - place.discharge(0))
                .max()
                .orElseThrow();
        if (depthMoved > Math.max(0.002, TOLERABLE * depthSwing)
                || dischargeMoved
                        > Math.max(0.002 * fine.inlet().peakDischarge().value(), TOLERABLE * dischargeSwing)) {
            report.warn("gridTooCoarse", Quantity.DEPTH.of(depthMoved), Quantity.DISCHARGE.of(dischargeMoved));
        }
    }

    private static double rounded(double difference) {
        return Math.rint(difference * 1e6) / 1e6 + 0.0;
    }
}
