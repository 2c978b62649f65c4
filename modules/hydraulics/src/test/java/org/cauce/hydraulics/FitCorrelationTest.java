package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.cauce.hydraulics.internal.LeastSquares;
import org.junit.jupiter.api.Test;

class FitCorrelationTest {
    /** The intercept and the slope of a straight line correlate by Σx/√(n·Σx²) (Draper and Smith 1998). */
    @Test
    void aLinesTwoParametersCorrelateAsItsAbscissasSay() {
        double[] measured = {3.1, 4.9, 7.2, 8.8};
        LeastSquares.Parameter any = new LeastSquares.Parameter(1, -100, 100);
        LeastSquares.Fit fit = LeastSquares.fit(
                line -> IntStream.range(0, 4)
                        .mapToDouble(i -> line[0] + line[1] * (i + 1) - measured[i])
                        .toArray(),
                List.of(any, any));

        assertThat(fit.settled()).isTrue();
        assertThat(fit.estimates())
                .hasSize(2)
                .allSatisfy(
                        estimate -> assertThat(estimate.correlation()).isCloseTo(10 / Math.sqrt(4 * 30), within(1e-8)));
    }
}
