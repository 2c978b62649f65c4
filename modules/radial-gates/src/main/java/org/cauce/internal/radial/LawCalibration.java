package org.cauce.internal.radial;

import static java.util.Objects.requireNonNull;
import static org.cauce.internal.radial.RadialGateModule.TEXTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.gate.RadialLaw;
import org.cauce.platform.Starters;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.Calibration;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Edit;
import org.cauce.platform.report.Fitted;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** The errors of each law against the measurements, and the fit of its chosen parameters. */
final class LawCalibration {
    /** In percent: about twice the error of a good field gauging. */
    private static final double POOR_ERROR = 10;

    /** A law as the study gives it and as it was fitted. Errors are in percent; there are none left out where too few points would remain. */
    private record Result(RadialLaw fitted, List<Double> before, List<Double> after, List<Double> leftOut) {}

    private final Site site;
    private final List<Measured> points;
    private final StudyContext context;
    private final List<Laws.Parameter> chosen;
    private final Map<Laws.Parameter, Fitted> estimates = new HashMap<>();
    private final Map<RadialGateInputs.Law, Result> results = new EnumMap<>(RadialGateInputs.Law.class);
    private boolean settled = true;

    LawCalibration(Site site, List<Measured> points, StudyContext context) {
        this.site = site;
        this.points = points;
        this.context = context;
        RadialGateInputs.Calibrate asked = site.inputs().calibrate();
        this.chosen = asked == null
                ? List.of()
                : Arrays.stream(asked.parameters().split(" "))
                        .flatMap(name -> Laws.PARAMETERS.stream()
                                .filter(parameter -> parameter.name().equals(name)))
                        .toList();
        for (Laws.Parameter parameter : chosen) {
            if (!site.laws().containsKey(parameter.law())) {
                throw StudyException.of(
                        TEXTS,
                        "parameterOfOtherLaw",
                        "calibrate.parameters",
                        parameter.word(),
                        Datum.of(TEXTS, "law", parameter.law()));
            }
            if (of(parameter.law()).size() > points.size()) {
                throw StudyException.of(
                        TEXTS,
                        "tooFewMeasurements",
                        "measurement",
                        of(parameter.law()).size(),
                        points.size());
            }
        }
        site.laws().forEach((name, law) -> results.put(name, calibrate(law, of(name))));
    }

    /** The laws that were fitted; none if the fit failed. */
    Map<RadialGateInputs.Law, RadialLaw> laws() {
        Map<RadialGateInputs.Law, RadialLaw> laws = new EnumMap<>(RadialGateInputs.Law.class);
        if (Fitted.isUsable(fitted(), settled)) {
            chosen.forEach(parameter -> laws.put(
                    parameter.law(),
                    requireNonNull(results.get(parameter.law())).fitted()));
        }
        return laws;
    }

    private List<Fitted> fitted() {
        return chosen.stream()
                .map(parameter -> requireNonNull(estimates.get(parameter)))
                .toList();
    }

    void addTo(Report.Builder report) {
        Result main = requireNonNull(results.get(site.law()));
        report.value("meanAbsolutePercentError", Quantity.PERCENT, mean(main.after().stream()));
        if (!chosen.isEmpty()) {
            report.value("errorBeforeFit", Quantity.PERCENT, mean(main.before().stream()))
                    .value("leaveOneOutError", Quantity.PERCENT, mean(main.leftOut().stream()));
        }
        List<Fitted> fitted = fitted();
        boolean trusted = new Calibration(fitted, settled).addTo(report, points.size());
        boolean inUse = Fitted.isUsable(fitted, settled);
        if (!points.isEmpty()) {
            // The error of the law that gave the figures beside it.
            report.headline(
                    TEXTS.get(laws().containsKey(site.law()) ? "fittedError" : "meanAbsolutePercentError"),
                    Datum.of(mean((inUse ? main.after() : main.before()).stream()), Quantity.PERCENT));
        }
        double error = mean((inUse ? main.after() : main.before()).stream()).orElse(0);
        if (error > POOR_ERROR / 2) {
            report.warn(
                    error > POOR_ERROR ? Warning.Severity.GRAVE : Warning.Severity.CAUTION,
                    "poorAgreement",
                    Quantity.PERCENT.of(Math.rint(error)));
        }

        if (!chosen.isEmpty() && of(site.law()).isEmpty()) {
            report.warn(
                    "otherLawFitted",
                    Datum.of(TEXTS, "law", site.law()),
                    Datum.of(TEXTS, "law", chosen.get(0).law()));
        }
        if (trusted
                && fitted.stream()
                        .anyMatch(row -> Math.abs(row.value() - row.start()) > 2e-3 * Math.abs(row.start()))) {
            report.offer(adoption());
        }
        if (!points.isEmpty()) {
            report.keyTable(byOpening()).keyTable(byPoint(main)).chart(() -> chart());
        }
    }

    private List<Laws.Parameter> of(RadialGateInputs.Law law) {
        return chosen.stream().filter(parameter -> parameter.law() == law).toList();
    }

    private Result calibrate(RadialLaw law, List<Laws.Parameter> free) {
        if (free.isEmpty()) {
            return new Result(law, errors(law), errors(law), List.of());
        }
        Calibration fit = fit(law, free, points);
        settled &= fit.settled();
        IntStream.range(0, free.size())
                .forEach(i -> estimates.put(free.get(i), fit.fitted().get(i)));
        RadialLaw fitted = with(law, free, fit.values());
        List<Double> leftOut = new ArrayList<>();
        for (int i = 0; i < points.size() && points.size() > free.size(); i++) {
            context.progress((double) i / points.size());
            List<Measured> rest = new ArrayList<>(points);
            // From the law as given: the full fit would remember a point that alone fixes a parameter.
            leftOut.add(100
                    * rest.remove(i).error(with(law, free, fit(law, free, rest).values())));
        }
        return new Result(fitted, errors(law), errors(fitted), leftOut);
    }

