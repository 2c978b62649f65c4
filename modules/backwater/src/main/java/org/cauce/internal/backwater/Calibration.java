package org.cauce.internal.backwater;

import static org.cauce.internal.backwater.BackwaterModule.TEXTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cauce.hydraulics.internal.LeastSquares;
import org.cauce.hydraulics.internal.steady.BackwaterProfile;
import org.cauce.hydraulics.internal.steady.Station;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Edit;
import org.cauce.platform.report.Fitted;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** The measured levels: their errors, and the fit of n and the loss coefficients. */
final class Calibration {
    private enum Parameter {
        N,
        CONTRACTION,
        EXPANSION
    }

    private final BackwaterInputs inputs;
    private final Canal own;
    private final Boundaries boundaries;
    private final StudyContext context;
    private final List<BackwaterInputs.Measurement> measurements;
    private final List<BackwaterInputs.Flow> measuredFlows = new ArrayList<>();
    private final List<Parameter> chosen;
    private final List<Fitted> fitted = new ArrayList<>();
    private final Canal fittedCanal;
    private final boolean settled;

    Calibration(
            BackwaterInputs inputs,
            Canal own,
            Boundaries boundaries,
            List<BackwaterInputs.Flow> flows,
            StudyContext context) {
        this.inputs = inputs;
        this.own = own;
        this.boundaries = boundaries;
        this.context = context;
        this.measurements = inputs.measurements();
        this.chosen = chosen(inputs.calibrate());
        for (BackwaterInputs.Measurement row : measurements) {
            String field = "measurement[" + (measuredFlows.size() + 1) + "].";
            own.requireInside(row.x(), field + "x");
            double bed = own.bedAt(row.x());
            if (row.level() <= bed) {
                throw StudyException.of(
                        TEXTS, "underBed", field + "level", Quantity.DEPTH.of(row.level()), Quantity.DEPTH.of(bed));
            }
            measuredFlows.add(flowOf(flows, row.discharge(), field + "discharge"));
        }
        if (chosen.size() > measurements.size()) {
            throw StudyException.of(TEXTS, "tooFewMeasurements", "measurement", chosen.size(), measurements.size());
        }
        settled = chosen.isEmpty() || fit();
        fittedCanal = chosen.isEmpty()
                ? own
                : with(fitted.stream().mapToDouble(Fitted::value).toArray());
    }

    /** The canal that gives the results: the fitted one, unless the fit failed. */
    Canal canal() {
        return isInUse() ? fittedCanal : own;
    }

    boolean givesN() {
        return isInUse() && chosen.contains(Parameter.N);
    }

    /** Absent with no measurements. */
    OptionalDouble rmsError(Canal canal) {
        return measurements.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(rms(errors(canal)));
    }

    void addTo(Report.Builder report) {
        if (measurements.isEmpty()) {
            return;
        }
        double[] errors = errors(own);
        report.value("rmsError", Quantity.DEPTH, rms(errors));
        Table.Builder<Integer> table = Table.of(
                        TEXTS,
                        "measurements",
                        IntStream.range(0, errors.length).boxed().toList())
                .number(
                        "discharge",
                        Quantity.DISCHARGE,
                        i -> measurements.get(i).discharge())
                .number("x", Quantity.CHAINAGE, i -> measurements.get(i).x())
                .number("measured", Quantity.DEPTH, i -> measurements.get(i).level())
                .column(
                        "computed",
                        TEXTS.get(chosen.isEmpty() ? "computed" : "unfitted"),
                        Quantity.DEPTH,
                        i -> Datum.of(measurements.get(i).level() + errors[i], Quantity.DEPTH))
                .column(
                        "residual",
                        TEXTS.get(chosen.isEmpty() ? "residual" : "unfittedResidual"),
                        Quantity.DEPTH,
                        i -> Datum.of(errors[i], Quantity.DEPTH));
        if (!chosen.isEmpty()) {
            double[] after = errors(fittedCanal);
            table.number("fittedResidual", Quantity.DEPTH, i -> after[i]);
            report.value("fittedRmsError", Quantity.DEPTH, rms(after));
            addFit(report);
        }
        report.keyTable(table.build());
    }

