package org.cauce.internal.backwater;

import static org.cauce.internal.backwater.BackwaterModule.TEXTS;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.steady.CanalProfile;
import org.cauce.hydraulics.internal.steady.NetworkFlow;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.cauce.platform.Starters;
import org.cauce.platform.report.Edit;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;

/** How far the single steps between different sections put the levels from those that interpolation would give. */
final class StepError {
    /** An error matters once it is over this share of the depth, or over this many metres. */
    private static final double SHARE = 0.02;

    private static final double METRES = 0.03;

    /** The spacing that is offered gives no more stations than this. */
    private static final int MOST_OFFERED = 2000;

    /** @param error the level less the integrated one */
    private record Miss(double inflow, String canal, StationFlow flow, double error, double tolerance) {
        double size() {
            return Math.abs(error);
        }
    }

    private StepError() {}

    static void addTo(Report.Builder report, SolvedFlows solved) {
        List<List<Miss>> flows = IntStream.range(0, solved.flows().size())
                .filter(i -> solved.flows().get(i).canals().stream().anyMatch(CanalProfile::doubtful))
                .parallel()
                .boxed()
                .flatMap(i -> misses(
                        solved.flows().get(i),
                        solved.canal()
                                .solve(
                                        solved.canal().solver(solved.cases().get(i), true),
                                        solved.cases().get(i))))
                .toList();
        List<Miss> all = flows.stream().flatMap(List::stream).toList();
        report.value(
                "stepError",
                Quantity.DEPTH,
                all.stream().mapToDouble(Miss::size).max().orElse(0));
        all.stream()
                .filter(miss -> miss.size() > miss.tolerance())
                .max(Comparator.comparingDouble(Miss::size))
                .ifPresent(worst -> {
                    double spacing = spacing(flows, solved);
                    report.warn(
                                    worst.size() > 5 * worst.tolerance()
                                            ? Warning.Severity.GRAVE
                                            : Warning.Severity.CAUTION,
                                    "stationsFarApart",
                                    solved.district()
                                            .place(worst.canal(), worst.flow().chainage()),
                                    Quantity.DISCHARGE.of(worst.inflow()),
                                    Quantity.LENGTH.of(Starters.round(worst.size())),
                                    TEXTS.get(worst.error() > 0 ? "tooHigh" : "tooLow"))
                            .offer(Edit.of(TEXTS.get("offer.spacing", Quantity.DISTANCE.of(spacing)))
                                    .set("spacing", spacing));
                });
    }

    private static Stream<List<Miss>> misses(NetworkFlow stepped, NetworkFlow integrated) {
        return IntStream.range(0, stepped.canals().size())
                .mapToObj(i -> misses(
                        stepped.inflow(),
                        stepped.canals().get(i),
                        integrated.canals().get(i)));
    }

    private static List<Miss> misses(double inflow, CanalProfile stepped, CanalProfile integrated) {
        return IntStream.range(0, stepped.stations().size())
                .mapToObj(i -> {
                    StationFlow flow = stepped.stations().get(i);
                    StationFlow exact = integrated.stations().get(i);
                    return new Miss(
                            inflow,
                            stepped.canal().id(),
                            flow,
                            flow.level() - exact.level(),
                            Math.min(METRES, SHARE * exact.depth()));
                })
                .toList();
    }

    /** A round spacing that cuts each step over which the error changes by a good part of what is tolerated. */
    private static double spacing(List<List<Miss>> flows, SolvedFlows solved) {
        double length = solved.canal().network().canals().stream()
                .mapToDouble(Canal::length)
                .sum();
        double shortest = length;
        for (List<Miss> misses : flows) {
            for (int i = 1; i < misses.size(); i++) {
                Station from = misses.get(i - 1).flow().station();
                Station to = misses.get(i).flow().station();
                boolean whole = from.isGiven()
                        && to.isGiven()
                        && from.stretch().number() == to.stretch().number()
                        && !from.sharesSectionWith(to);
                if (whole
                        && Math.abs(misses.get(i).error() - misses.get(i - 1).error())
                                > misses.get(i).tolerance() / 10) {
                    shortest = Math.min(shortest, to.x() - from.x());
                }
            }
        }
        int most = Math.min(
                MOST_OFFERED, SteadyCanal.MOST_LEVELS / (2 * solved.flows().size()));
        return Math.max(Starters.step(shortest, 4), Starters.step(length, most));
    }
}
