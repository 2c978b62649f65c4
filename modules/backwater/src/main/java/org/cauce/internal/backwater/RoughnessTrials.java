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
import org.cauce.hydraulics.internal.steady.NetworkFlow;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** The same canal with other values of n, side by side. */
record RoughnessTrials(SolvedFlows solved, LevelCalibration calibration) {
    private record Tried(double n, SteadyCanal canal, NetworkFlow greatest, OptionalDouble rmsError) {}

    void addTo(Report.Builder report) {
        if (solved.options().trials().isEmpty()) {
            return;
        }
        List<Tried> trials = solved.options().trials().stream()
                .map(trial -> {
                    SteadyCanal canal = solved.canal().with(trial.n(), null, null);
                    return new Tried(trial.n(), canal, solve(canal, solved.greatest()), calibration.rmsError(canal));
                })
                .toList();
        report.keyTable(Table.of(TEXTS, "trials", trials)
                        .number("n", Quantity.MANNING, Tried::n)
                        .number(
                                "level",
                                Quantity.DEPTH,
                                trial -> solved.rated(trial.greatest()).y())
                        .optional("rmsError", Quantity.DEPTH, Tried::rmsError)
                        .build())
                .charts(() -> charts(trials));
    }

    private NetworkFlow solve(SteadyCanal canal, int flow) {
        return canal.solve(solved.cases().get(flow));
    }

    private List<Chart> charts(List<Tried> trials) {
        int shown = IntStream.range(0, solved.flows().size())
                .boxed()
                .filter(i -> !solved.measured(solved.flows().get(i).inflow()).isEmpty())
                .max(Comparator.comparingDouble(i -> solved.flows().get(i).inflow()))
                .orElse(solved.greatest());
        double discharge = solved.flows().get(shown).inflow();
        Chart.Builder profile = Chart.of(
                TEXTS.get("chart.trialProfiles", Quantity.DISCHARGE.of(discharge)),
                Chart.Axis.of(TEXTS.get("x"), Quantity.CHAINAGE),
                Chart.Axis.of(TEXTS.get("level"), Quantity.DEPTH));
        Chart.Builder rating = RatingFit.axes(TEXTS.get("chart.trialRatings", Quantity.CHAINAGE.of(solved.ratingAt())));
        for (Tried trial : trials) {
            Text label = TEXTS.get("label.n", Quantity.MANNING.of(trial.n()));
            Map<Integer, NetworkFlow> profiles = new HashMap<>(Map.of(solved.greatest(), trial.greatest()));
            Function<Integer, NetworkFlow> of =
                    flow -> profiles.computeIfAbsent(flow, unsolved -> solve(trial.canal(), unsolved));
            profile.series(
                    label,
                    Ink.NEXT,
                    Chart.Style.LINE,
                    of.apply(shown).canal(solved.canal().named()).path().stream()
                            .map(flow -> new Point(flow.chainage(), flow.level()))
                            .toList());
            rating.series(
                    label,
                    Ink.NEXT,
                    Chart.Style.LINE,
                    solved.rated().stream().map(of).map(solved::rated).toList());
        }
        profile.series(TEXTS.get("measured"), Ink.STRUCTURE, Chart.Style.POINTS, solved.measured(discharge));
        rating.series(TEXTS.get("measured"), Ink.STRUCTURE, Chart.Style.POINTS, solved.measuredRating());
        return solved.rated().size() > 1 ? List.of(rating.build(), profile.build()) : List.of(profile.build());
    }
}
