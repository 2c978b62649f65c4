package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cauce.hydraulics.internal.gate.GateBank;
import org.cauce.hydraulics.internal.gate.RadialGate;
import org.cauce.hydraulics.internal.gate.RadialLaw;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a bank of gates answers, and why it does not. With a plain coefficient, Q = C·b·w·√(2g·Δh). */
class GateBankOutcomeTest {
    private static final double G = TestSections.G;
    private static final GateBank BANK =
            new GateBank(new RadialGate(4.5, 3), 2, new RadialLaw.Orifice(0.7), any -> 2, G);
    private static final GateBank.Setting TWO = new GateBank.Setting(List.of(), 2, 0.5);

    @ParameterizedTest
    @CsvSource({"0, 3, 2, CLOSED", "0.5, 1.9, 2, REVERSED", "3.1, 3, 2, CLEAR", "3, 3, 2, CLEAR", "0.5, 2, 2, DROWNED"})
    void noDischargeIsGivenWithoutAnOpeningAFallAndAWetLip(
            double opening, double upstream, double tailwater, GateBank.Outcome outcome) {
        assertThat(BANK.discharge(TWO.at(opening), upstream))
                .isEqualTo(new GateBank.Flow(TWO.at(opening), upstream, 0, tailwater, outcome));
    }

    @Test
    void onlyAFlowThatTheLawGivesIsAnAnswer() {
        assertThat(GateBank.Outcome.values())
                .filteredOn(GateBank.Outcome::isAnswer)
                .containsExactly(GateBank.Outcome.FREE, GateBank.Outcome.DROWNED, GateBank.Outcome.CLOSED);
    }

    /** With the pool at the lip, two gates open 0.5 m pass 1.4·√(2g·0.25) = 3.10 m³/s. */
    @Test
    void aDischargeThatPassesUnderTheLipHoldsNoPool() {
        GateBank free = BANK.withTailwater(0.1);

        assertThat(free.upstreamDepth(TWO, 3).outcome()).isEqualTo(GateBank.Outcome.CLEAR);
        assertThat(free.upstreamDepth(TWO, 3.2).outcome()).isEqualTo(GateBank.Outcome.FREE);
        assertThat(free.upstreamDepth(TWO, 3.2).upstreamDepth())
                .isCloseTo(0.25 + Math.pow(3.2 / 1.4, 2) / (2 * G), within(1e-10));
        assertThat(free.upstreamDepth(TWO.at(0), 3).outcome()).isEqualTo(GateBank.Outcome.UNREACHABLE);
    }

    /** Under a fall of 1 m each metre of opening passes 1.4·√(2g) = 6.2 m³/s, so two gates pass at most 37.2. */
    @ParameterizedTest
    @CsvSource({"0, 1.9, 5, REVERSED", "3.1, 3, 5, CLEAR", "0, 3, 38, UNREACHABLE", "1, 3, 6, UNREACHABLE"})
    void anOpeningThatCannotBeFoundSaysWhy(double held, double upstream, double discharge, GateBank.Outcome outcome) {
        assertThat(BANK.opening(new GateBank.Setting(List.of(held), 2, 0), upstream, discharge)
                        .outcome())
                .isEqualTo(outcome);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 1, 2.99})
    void theMovingGatesPassWhatTheHeldOneLeaves(double opening) {
        double discharge = 1.4 * (0.3 + 2 * opening) * Math.sqrt(2 * G);

        assertThat(BANK.opening(new GateBank.Setting(List.of(0.3), 2, 0), 3, discharge)
                        .setting()
                        .opening())
                .isCloseTo(opening, within(1e-10));
    }

    /** An arm of 1 m on a pin 1.5 m high holds its lip between 0.5 and 2.5 m. */
    @ParameterizedTest
    @CsvSource({"0.49, false", "0.51, true", "2.49, true", "2.51, false"})
    void theOpeningStaysWithinTheArmsReach(double opening, boolean reached) {
        RadialGate gate = new RadialGate(1, 1.5);
        GateBank.Flow flow =
                new GateBank(gate, 2, BANK.law(), any -> 4, G).opening(TWO, 5, 2.8 * opening * Math.sqrt(2 * G));

        assertThat(gate.reaches(opening)).isEqualTo(reached);
        assertThat(flow.outcome()).isEqualTo(reached ? GateBank.Outcome.DROWNED : GateBank.Outcome.UNREACHABLE);
    }

    /** A plain coefficient drowns at half the opening. */
    @Test
    void theLeastOpenGateDrownsTheBank() {
        GateBank.Setting setting = new GateBank.Setting(List.of(0.0, 0.4), 2, 1);

        assertThat(BANK.drowningDepth(setting, 3)).isEqualTo(0.2);
        assertThat(BANK.withTailwater(0.21).discharge(setting, 3).outcome()).isEqualTo(GateBank.Outcome.DROWNED);
        assertThat(BANK.withTailwater(0.19).discharge(setting, 3).outcome()).isEqualTo(GateBank.Outcome.FREE);
    }

    /** Two of three gates are open, across the whole channel, so the limit is that of Lin et al. (2002). */
    @Test
    void onlyTheOpenGatesCountTowardsTheWidth() {
        // The lip is level with the pin: Tel's cubic at a right angle.
        double angle = Math.PI / 2;
        double jet = 3 * (1.001 - 0.2349 * angle - 0.1843 * angle * angle + 0.1133 * Math.pow(angle, 3));
        double ratio = jet / 8;

        assertThat(BANK.with(RadialLaw.EnergyMomentum.ideal(4))
                        .drowningDepth(new GateBank.Setting(List.of(0.0), 2, 3), 8))
                .isCloseTo(jet / 2 * (Math.sqrt(1 + 16 / (ratio * (1 + ratio))) - 1), within(1e-10));
    }
}