    private static Calibration fit(RadialLaw law, List<Laws.Parameter> free, List<Measured> used) {
        return Calibration.fit(
                free.stream()
                        .map(parameter -> new Calibration.Parameter(
                                parameter.word(),
                                law.parameters().get(parameter.index()),
                                parameter.low(),
                                parameter.high()))
                        .toList(),
                values -> {
                    RadialLaw trial = with(law, free, values);
                    return used.stream()
                            .mapToDouble(point -> point.error(trial))
                            .toArray();
                });
    }

    private static RadialLaw with(RadialLaw law, List<Laws.Parameter> free, double[] values) {
        List<Double> all = new ArrayList<>(law.parameters());
        IntStream.range(0, values.length).forEach(i -> all.set(free.get(i).index(), values[i]));
        return law.with(all);
    }

    private List<Double> errors(RadialLaw law) {
        return points.stream().map(point -> 100 * point.error(law)).toList();
    }

    private Edit adoption() {
        Edit edit = Edit.of(TEXTS.get("adopt"));
        for (Laws.Parameter parameter : chosen) {
            edit = edit.set(
                    parameter.field(),
                    Starters.round(requireNonNull(estimates.get(parameter)).value(), 5));
        }
        return edit;
    }

    private Table byOpening() {
        record Row(RadialGateInputs.Law law, Result result, OptionalDouble opening, List<Integer> points) {
            OptionalDouble error(List<Double> errors) {
                return mean(points.stream().filter(i -> i < errors.size()).map(errors::get));
            }
        }
        List<Integer> all = IntStream.range(0, points.size()).boxed().toList();
        List<Row> rows = new ArrayList<>();
        results.forEach((law, result) -> {
            all.stream()
                    .collect(Collectors.groupingBy(
                            i -> points.get(i).setting().opening(), TreeMap::new, Collectors.toList()))
                    .forEach((opening, some) -> rows.add(
                            new Row(law, result, OptionalDouble.of(site.scale().length(opening)), some)));
            rows.add(new Row(law, result, OptionalDouble.empty(), all));
        });
        Table.Builder<Row> table = Table.of(TEXTS, "errors", rows)
                .choice("law", Row::law)
                .optional("opening", Quantity.LENGTH, Row::opening)
                .number("points", Quantity.COUNT, row -> row.points().size())
                .optional(
                        "given", Quantity.PERCENT, row -> row.error(row.result().before()));
        if (!chosen.isEmpty()) {
            table.optional(
                            "fitted",
                            Quantity.PERCENT,
                            row -> row.error(row.result().after()))
                    .optional(
                            "leftOut",
                            Quantity.PERCENT,
                            row -> row.error(row.result().leftOut()));
        }
        return table.build();
    }

    private Table byPoint(Result result) {
        Scale scale = site.scale();
        Table.Builder<Integer> table = Table.of(
                        TEXTS,
                        "measurements",
                        IntStream.range(0, points.size()).boxed().toList())
                .number(
                        "opening",
                        Quantity.LENGTH,
                        i -> scale.length(points.get(i).setting().opening()))
                .number(
                        "upstreamLevel",
                        Quantity.DEPTH,
                        i -> scale.level(points.get(i).upstreamDepth()))
                .number(
                        "measured",
                        Quantity.DISCHARGE,
                        i -> scale.discharge(points.get(i).discharge()))
                .number("computed", Quantity.DISCHARGE, i -> computed(i, result.after()))
                .choice("state", i -> points.get(i).flow(result.fitted()).outcome())
                .number("error", Quantity.PERCENT, result.after()::get);
        return (result.leftOut().isEmpty() ? table : table.number("leftOut", Quantity.PERCENT, result.leftOut()::get))
                .build();
    }

    private double computed(int point, List<Double> errors) {
        return site.scale().discharge(points.get(point).discharge()) * (1 + errors.get(point) / 100);
    }

    private Chart chart() {
        Chart.Builder chart = Chart.of(
                TEXTS.get("chart.agreement"),
                Chart.Axis.of(TEXTS.get("measured"), Quantity.DISCHARGE),
                Chart.Axis.of(TEXTS.get("computed"), Quantity.DISCHARGE));
        Function<List<Double>, List<Point>> plotted = errors -> IntStream.range(0, points.size())
                .mapToObj(i -> new Point(site.scale().discharge(points.get(i).discharge()), computed(i, errors)))
                .toList();
        results.forEach((law, result) -> {
            Text name = Datum.of(TEXTS, "law", law);
            if (!of(law).isEmpty()) {
                chart.series(TEXTS.get("fittedLaw", name), Ink.NEXT, Chart.Style.POINTS, plotted.apply(result.after()));
            }
            chart.series(name, Ink.NEXT, Chart.Style.POINTS, plotted.apply(result.before()));
        });
        DoubleSummaryStatistics range = points.stream()
                .mapToDouble(point -> site.scale().discharge(point.discharge()))
                .summaryStatistics();
        return chart.guide(
                        TEXTS.get("agreement"),
                        Ink.MUTED,
                        new Point(0.9 * range.getMin(), 0.9 * range.getMin()),
                        new Point(1.05 * range.getMax(), 1.05 * range.getMax()))
                .build();
    }

    private static OptionalDouble mean(Stream<Double> errors) {
        return errors.mapToDouble(Math::abs).average();
    }
}
