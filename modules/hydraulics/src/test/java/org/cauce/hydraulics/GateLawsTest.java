package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.cauce.hydraulics.internal.gate.Bay;
import org.cauce.hydraulics.internal.gate.BijankhanSet;
import org.cauce.hydraulics.internal.gate.GateBank;
import org.cauce.hydraulics.internal.gate.GateRule;
import org.cauce.hydraulics.internal.gate.RadialGate;
import org.cauce.hydraulics.internal.gate.RadialLaw;
import org.cauce.hydraulics.internal.gate.SluiceGate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Energy and momentum, the plain coefficient, the open bay, and the check of one law against another. */
class GateLawsTest {
    private static final double G = TestSections.G;
    private static final RadialGate GATE = new RadialGate(4.5, 3);

    /** From a scan and bisection of the two balances, written apart from this code. */
    @ParameterizedTest
    @CsvSource({
        "0.6, 3, 2.2, 1, 2.0562723493",
        "0.1, 2.05, 2, 1, 0.0752130020",
        "0.05, 2.5, 0.01, 1, 0.2558494178",
        "0.6, 3, 2.2, 0.5, 1.8223179763",
        "1.5, 3, 0.5, 0.7, 6.2629311008"
    })
    void energyAndMomentumBalance(
            double opening, double upstream, double tailwater, double share, double unitDischarge) {
        assertThat(RadialLaw.EnergyMomentum.ideal(3 / share)
                        .unitDischarge(GATE.depths(opening, upstream, tailwater, 3), G))
                .isCloseTo(unitDischarge, within(1e-9));
    }

    /** In a channel as wide as its gate, the jet's sequent depth is the limit of Lin et al. (2002). */
    @Test
    void aFullWidthGateDrownsAtThePublishedLimit() {
        RadialLaw.Depths depths = new RadialLaw.Depths(0.5, 0.4, 3, 0, 3);

        assertThat(RadialLaw.EnergyMomentum.ideal(3).drowningDepth(depths))
                .isCloseTo(0.2 * (Math.sqrt(1 + 16 / (0.4 / 3 * (1 + 0.4 / 3))) - 1), within(1e-12));
    }

    /** From a still pool, q = Cv·yj·√(2g·(y1 − yj)). */
    @Test
    void theTwoFactorsActOnTheJetAndItsSpeed() {
        RadialLaw law = RadialLaw.EnergyMomentum.ideal(1e7).with(List.of(0.9, 0.95));

        assertThat(law.parameters()).containsExactly(0.9, 0.95);
        assertThat(law.unitDischarge(new RadialLaw.Depths(0.5, 0.4, 3, 0, 1), G))
                .isCloseTo(0.95 * 0.36 * Math.sqrt(2 * G * 2.64), within(1e-9));
        assertThat(law.widened(2)).isEqualTo(new RadialLaw.EnergyMomentum(0.9, 0.95, 2e7));
    }

    @ParameterizedTest
    @CsvSource({"2.2, 0.8, DROWNED", "0.1, 2.7, FREE"})
    void aPlainCoefficientTakesTheFallToTheTailwaterOrTheMiddleOfTheOpening(
            double tailwater, double head, GateBank.Outcome state) {
        GateBank.Flow flow = new GateBank(GATE, 2, new RadialLaw.Orifice(0.7), any -> tailwater, G)
                .discharge(new GateBank.Setting(List.of(), 3, 0.6), 3);

        assertThat(flow.discharge()).isCloseTo(0.7 * 6 * 0.6 * Math.sqrt(2 * G * head), within(1e-10));
        assertThat(flow.outcome()).isEqualTo(state);
    }

