package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cauce.hydraulics.internal.gate.GateRule;
import org.cauce.hydraulics.internal.gate.RadialGate;
import org.cauce.hydraulics.internal.gate.RadialLaw;
import org.cauce.hydraulics.internal.unsteady.BoxCanal;
import org.cauce.hydraulics.internal.unsteady.CheckLaw;
import org.cauce.hydraulics.internal.unsteady.Extremes;
import org.cauce.hydraulics.internal.unsteady.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A gate between two frictionless rectangles 2 m wide, whose energies can be worked by hand. */
class CheckGateTest {
    private static final double G = TestSections.G;
    private static final Section CANAL = TestCanals.rectangle(2, TestCanals.SMOOTH);
    private static final CheckLaw SLUICE =
            new CheckLaw.Sluice(CANAL, OptionalDouble.empty(), 0.6, OptionalDouble.empty(), G);
    private static final CheckLaw RADIAL = new CheckLaw.Radial(
            new GateRule(new RadialLaw.Orifice(0.7), new RadialGate(3, 2), 1.5, false, List.of()), G);

    /** The tailwater is measured from the sill, which is the bed upstream. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3})
    void aDrownedSluiceNeedsItsCoverAndItsJetsVelocityHead(double drop) {
        Simulation start = start(SLUICE, 0.5, 2, drop, 1.5 + drop);

        assertThat(energy(start.recording().firstDepth(0))).isCloseTo(drowned(0.3, 1.5), within(1e-7));
        assertThat(start.extremes().clearGate()).isEmpty();
    }

    @Test
    void aReversedFlowMeetsTheSameGateFromTheOtherSide() {
        double depth = start(SLUICE, 0.5, -2, 0, 2).recording().firstDepth(0);

        assertThat(depth).isBetween(1.0, 2.0);
        assertThat(drowned(0.3, depth)).isCloseTo(energy(2), within(1e-7));
    }

    /** The gate's loss comes in by the cubic 3s² − 2s³, as the water rises a tenth of the opening past its lip. */
    @ParameterizedTest
    @CsvSource({"0.99, 0, true", "1.025, 0.15625, true", "1.075, 0.84375, true", "1.11, 1, false"})
    void theLossComesInAsTheLipIsWetted(double tailwater, double share, boolean clear) {
        Simulation start = start(SLUICE, 1, 2, 0, tailwater);

        assertThat(energy(start.recording().firstDepth(0)))
                .isCloseTo(energy(tailwater) + share * (drowned(0.6, tailwater) - energy(tailwater)), within(1e-7));
        assertThat(start.extremes().clearGate())
                .isEqualTo(clear ? Optional.of(new Extremes.Event(10, 0)) : Optional.empty());
    }

    /** Critical depth, 0.467 m, is over the lip, though the tailwater is under the sill. */
    @Test
    void aGateOverADropRunsFree() {
        Simulation start = start(SLUICE, 0.4, 2, 1, 0.9);

        assertThat(energy(start.recording().firstDepth(0))).isCloseTo(energy(0.24), within(1e-7));
        assertThat(start.extremes().clearGate()).isEmpty();
    }

    @Test
    void aLipIsClearOfATailwaterThatIsDeepOnlyUnderTheSill() {
        assertThat(start(SLUICE, 1, 2, 0.5, 1.4).extremes().clearGate()).isPresent();
        assertThat(start(SLUICE, 1, 0, 0.5, 1.4).extremes().clearGate()).isPresent();
        assertThat(start(SLUICE, 1, 0, 0.5, 1.7).extremes().clearGate()).isEmpty();
    }

    /** Q = C·b·w·√(2g·Δh). */
    @Test
    void aRadialGateHoldsTheFallOfItsLaw() {
        assertThat(start(RADIAL, 0.5, 2, 0, 1.5).recording().firstDepth(0))
                .isCloseTo(1.5 + Math.pow(2 / (0.7 * 1.5 * 0.5), 2) / (2 * G), within(1e-7));
        assertThat(RADIAL.bayWidth()).hasValue(1.5);
    }

