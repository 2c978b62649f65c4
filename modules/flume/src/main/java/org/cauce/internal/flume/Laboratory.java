package org.cauce.internal.flume;

import static org.cauce.internal.flume.FlumeModule.TEXTS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.flume.FlumeProfile;
import org.cauce.hydraulics.internal.flume.NoProfileException;
import org.cauce.platform.report.Calibration;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Edit;
import org.cauce.platform.report.Fitted;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Worksheet;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** The gauges: computed against measured depths, the n that fits them, and the practice sheet. */
final class Laboratory {
    /** The fit looks this many times under and over the present n. */
    private static final double REACH = 3;

    private static final int TRIALS = 12;

    private final SolvedFlume solved;
    private final List<FlumeInputs.Gauge> gauges;
    private final List<Point> measured;

    Laboratory(SolvedFlume solved) {
        this.solved = solved;
        this.gauges = solved.inputs().gauges();
        this.measured = gauges.stream()
                .flatMap(gauge -> Stream.ofNullable(gauge.measured()).map(depth -> new Point(gauge.at(), depth)))
                .toList();
    }

    void addTo(Report.Builder report) {
        Table.Builder<FlumeInputs.Gauge> table = Table.of(TEXTS, "gauges", gauges)
                .number("at", Quantity.CHAINAGE, FlumeInputs.Gauge::at)
                .number("depth", Quantity.DEPTH, this::depth)
                .word(
                        "profile",
                        gauge ->
                                SolvedFlume.name(solved.profile().at(gauge.at()).profile()))
                .number("velocity", Quantity.VELOCITY, gauge -> solved.velocity(depth(gauge)))
                .optional("froude", Quantity.NUMBER, gauge -> solved.froude(depth(gauge)));
        if (!measured.isEmpty()) {
            table.optional("measured", Quantity.DEPTH, gauge -> ofMeasured(gauge, depth -> depth))
                    .optional("error", Quantity.DEPTH, gauge -> ofMeasured(gauge, depth -> depth(gauge) - depth));
            addFit(report);
        }
        report.keyTable(table.build()).worksheet(this::practiceSheet);
    }

    private void addFit(Report.Builder report) {
        // A jump that crosses a gauge makes a step in the error, so the search starts from the best of a scan.
        double start = IntStream.rangeClosed(-TRIALS, TRIALS)
                .boxed()
                .sorted(Comparator.comparingInt(Math::abs))
                .map(i -> Math.pow(REACH, (double) i / TRIALS))
                .map(factor -> new Point(factor, rms(factor)))
                .min(Comparator.comparingDouble(Point::y))
                .orElseThrow()
                .x();
        Calibration fit = Calibration.fit(
                List.of(new Calibration.Parameter(new Datum.Word("n", TEXTS.get("n")), start, 1 / REACH, REACH)),
                factor -> errors(factor[0]));
        Fitted factor = fit.fitted().get(0);
        double n = solved.section().channelN();
        boolean found = fit.isUsable() && factor.correlation() < 1;
        report.value("rmsError", Quantity.DEPTH, rms(1))
                .value(
                        "fittedN",
                        Quantity.MANNING,
                        found ? OptionalDouble.of(n * factor.value()) : OptionalDouble.empty())
                .value(
                        "fittedNInterval",
                        Quantity.MANNING,
                        factor.halfWidth().stream()
                                .filter(width -> found)
                                .map(width -> n * width)
                                .findFirst())
                .value(
                        "fittedRmsError",
                        Quantity.DEPTH,
                        found ? OptionalDouble.of(rms(factor.value())) : OptionalDouble.empty());
        if (!found) {
            report.warn("nNotFitted", Quantity.MANNING.of(n / REACH), Quantity.MANNING.of(n * REACH));
            return;
        }
        if (measured.size() == 1) {
            report.warn("nFromOneDepth");
        }
        if (factor.halfWidth().orElse(0) > 0.2 * factor.value()) {
            report.warn("nUncertain", Quantity.MANNING.of(n * factor.halfWidth().orElse(0)));
        }
        double rounded = Math.rint(n * factor.value() * 1e5) / 1e5;
        if (Math.abs(rounded - n) > 1e-6 && factor.halfWidth().orElse(0) < factor.value()) {
            report.offer(Edit.of(TEXTS.get("adoptN", Quantity.COEFFICIENT.of(rounded)))
                    .set("n", rounded));
        }
    }

