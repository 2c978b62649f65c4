package org.cauce.platform.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cauce.hydraulics.internal.LeastSquares;

/**
 * Parameters fitted to measurements by least squares (Levenberg and Marquardt's method).
 *
 * @param settled false if the search gave up; the values are then the best that it saw
 */
public record Calibration(List<Fitted> fitted, boolean settled) {
    /** With nothing fitted. */
    public static final Calibration NONE = new Calibration(List.of(), true);

    /** What to fit, where it starts, and what it may be. */
    public record Parameter(Datum.Word name, double start, double low, double high) {}

    public Calibration {
        fitted = List.copyOf(fitted);
    }

    /** Fits by least squares. The errors, one for each measurement, must be at least as many as the parameters. */
    public static Calibration fit(List<Parameter> parameters, UnaryOperator<double[]> errors) {
        if (parameters.isEmpty()) {
            return NONE;
        }
        LeastSquares.Fit fit = LeastSquares.fit(
                errors,
                parameters.stream()
                        .map(one -> new LeastSquares.Parameter(one.start(), one.low(), one.high()))
                        .toList());
        return new Calibration(
                IntStream.range(0, parameters.size())
                        .mapToObj(i -> {
                            LeastSquares.Estimate estimate = fit.estimates().get(i);
                            return new Fitted(
                                    parameters.get(i).name(),
                                    parameters.get(i).start(),
                                    estimate.value(),
                                    estimate.halfWidth(),
                                    estimate.atLimit(),
                                    estimate.correlation());
                        })
                        .toList(),
                fit.settled());
    }

    /** The root of the mean square of some errors. */
    public static double rms(double[] errors) {
        return Math.sqrt(
                Arrays.stream(errors).map(error -> error * error).average().orElseThrow());
    }

    /** In the order of the parameters. */
    public double[] values() {
        return fitted.stream().mapToDouble(Fitted::value).toArray();
    }

    /** Whether something was fitted, and should give the study's results. */
    public boolean isUsable() {
        return !fitted.isEmpty() && Fitted.isUsable(fitted, settled);
    }

    /** Adds the table {@code calibration} and its warnings, and says whether the values can be trusted. */
    public boolean addTo(Report.Builder report, int measurements) {
        boolean trusted = Fitted.report(report, fitted, measurements, settled);
        if (!Fitted.isUsable(fitted, settled)) {
            report.warn("fitNotAdopted");
        }
        return trusted;
    }
}
