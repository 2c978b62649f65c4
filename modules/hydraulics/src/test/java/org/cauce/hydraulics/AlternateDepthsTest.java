package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cauce.hydraulics.internal.profile.EnergyCurves;
import org.cauce.hydraulics.internal.profile.Regime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The depths that share one energy, with 2 m³/s in a main channel 1 m square between berms 3 m wide. */
class AlternateDepthsTest {
    private static final double G = TestSections.G;
    private static final EnergyCurves CURVES = new EnergyCurves(
            TestSections.symmetric(
                    TestSections.trapezoid(1, 0, 1, 0.013), 1, TestSections.berm(3, 0, 1, Lining.manning(0.0144))),
            G);

    /** The four depths are from a model of the divided section written apart in Python. */
    @ParameterizedTest
    @CsvSource({
        "SUPERCRITICAL, 0.1, 0.56631840",
        "SUPERCRITICAL, 0.75, 0.56631840",
        "SUPERCRITICAL, 0.99, 1.04841173",
        "SUBCRITICAL, 0.5, 0.99682604",
        "SUBCRITICAL, 1.04, 0.99682604",
        "SUBCRITICAL, 1.07, 1.11288218"
    })
    void theNearestOfItsRegimeIsTaken(Regime regime, double near, double depth) {
        assertThat(CURVES.at(2).depth(1.202, regime, near).orElseThrow()).isCloseTo(depth, within(1e-7));
    }

    /** The least energy is the rectangle's, 1.5·(q²/g)^(1/3) = 1.112 m. */
    @Test
    void noDepthHasLessThanTheLeastEnergy() {
        assertThat(CURVES.at(2).depth(1.11, Regime.SUBCRITICAL, 1)).isEmpty();
        assertThat(CURVES.gravity()).isEqualTo(G);
    }

    /** By the same model, the berms need 1.198 m at 2 m³/s; and 1.250 m at 2.5 m³/s, where the main channel needs 1.291 m. */
    @ParameterizedTest
    @CsvSource({"2, 0.741533", "2.5, 1.131100"})
    void theEasiestControlHasTheLeastEnergy(double discharge, double depth) {
        assertThat(CURVES.at(discharge).easiestControl()).isCloseTo(depth, within(1e-6));
    }
}