    private double[] errors(double factor) {
        try {
            FlumeProfile trial = solved.solver()
                    .withRoughnessTimes(factor)
                    .solve(solved.flume(), solved.inputs().discharge());
            return measured.stream()
                    .mapToDouble(point -> trial.at(point.x()).depth() - point.y())
                    .toArray();
        } catch (NoProfileException none) {
            // Worse than any profile, so that the search turns away.
            return measured.stream().mapToDouble(point -> 1e3 * point.y()).toArray();
        }
    }

    private double rms(double factor) {
        return Calibration.rms(errors(factor));
    }

    /** With no gauges, it offers the middle of each stretch. */
    private Worksheet practiceSheet() {
        List<FlumeInputs.Gauge> places = !gauges.isEmpty()
                ? gauges
                : solved.profile().stretches().stream()
                        .filter(stretch -> stretch.profile().isGradual())
                        .map(stretch ->
                                new FlumeInputs.Gauge(Math.rint(50 * (stretch.from() + stretch.to())) / 100, null))
                        .toList();
        List<List<Worksheet.Cell>> rows = new ArrayList<>();
        Stream.of("practice.name", "practice.date")
                .forEach(line -> rows.add(List.of(heading(line, Quantity.NUMBER), new Worksheet.Blank(3))));
        rows.add(List.of());
        rows.add(List.of(
                heading("profile.profile", Quantity.NUMBER),
                heading("at", Quantity.CHAINAGE),
                heading("expected", Quantity.DEPTH),
                heading("measured", Quantity.DEPTH),
                heading("gauges.error", Quantity.DEPTH),
                heading("error", Quantity.PERCENT)));
        for (FlumeInputs.Gauge gauge : places) {
            rows.add(List.of(
                    new Worksheet.Words(
                            SolvedFlume.name(solved.profile().at(gauge.at()).profile())),
                    new Worksheet.Amount("at", Quantity.CHAINAGE, OptionalDouble.of(gauge.at()), false),
                    new Worksheet.Amount("expected", Quantity.DEPTH, OptionalDouble.of(depth(gauge)), false),
                    new Worksheet.Amount("read", Quantity.DEPTH, ofMeasured(gauge, read -> read), true),
                    new Worksheet.Formula(
                            "error",
                            Quantity.DEPTH,
                            "IF(ISNUMBER({read}),{expected}-{read},\"\")",
                            ofMeasured(gauge, read -> depth(gauge) - read)),
                    new Worksheet.Formula(
                            "share",
                            Quantity.PERCENT,
                            "IF(AND(ISNUMBER({read}),{read}<>0),100*{error}/{read},\"\")",
                            ofMeasured(gauge, read -> 100 * (depth(gauge) - read) / read))));
        }
        return new Worksheet(
                TEXTS.get("practice"),
                Text.join(
                        " ",
                        Stream.of(
                                        Stream.of(TEXTS.get(
                                                "practice.instructions",
                                                Quantity.DISCHARGE.of(
                                                        solved.inputs().discharge()))),
                                        solved.flume().gates().stream()
                                                .map(gate -> TEXTS.get(
                                                        "practice.gate",
                                                        Quantity.CHAINAGE.of(gate.at()),
                                                        Quantity.LENGTH.of(
                                                                gate.law().opening()))),
                                        solved.flume().sills().stream()
                                                .map(sill -> TEXTS.get(
                                                        "practice.sill",
                                                        Quantity.CHAINAGE.of(sill.at()),
                                                        Quantity.LENGTH.of(sill.height()))))
                                .<Text>flatMap(some -> some)
                                .toList()),
                false,
                rows);
    }

    private double depth(FlumeInputs.Gauge gauge) {
        return solved.profile().at(gauge.at()).depth();
    }

    private static Worksheet.Cell heading(String key, Quantity quantity) {
        return new Worksheet.Heading(TEXTS.get(key), quantity);
    }

    private static OptionalDouble ofMeasured(FlumeInputs.Gauge gauge, DoubleUnaryOperator value) {
        return gauge.measured() == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(value.applyAsDouble(gauge.measured()));
    }
}
