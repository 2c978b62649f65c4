package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.cauce.hydraulics.internal.gate.Bay;
import org.cauce.hydraulics.internal.gate.GateState;
import org.cauce.hydraulics.internal.gate.SluiceGate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A gate open 0.5 m in a rectangle 2 m wide, with 4 m³/s and a jet of 0.3 m; and the bay that a lifted gate leaves. */
class SluiceGateTest {
    private static final double G = TestSections.G;
    private static final Section CANAL = Sections.of(TestSections.trapezoid(2, 0, 5, 0.015));
    private static final double SEQUENT = 0.15 * (Math.sqrt(1 + 8 * 4 / (G * 0.027)) - 1);

    /** Bélanger's sequent depth parts the two states, and momentum gives the cover (Henderson 1966). */
    @ParameterizedTest
    @CsvSource({"0.05, FREE", "0.99, FREE", "1.01, DROWNED", "1.5, DROWNED"})
    void itDrownsOverTheJetsSequentDepth(double share, GateState state) {
        double tailwater = share * SEQUENT;
        double cover =
                state == GateState.FREE ? 0.3 : Math.sqrt(tailwater * tailwater + 8 / G * (1 / tailwater - 1 / 0.3));
        SluiceGate.Passage passage =
                new SluiceGate(0.5, 0.6, OptionalDouble.empty()).pass(CANAL, 4, G, OptionalDouble.of(tailwater));

        assertThat(passage.state()).isEqualTo(state);
        assertThat(passage.cover()).isCloseTo(cover, within(1e-10));
        assertThat(passage.energy()).isCloseTo(cover + 4 / (2 * G * 0.09), within(1e-10));
        assertThat(passage.createsEnergy()).isFalse();
    }

    /** q = Cd·w·√(2g·y1). With no loss Cd = Cc/√(1 + Cc·w/y1), which is 0.568 here. */
    @ParameterizedTest
    @CsvSource({"0.56, false", "0.575, true"})
    void aCoefficientOverTheLosslessOneCreatesEnergy(double coefficient, boolean creates) {
        double depth = Math.pow(2 / (coefficient * 0.5), 2) / (2 * G);
        SluiceGate.Passage passage = new SluiceGate(0.5, 0.6, OptionalDouble.of(coefficient))
                .pass(TestCanals.rectangle(3, 0.015), 6, G, OptionalDouble.empty());

        assertThat(passage.energy()).isCloseTo(depth + 4 / (2 * G * depth * depth), within(1e-10));
        assertThat(passage.createsEnergy()).isEqualTo(creates);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.6", "0.5, 0", "0.5, 1.01"})
    void anImpossibleGateIsRefused(double opening, double contraction) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new SluiceGate(opening, contraction, OptionalDouble.empty()));
    }

    /** A bay of 2 m in a channel of 5 m, with 6 m³/s. The two energy balances were solved with scipy. */
    @ParameterizedTest
    @CsvSource({"1.8, 1.855491293", "0.8, 1.468679834", "0.1, 1.468679834"})
    void aBayInAChannelCountsTheVelocityOnBothSides(double tailwater, double upstream) {
        assertThat(new Bay(2, 0.1, 0.3, G).upstreamDepth(6, tailwater, 5)).isCloseTo(upstream, within(1e-8));
    }
}