    /** Both depths are chosen, and the step of the bed follows. */
    @ParameterizedTest
    @CsvSource({"4, 2, 0.45", "2, 4, 0.15"})
    void aReversedFlowContractsWhereAForwardOneExpands(double first, double second, double coefficient) {
        double before = Math.pow(3 / (first * 1.5), 2) / (2 * G);
        double after = Math.pow(3 / (second * 1.4), 2) / (2 * G);
        double drop = 1.4 + after - coefficient * Math.abs(after - before) - 1.5 - before;
        List<BoxCanal.Reach> reaches = List.of(
                TestCanals.reach(TestCanals.rectangle(first, TestCanals.SMOOTH), 10, 0),
                new BoxCanal.Reach(TestCanals.rectangle(second, TestCanals.SMOOTH), 10, 0, 0, drop, 0.15, 0.45));

        assertThat(TestCanals.run(
                                new BoxCanal(reaches, List.of(), List.of(), time -> -3, TestCanals.depth(1.4), G),
                                5,
                                1,
                                0)
                        .recording()
                        .firstDepth(0))
                .isCloseTo(1.5, within(1e-7));
    }

    @Test
    void aRadialGateHoldsTheSameFallAgainstAReversedFlow() {
        assertThat(start(RADIAL, 0.5, -2, 0, 2).recording().firstDepth(0))
                .isCloseTo(2 - Math.pow(2 / (0.7 * 1.5 * 0.5), 2) / (2 * G), within(1e-7));
    }

    /** The water in a narrow bay is a little lower than the tailwater. */
    @ParameterizedTest
    @CsvSource({"1, true", "1.2, false"})
    void aLipIsClearOfTheWaterInItsBay(double tailwater, boolean clear) {
        assertThat(start(RADIAL, 1, 2, 0, tailwater).extremes().clearGate().isPresent())
                .isEqualTo(clear);
    }

    /** The drop at 10 m is a junction too, but has no gate and loses nothing. */
    @Test
    void aGateActsOnlyAtItsOwnPlace() {
        List<BoxCanal.Reach> reaches =
                List.of(TestCanals.reach(CANAL, 10, 0), new BoxCanal.Reach(CANAL, 10, 0, 0, 0.2, 0, 0));
        Simulation start = TestCanals.run(
                new BoxCanal(
                        reaches,
                        List.of(),
                        List.of(new BoxCanal.Check(15, time -> 0.5, SLUICE)),
                        time -> 2,
                        TestCanals.depth(1.5),
                        G),
                5,
                1,
                0);

        assertThat(energy(start.recording().firstDepth(0))).isCloseTo(drowned(0.3, 1.5) - 0.2, within(1e-7));
        assertThat(start.extremes().clearGate()).isEmpty();
    }

    @Test
    void aGateThatShutsIsNotClear() {
        BoxCanal.Check closing = new BoxCanal.Check(10, TestCanals.ramp(0, 0.5, 100, 0), SLUICE);
        Simulation run = TestCanals.run(
                new BoxCanal(
                        List.of(TestCanals.reach(CANAL, 20, 0)),
                        List.of(),
                        List.of(closing),
                        TestCanals.ramp(0, 1, 100, 0),
                        TestCanals.depth(1.5),
                        G),
                5,
                10,
                300,
                10);

        assertThat(run.recording().hydrographs().get(0).discharge(30)).isCloseTo(0, within(1e-9));
        assertThat(run.extremes().clearGate()).isEmpty();
    }

    /** For 1 m²/s. */
    private static double energy(double depth) {
        return depth + 1 / (2 * G * depth * depth);
    }

    /** Momentum from the jet to the tailwater gives the cover (Henderson 1966). */
    private static double drowned(double jet, double tailwater) {
        return Math.sqrt(tailwater * tailwater + 2 / G * (1 / tailwater - 1 / jet)) + 1 / (2 * G * jet * jet);
    }

    private static Simulation start(CheckLaw law, double opening, double discharge, double drop, double tailwater) {
        List<BoxCanal.Reach> reaches =
                List.of(TestCanals.reach(CANAL, 10, 0), new BoxCanal.Reach(CANAL, 10, 0, 0, drop, 0, 0));
        return TestCanals.run(
                new BoxCanal(
                        reaches,
                        List.of(),
                        List.of(new BoxCanal.Check(10, time -> opening, law)),
                        time -> discharge,
                        TestCanals.depth(tailwater),
                        G),
                5,
                1,
                0);
    }
}
