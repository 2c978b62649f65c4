package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cauce.hydraulics.internal.flume.FlumeSolver;
import org.cauce.hydraulics.internal.flume.ProfileClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The distance between two depths in a rectangle 0.6 m wide, with 0.1 m³/s. Critical depth is 0.14147 m. */
class DirectStepTest {
    private static final double G = TestSections.G;
    private static final FlumeSolver SOLVER = new FlumeSolver(TestCanals.rectangle(0.6, 0.015), G);

    /** Δx = ΔE/(S0 − S̄f) (Chow 1959, section 10-3). Normal depth on this slope is 0.221 m. */
    @ParameterizedTest
    @CsvSource({"0.3, 0.4, M1", "0.2, 0.16, M2", "0.05, 0.08, M3"})
    void oneStepIsTheChangeOfEnergyOverTheNetSlope(double from, double to, ProfileClass profile) {
        FlumeSolver.Span span = SOLVER.span(0.1, 0.002, from, to).orElseThrow();
        double rise = to - from + (1 / (to * to) - 1 / (from * from)) / (72 * G);

        assertThat(span.oneStep()).isCloseTo(rise / (0.002 - (friction(from) + friction(to)) / 2), within(1e-9));
        assertThat(span.profile()).isEqualTo(profile);
    }

    @ParameterizedTest
    @CsvSource({"0.2, 0.141, true", "0.2, 0.14, false", "0.1, 0.142, true", "0.1, 0.143, false"})
    void aCriticalDepthTypedToThreeDigitsIsNotCrossed(double from, double to, boolean answered) {
        assertThat(SOLVER.span(0.1, 0.002, from, to).isPresent()).isEqualTo(answered);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.3})
    void normalDepthIsNeverReached(double from) {
        assertThat(SOLVER.span(0.1, friction(0.25), from, 0.25)).isEmpty();
    }

    private static double friction(double depth) {
        return Math.pow(0.1 / TestCanals.conveyance(0.6, depth, 0.015), 2);
    }
}
