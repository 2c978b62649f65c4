package org.cauce.internal.structures;

import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Point;
import org.cauce.platform.Starters;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.Calibration;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Edit;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;

/** A rating's measurements: the law's errors, and the fit of its coefficient. */
final class GaugedFlows {
    /** In percent: about twice the error of a good field gauging. */
    private static final double POOR_ERROR = 10;

    private final RatingInputs inputs;
    private final RatedSite own;
    private final Optional<StructureDesign.Coefficient> coefficient;
    private final Calibration fit;

    GaugedFlows(RatingInputs inputs, RatedSite own) {
        this.inputs = inputs;
        this.own = own;
        for (int i = 0; i < inputs.measurements().size(); i++) {
            RatingInputs.Measurement row = inputs.measurements().get(i);
            String path = "measurement[" + (i + 1) + "].";
            if (own.isGated() && row.opening() == null) {
                throw StudyException.of(TEXTS, "missingValue", path + "opening");
            }
            if (own.placed()
                            .pass(row.depth(), own.tailwater(row.tailDepth()), own.opening(row.opening(), path))
                            .discharge()
                    <= 0) {
                throw StudyException.of(TEXTS, "nothingPasses", path + "depth");
            }
        }
        coefficient = own.design().coefficient().filter(any -> inputs.calibrate());
        if (inputs.calibrate() && coefficient.isEmpty()) {
            throw StudyException.of(TEXTS, "noCoefficient", "calibrate");
        }
        if (inputs.calibrate() && inputs.measurements().isEmpty()) {
            throw StudyException.of(TEXTS, "tooFewMeasurements", "measurement", 1, 0);
        }
        fit = coefficient
                .map(one -> Calibration.fit(
                        List.of(new Calibration.Parameter(
                                new Datum.Word(one.field(), one.label()),
                                one.value(),
                                one.value() / 2,
                                1.6 * one.value())),
                        values -> errors(own.with(one.with().apply(values[0])))))
                .orElse(Calibration.NONE);
    }

    /** With the fitted coefficient, unless the fit failed. */
    RatedSite site() {
        return fit.isUsable() ? own.with(coefficient.orElseThrow().with().apply(fit.values()[0])) : own;
    }

    /** As points (discharge, depth). */
    List<Point> points() {
        return inputs.measurements().stream()
                .map(row -> new Point(row.discharge(), row.depth()))
                .toList();
    }

    void addTo(Report.Builder report) {
        List<RatingInputs.Measurement> rows = inputs.measurements();
        if (rows.isEmpty()) {
            return;
        }
        double[] errors = errors(site());
        double mean = 100 * Arrays.stream(errors).map(Math::abs).average().orElseThrow();
        report.value("meanAbsolutePercentError", Quantity.PERCENT, mean).headline("meanAbsolutePercentError");
        if (mean > POOR_ERROR / 2) {
            report.warn(
                    mean > POOR_ERROR ? Warning.Severity.GRAVE : Warning.Severity.CAUTION,
                    "poorAgreement",
                    Quantity.PERCENT.of(Math.rint(mean)));
        }
        if (coefficient.isPresent()) {
            report.value(
                    "errorBeforeFit",
                    Quantity.PERCENT,
                    100 * Arrays.stream(errors(own)).map(Math::abs).average().orElseThrow());
            double value = Starters.round(fit.values()[0], 4);
            if (fit.isUsable()) {
                report.headline(TEXTS.get("fittedValue", coefficient.get().label()), Datum.of(value, Quantity.FACTOR));
            }
            if (fit.addTo(report, rows.size())
                    && Math.abs(value / coefficient.get().value() - 1) > 1e-3) {
                report.warn(Warning.Severity.NOTE, "fitStaysHere")
                        .offer(Edit.of(TEXTS.get("offer.adopt"))
                                .in(inputs.structure().id())
                                .set(coefficient.get().field(), value));
            }
        }
        report.keyTable(Table.of(
                        TEXTS,
                        "measurements",
                        IntStream.range(0, rows.size()).boxed().toList())
                .number("depth", Quantity.DEPTH, i -> rows.get(i).depth())
                .number("measured", Quantity.DISCHARGE, i -> rows.get(i).discharge())
                .number("computed", Quantity.DISCHARGE, i -> rows.get(i).discharge() * (1 + errors[i]))
                .number("error", Quantity.PERCENT, i -> 100 * errors[i])
                .build());
    }

    /** As shares of the measured discharges. */
    private double[] errors(RatedSite site) {
        return inputs.measurements().stream()
                .mapToDouble(row -> site.placed()
                                        .pass(
                                                row.depth(),
                                                site.tailwater(row.tailDepth()),
                                                site.opening(row.opening(), ""))
                                        .discharge()
                                / row.discharge()
                        - 1)
                .toArray();
    }
}
