package org.cauce.internal.backwater;

import static org.cauce.internal.backwater.BackwaterModule.TEXTS;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.steady.BackwaterProfile;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** The same canal with other values of n, side by side. */
record RoughnessTrials(Solved solved, Calibration calibration) {
    private record Tried(double n, Canal canal, BackwaterProfile greatest, OptionalDouble rmsError) {}

    void addTo(Report.Builder report) {
        if (solved.inputs().trials().isEmpty()) {
            return;
        }
        List<Tried> trials = solved.inputs().trials().stream()
                .map(trial -> {
                    Canal canal = solved.canal().with(trial.n(), null, null);
                    return new Tried(trial.n(), canal, solve(canal, solved.greatest()), calibration.rmsError(canal));
                })
                .toList();
        report.keyTable(Table.of(TEXTS, "trials", trials)
                        .number("n", Quantity.MANNING, Tried::n)
                        .number(
                                "level",
                                Quantity.DEPTH,
                                trial -> trial.greatest().at(solved.ratingAt(), StationFlow::level))
                        .optional("rmsError", Quantity.DEPTH, Tried::rmsError)
                        .build())
                .charts(() -> charts(trials));
    }

    private BackwaterProfile solve(Canal canal, int flow) {
        return solved.boundaries().solve(canal, solved.flows().get(flow));
    }

    private List<Chart> charts(List<Tried> trials) {
        int shown = IntStream.range(0, solved.flows().size())
                .boxed()
                .filter(i -> !solved.measured(solved.flows().get(i).discharge()).isEmpty())
                .max(Comparator.comparingDouble(i -> solved.flows().get(i).discharge()))
                .orElse(solved.greatest());
        double discharge = solved.flows().get(shown).discharge();
        Chart.Builder profile = Chart.of(
                TEXTS.get("chart.trialProfiles", Quantity.DISCHARGE.of(discharge)),
                Chart.Axis.of(TEXTS.get("x"), Quantity.CHAINAGE),
                Chart.Axis.of(TEXTS.get("level"), Quantity.DEPTH));
        Chart.Builder rating = RatingFit.axes(TEXTS.get("chart.trialRatings", Quantity.CHAINAGE.of(solved.ratingAt())));
        for (Tried trial : trials) {
            Text label = TEXTS.get("label.n", Quantity.MANNING.of(trial.n()));
            Map<Integer, BackwaterProfile> profiles = new HashMap<>(Map.of(solved.greatest(), trial.greatest()));
            Function<Integer, BackwaterProfile> of =
                    flow -> profiles.computeIfAbsent(flow, unsolved -> solve(trial.canal(), unsolved));
            profile.series(
                    label,
                    Ink.NEXT,
                    Chart.Style.LINE,
                    of.apply(shown).path().stream()
                            .map(flow -> new Point(flow.x(), flow.level()))
                            .toList());
            rating.series(
                    label,
                    Ink.NEXT,
                    Chart.Style.LINE,
                    solved.rated().stream()
                            .map(of)
                            .map(one -> new Point(one.discharge(), one.at(solved.ratingAt(), StationFlow::level)))
                            .toList());
        }
        profile.series(TEXTS.get("measured"), Ink.STRUCTURE, Chart.Style.POINTS, solved.measured(discharge));
        rating.series(TEXTS.get("measured"), Ink.STRUCTURE, Chart.Style.POINTS, solved.measuredRating());
        return solved.rated().size() > 1 ? List.of(rating.build(), profile.build()) : List.of(profile.build());
    }
}
