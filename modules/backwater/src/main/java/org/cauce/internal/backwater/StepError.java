package org.cauce.internal.backwater;

import static org.cauce.internal.backwater.BackwaterModule.TEXTS;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cauce.hydraulics.internal.steady.BackwaterProfile;
import org.cauce.hydraulics.internal.steady.Station;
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
    private record Miss(StationFlow flow, double error, double tolerance) {
        double size() {
            return Math.abs(error);
        }
    }

    private StepError() {}

    static void addTo(Report.Builder report, Solved solved) {
        List<List<Miss>> flows = IntStream.range(0, solved.flows().size())
                .filter(i -> solved.profiles().get(i).doubtful())
                .parallel()
                .mapToObj(i -> misses(
                        solved.profiles().get(i),
                        solved.boundaries()
                                .integrate(solved.canal(), solved.flows().get(i))))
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
                                    Quantity.CHAINAGE.of(worst.flow().x()),
                                    Quantity.DISCHARGE.of(worst.flow().curve().discharge()),
                                    Quantity.LENGTH.of(Starters.round(worst.size())),
                                    TEXTS.get(worst.error() > 0 ? "tooHigh" : "tooLow"))
                            .offer(Edit.of(TEXTS.get("offer.spacing", Quantity.DISTANCE.of(spacing)))
                                    .set("spacing", spacing));
                });
    }

    private static List<Miss> misses(BackwaterProfile stepped, BackwaterProfile integrated) {
        return IntStream.range(0, stepped.stations().size())
                .mapToObj(i -> {
                    StationFlow flow = stepped.stations().get(i);
                    StationFlow exact = integrated.stations().get(i);
                    return new Miss(flow, flow.level() - exact.level(), Math.min(METRES, SHARE * exact.depth()));
                })
                .toList();
    }

    /** A round spacing that cuts each step over which the error changes by a good part of what is tolerated. */
    private static double spacing(List<List<Miss>> flows, Solved solved) {
        double shortest = solved.canal().length();
        for (List<Miss> misses : flows) {
            for (int i = 1; i < misses.size(); i++) {
                Station from = misses.get(i - 1).flow().station();
                Station to = misses.get(i).flow().station();
                boolean whole = from.isGiven() && to.isGiven() && !from.sharesSectionWith(to);
                if (whole
                        && Math.abs(misses.get(i).error() - misses.get(i - 1).error())
                                > misses.get(i).tolerance() / 10) {
                    shortest = Math.min(shortest, to.x() - from.x());
                }
            }
        }
        int most =
                Math.min(MOST_OFFERED, Canal.MOST_LEVELS / (2 * solved.flows().size()));
        return Math.max(Starters.step(shortest, 4), Starters.step(solved.canal().length(), most));
    }
}