    private void addFit(Report.Builder report) {
        boolean trusted = Fitted.report(report, fitted, measurements.size(), settled);
        if (trusted && fitted.stream().anyMatch(row -> Math.abs(row.value() - row.start()) > 2e-5)) {
            Edit adopt = Edit.of(TEXTS.get("adopt"));
            for (Fitted row : fitted) {
                adopt = adopt.set(row.parameter().code(), Math.rint(1e5 * row.value()) / 1e5);
            }
            report.offer(adopt);
        }
        if (!isInUse()) {
            report.warn("fitNotAdopted");
        } else if (givesN()) {
            report.headline(TEXTS.get("fittedN"), Datum.of(fittedCanal.n(), Quantity.MANNING));
        } else {
            report.headline("fittedRmsError");
        }
    }

    private boolean isInUse() {
        return !chosen.isEmpty() && Fitted.isUsable(fitted, settled);
    }

    /** A discharge that is not among the flows takes the study's boundaries, if the flows do not bring their own. */
    private BackwaterInputs.Flow flowOf(List<BackwaterInputs.Flow> flows, double discharge, String field) {
        Optional<BackwaterInputs.Flow> listed = flows.stream()
                .filter(flow -> Solved.same(flow.discharge(), discharge))
                .findFirst();
        boolean unknown = flows.stream()
                .anyMatch(flow -> (flow.downstreamLevel() != null && inputs.downstream() == null)
                        || (flow.upstreamLevel() != null && inputs.upstream() == null));
        if (listed.isEmpty() && unknown) {
            throw StudyException.of(TEXTS, "noSuchFlow", field, Quantity.DISCHARGE.of(discharge));
        }
        return listed.orElse(new BackwaterInputs.Flow(discharge, null, null));
    }

    private static List<Parameter> chosen(BackwaterInputs.@Nullable Calibrate asked) {
        return asked == null
                ? List.of()
                : Arrays.stream(Parameter.values())
                        .filter(parameter -> switch (parameter) {
                            case N -> asked.n();
                            case CONTRACTION -> asked.contraction();
                            case EXPANSION -> asked.expansion();
                        })
                        .toList();
    }

    /** Returns whether the search settled. */
    private boolean fit() {
        List<LeastSquares.Parameter> limits = chosen.stream().map(this::limits).toList();
        LeastSquares.Fit fit = LeastSquares.fit(values -> errors(with(values)), limits);
        for (int i = 0; i < chosen.size(); i++) {
            LeastSquares.Estimate estimate = fit.estimates().get(i);
            fitted.add(new Fitted(
                    Datum.of(TEXTS, "parameter", chosen.get(i)),
                    limits.get(i).start(),
                    estimate.value(),
                    estimate.halfWidth(),
                    estimate.atLimit(),
                    estimate.correlation()));
        }
        return fit.settled();
    }

    private LeastSquares.Parameter limits(Parameter parameter) {
        ToDoubleFunction<Station> coefficient =
                parameter == Parameter.CONTRACTION ? Station::contraction : Station::expansion;
        double usual = parameter == Parameter.CONTRACTION ? Canal.CONTRACTION : Canal.EXPANSION;
        return parameter == Parameter.N
                ? new LeastSquares.Parameter(own.n(), own.n() / 4, own.n() * 4)
                : new LeastSquares.Parameter(
                        own.stations().stream()
                                .limit(own.stations().size() - 1L)
                                .mapToDouble(coefficient)
                                .filter(value -> value > 0)
                                .average()
                                .orElse(usual),
                        0,
                        2);
    }

    private Canal with(double[] values) {
        Map<Parameter, Double> set = new EnumMap<>(Parameter.class);
        IntStream.range(0, values.length).forEach(i -> set.put(chosen.get(i), values[i]));
        return own.with(set.get(Parameter.N), set.get(Parameter.CONTRACTION), set.get(Parameter.EXPANSION));
    }

    private double[] errors(Canal canal) {
        context.progress(0);
        Map<BackwaterInputs.Flow, BackwaterProfile> profiles = new HashMap<>();
        return IntStream.range(0, measurements.size())
                .mapToDouble(i -> profiles.computeIfAbsent(measuredFlows.get(i), flow -> boundaries.solve(canal, flow))
                                .at(measurements.get(i).x(), StationFlow::level)
                        - measurements.get(i).level())
                .toArray();
    }

    private static double rms(double[] errors) {
        return Math.sqrt(
                Arrays.stream(errors).map(error -> error * error).average().orElseThrow());
    }
}
