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
import java.util.stream.IntStream;
import org.cauce.hydraulics.internal.Transitions;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.steady.NetworkFlow;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.Calibration;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Edit;
import org.cauce.platform.report.Fitted;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** The measured levels: their errors, and the fit of n and the loss coefficients. */
final class LevelCalibration {
    private enum Parameter {
        N,
        CONTRACTION,
        EXPANSION
    }

    private record Point(SteadyOptions.Measurement row, String canal, FlowCase flow) {}

    private final SteadyCanal own;
    private final StudyContext context;
    private final List<Point> points = new ArrayList<>();
    private final List<Parameter> chosen;
    private final Calibration fit;
    private final SteadyCanal fittedCanal;

    /** @param usual has the settings of a flow that is not among the others */
    LevelCalibration(SteadyCanal own, List<FlowCase> flows, FlowCase usual, StudyContext context) {
        this.own = own;
        this.context = context;
        this.chosen = chosen(own.options().calibrate());
        for (SteadyOptions.Measurement row : own.options().measurements()) {
            String field = "measurement[" + (points.size() + 1) + "].";
            Canal canal = own.district().locate(row.canal(), own.named(), row.x(), field, "x");
            SteadyCanal.depth(row.level(), canal.before(row.x()), field + "level");
            points.add(new Point(row, canal.id(), flowOf(flows, usual, row.discharge(), field + "discharge")));
        }
        if (chosen.size() > points.size()) {
            throw StudyException.of(TEXTS, "tooFewMeasurements", "measurement", chosen.size(), points.size());
        }
        fit = Calibration.fit(chosen.stream().map(this::limits).toList(), values -> errors(with(values)));
        fittedCanal = with(fit.values());
    }

    /** The canal that gives the results: the fitted one, unless the fit failed. */
    SteadyCanal canal() {
        return fit.isUsable() ? fittedCanal : own;
    }

    boolean givesN() {
        return fit.isUsable() && chosen.contains(Parameter.N);
    }

    /** Absent with no measurements. */
    OptionalDouble rmsError(SteadyCanal canal) {
        return points.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Calibration.rms(errors(canal)));
    }

    void addTo(Report.Builder report) {
        if (points.isEmpty()) {
            return;
        }
        double[] errors = errors(own);
        report.value("rmsError", Quantity.DEPTH, Calibration.rms(errors));
        Table.Builder<Integer> table = Table.of(
                        TEXTS,
                        "measurements",
                        IntStream.range(0, errors.length).boxed().toList())
                .number(
                        "discharge",
                        Quantity.DISCHARGE,
                        i -> points.get(i).row().discharge());
        if (own.district().isBranched()) {
            table.word("canal", i -> own.district().name(points.get(i).canal()));
        }
        table.number("x", Quantity.CHAINAGE, i -> points.get(i).row().x())
                .number("measured", Quantity.DEPTH, i -> points.get(i).row().level())
                .column(
                        "computed",
                        TEXTS.get(chosen.isEmpty() ? "computed" : "unfitted"),
                        Quantity.DEPTH,
                        i -> Datum.of(points.get(i).row().level() + errors[i], Quantity.DEPTH))
                .column(
                        "residual",
                        TEXTS.get(chosen.isEmpty() ? "residual" : "unfittedResidual"),
                        Quantity.DEPTH,
                        i -> Datum.of(errors[i], Quantity.DEPTH));
        if (!chosen.isEmpty()) {
            double[] after = errors(fittedCanal);
            table.number("fittedResidual", Quantity.DEPTH, i -> after[i]);
            report.value("fittedRmsError", Quantity.DEPTH, Calibration.rms(after));
            addFit(report);
        }
        report.keyTable(table.build());
    }

    private void addFit(Report.Builder report) {
        if (fit.addTo(report, points.size())
                && fit.fitted().stream().anyMatch(row -> Math.abs(row.value() - row.start()) > 2e-5)) {
            Edit adopt = Edit.of(TEXTS.get("adopt"));
            for (Fitted row : fit.fitted()) {
                adopt = adopt.set(row.parameter().code(), Math.rint(1e5 * row.value()) / 1e5);
            }
            report.offer(adopt);
        }
        if (givesN()) {
            report.headline(TEXTS.get("fittedN"), Datum.of(fittedCanal.n(), Quantity.MANNING));
        } else if (fit.isUsable()) {
            report.headline("fittedRmsError");
        }
    }

    /** A discharge that is not among the flows takes the study's boundaries, if the flows do not bring their own. */
    private FlowCase flowOf(List<FlowCase> flows, FlowCase usual, double discharge, String field) {
        Optional<FlowCase> listed = flows.stream()
                .filter(flow -> !flow.atTail() && SolvedFlows.same(flow.discharge(), discharge))
                .findFirst();
        boolean unknown = flows.stream()
                .anyMatch(flow -> (flow.downstreamLevel() != null && !own.outletGiven())
                        || (flow.upstreamLevel() != null && own.options().upstream() == null));
        if (listed.isEmpty() && unknown) {
            throw StudyException.of(TEXTS, "noSuchFlow", field, Quantity.DISCHARGE.of(discharge));
        }
        return listed.orElse(usual.fed(discharge));
    }

    private static List<Parameter> chosen(SteadyOptions.@Nullable Calibrate asked) {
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

    private Calibration.Parameter limits(Parameter parameter) {
        Datum.Word name = Datum.of(TEXTS, "parameter", parameter);
        boolean contraction = parameter == Parameter.CONTRACTION;
        return parameter == Parameter.N
                ? new Calibration.Parameter(name, own.n(), own.n() / 4, own.n() * 4)
                : new Calibration.Parameter(
                        name,
                        own.network().canals().stream()
                                .flatMap(canal -> canal.stations().stream()
                                        .limit(canal.stations().size() - 1L))
                                .mapToDouble(contraction ? Station::contraction : Station::expansion)
                                .filter(value -> value > 0)
                                .average()
                                .orElse(contraction ? Transitions.CONTRACTION : Transitions.EXPANSION),
                        0,
                        2);
    }

    private SteadyCanal with(double[] values) {
        Map<Parameter, Double> set = new EnumMap<>(Parameter.class);
        IntStream.range(0, values.length).forEach(i -> set.put(chosen.get(i), values[i]));
        return own.with(set.get(Parameter.N), set.get(Parameter.CONTRACTION), set.get(Parameter.EXPANSION));
    }

    private double[] errors(SteadyCanal canal) {
        context.progress(0);
        Map<FlowCase, NetworkFlow> flows = new HashMap<>();
        return points.stream()
                .mapToDouble(point -> flows.computeIfAbsent(point.flow(), canal::solve)
                                .canal(point.canal())
                                .at(point.row().x(), StationFlow::level)
                        - point.row().level())
                .toArray();
    }
}