    @Test
    void bothRiseWithTheLevelUpstreamFromZeroAndHaveNoStep() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed * 7919L);
            RadialLaw law = seed % 4 == 0
                    ? new RadialLaw.Orifice(0.7)
                    : new RadialLaw.EnergyMomentum(
                            TestSections.between(random, 0.8, 1.1),
                            TestSections.between(random, 0.8, 1),
                            TestSections.between(random, 3, 9));
            double opening = TestSections.between(random, 0.05, 1.5);
            double tailwater = opening * TestSections.between(random, 1, 6);
            DoubleUnaryOperator flow =
                    fall -> law.unitDischarge(GATE.depths(opening, tailwater + fall, tailwater, 3), G);
            double before = flow.applyAsDouble(1e-9);

            assertThat(before).isLessThan(1e-5 * flow.applyAsDouble(1e-3));
            for (double fall = 1.005e-9; fall < 30 * tailwater; fall *= 1.005) {
                double now = flow.applyAsDouble(fall);
                assertThat(now / before).as("seed %d, fall %s", seed, fall).isBetween(1.0, 1.04);
                before = now;
            }
        }
    }

    /** With the sharp lip's mean, Bijankhan's law is 18 % and 50 % over in the first two, and within 7 % in the last. */
    @ParameterizedTest
    @CsvSource({"0.05, 2.5, 0.01, true", "0.1, 2.05, 2, true", "0.6, 3, 2.2, false"})
    void aFittedLawIsDoubtedWhereItPassesTooMuch(double opening, double upstream, double tailwater, boolean doubted) {
        GateBank bank = new GateBank(GATE, 3, BijankhanSet.SHARP_MEAN.law(GATE), any -> tailwater, G);
        GateBank.Flow flow = bank.discharge(new GateBank.Setting(List.of(), 1, opening), upstream);

        assertThat(new GateRule(bank.law(), GATE, 3, false, List.of())
                        .contradiction(bank, flow, 3)
                        .isPresent())
                .isEqualTo(doubted);
    }

    @ParameterizedTest
    @CsvSource({"0.86, true, false", "0.84, true, true", "0.84, false, false", "1.14, false, false", "1.16, false, true"
    })
    void onlyAPublishedSetIsDoubtedForPassingTooLittle(double share, boolean published, boolean doubted) {
        GateBank bank = new GateBank(GATE, 1, new RadialLaw.Orifice(1), any -> 2.2, G);
        GateBank.Flow flow = flow(0.6, 3, 2.2, share * 2.0562723493, GateBank.Outcome.DROWNED);

        assertThat(new GateRule(bank.law(), GATE, 1, published, List.of())
                        .contradiction(bank, flow, 1).stream().toArray())
                .containsExactly(doubted ? new double[] {2.0562723493} : new double[0], within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "0.46, 2.71, 2.2, DROWNED, true", "0.87, 3.84, 2.8, DROWNED, true", "0.44, 3, 2.2, DROWNED, false",
        "0.89, 3, 2.2, DROWNED, false", "0.6, 2.69, 2, DROWNED, false", "0.6, 3.86, 3, DROWNED, false",
        "0.6, 3, 2.56, DROWNED, false", "0.6, 3, 1.89, DROWNED, false", "0.6, 3, 2.2, FREE, false"
    })
    void measurementsCoverTheirRangeAndATenthMoreAtAnyScale(
            double opening, double upstream, double tailwater, GateBank.Outcome state, boolean covered) {
        GateRule rule = new GateRule(
                new RadialLaw.Orifice(0.7),
                GATE,
                6,
                false,
                List.of(
                        flow(0.5, 3, 2.5, 7, GateBank.Outcome.DROWNED),
                        flow(0.8, 3.5, 2.5, 15, GateBank.Outcome.DROWNED)));

        assertThat(rule.covers(flow(opening, upstream, tailwater, 9, state))).isEqualTo(covered);
        assertThat(rule.at(new RadialGate(45, 30), 60)
                        .covers(flow(10 * opening, 10 * upstream, 10 * tailwater, 9, state)))
                .isEqualTo(covered);
    }

    /** Critical energy is 1.5·(q²/g)^(1/3), and a third of it is velocity head. */
    @Test
    void aNarrowBayChokes() {
        double critical = Math.cbrt(9 / G);

        assertThat(new Bay(1, 0.1, 0.3, G).upstreamDepth(3, 0.5, 1e6)).isCloseTo(1.55 * critical, within(1e-9));
        assertThat(new Bay(1, 0.1, 0.3, G).upstreamDepth(3, 0, 1e6)).isCloseTo(1.55 * critical, within(1e-9));
    }

    /** Between two still pools, it loses 0.1 and 0.3 of its velocity head. Its depth is chosen, and the pools follow. */
    @Test
    void aDrownedBayLosesItsTwoTransitions() {
        double velocityHead = 1.5 * 1.5 / (2 * G);

        assertThat(new Bay(1, 0.1, 0.3, G).upstreamDepth(3, 2 + 0.7 * velocityHead, 1e6))
                .isCloseTo(2 + 1.1 * velocityHead, within(1e-9));
        assertThat(new Bay(2, 0.1, 0.3, G).upstreamDepth(3, 1.7, 2)).isCloseTo(1.7, within(1e-9));
    }

    /** A jet 0.3 m deep and 1 m wide, in a channel 4 m wide: 4·ys²/2 + Q·Vj/g = 4·y3²/2 + Q²/(4g·y3). */
    @Test
    void theCoverOfANarrowJetPressesOnTheWholeChannel() {
        SluiceGate.Passage passage = new SluiceGate(0.5, 0.6, OptionalDouble.empty())
                .pass(
                        Sections.of(TestSections.trapezoid(1, 0, 3, 0.015)),
                        Sections.of(TestSections.trapezoid(4, 0, 3, 0.015)),
                        1.5,
                        G,
                        OptionalDouble.of(1.2));
        double cover = Math.sqrt(1.2 * 1.2 + (2.25 / (4.8 * G) - 7.5 / G) / 2);

        assertThat(passage.cover()).isCloseTo(cover, within(1e-10));
        assertThat(passage.energy()).isCloseTo(cover + 25 / (2 * G), within(1e-10));
    }

    private static GateBank.Flow flow(
            double opening, double upstream, double tailwater, double discharge, GateBank.Outcome state) {
        return new GateBank.Flow(new GateBank.Setting(List.of(), 1, opening), upstream, discharge, tailwater, state);
    }
}
