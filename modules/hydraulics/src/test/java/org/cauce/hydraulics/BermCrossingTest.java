package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.cauce.hydraulics.internal.flume.Flume;
import org.cauce.hydraulics.internal.flume.FlumeProfile;
import org.cauce.hydraulics.internal.flume.FlumeSolver;
import org.cauce.hydraulics.internal.flume.ProfileClass;
import org.cauce.hydraulics.internal.gate.GateState;
import org.cauce.hydraulics.internal.gate.SluiceGate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Profiles that pass between a main channel, 1 m square, and berms 3 m wide. Critical depths and places are from a model of the
 * divided section written apart in Python, with scipy's quadrature of dx/dy.
 */
class BermCrossingTest {
    private static final Flume.Boundary FREE = new Flume.Boundary.Critical();
    private static final Flume.Boundary NORMAL = new Flume.Boundary.Normal();

    @Test
    void aJetSpillsOverTheBermsWhileItHasTheirCriticalEnergy() {
        FlumeProfile profile = solve(1, 2, 200, 0.002, new Flume.Boundary.Depth(0.4), FREE);

        assertTransition(profile, 26.0042255, 0.5693173, 1.0818587);
        assertThat(profile.at(200).depth()).isCloseTo(1.0611114, within(1e-5));
    }

    @Test
    void aBackwaterOnASteepSlopeDoesNotSinkIntoTheMainChannel() {
        FlumeProfile profile = solve(1, 2, 300, 0.002, NORMAL, new Flume.Boundary.Depth(1.3));

        assertThat(profile.at(300 - 76.7030914).depth()).isCloseTo(1.15, within(1e-5));
        assertThat(profile.outline()).allMatch(reading -> reading.depth() > 1.0611114 - 1e-5);
    }

    @Test
    void aBackwaterOnAMildSlopeSinksIntoItWithTheSameEnergy() {
        FlumeProfile profile = solve(1, 2, 300, 0.004, NORMAL, new Flume.Boundary.Depth(1.3));

        assertTransition(profile, 300 - 37.7593597, 0.9905283, 1.0818587);
    }

    /** On a short level floor the water stays in the main channel, whose critical depth is (q²/g)^(1/3). On a long one it cannot. */
    @Test
    void aLevelReachFallsFromTheBermsOnlyIfItsWaterRisesToThem() {
        assertThat(solve(1, 2, 1, 0, FREE, FREE).at(1).depth()).isCloseTo(Math.cbrt(4 / TestSections.G), within(1e-5));
        assertThat(solve(1, 2, 300, 0, FREE, FREE).at(300).depth()).isCloseTo(1.0818587, within(1e-5));
    }

    /** The berms' critical energy is 1.198 m. A tailwater of 0.95 m has 1.176 m, and one of 0.999 m has 1.203 m. */
    @Test
    void aTailwaterInTheMainChannelHoldsOnlyWithTheEnergyOfTheBerms() {
        assertThat(solve(1, 2, 300, 0, FREE, new Flume.Boundary.Depth(0.95))
                        .at(300)
                        .depth())
                .isCloseTo(1.0818587, within(1e-5));
        assertThat(solve(1, 2, 300, 0, FREE, new Flume.Boundary.Depth(0.999))
                        .at(300)
                        .depth())
                .isCloseTo(0.999, within(1e-9));
    }

    /** A jet of 0.63 m has 1.144 m of energy, less than the berms need; one of 0.5 m has 1.316 m. */
    @ParameterizedTest
    @CsvSource({"0.9, 0.7, DROWNED", "0.8, 0.625, FREE"})
    void aJetThatCannotReachTheBermsIsDrowned(double opening, double contraction, GateState state) {
        Flume.Gate gate = new Flume.Gate(20, new SluiceGate(opening, contraction, OptionalDouble.empty()));
        FlumeProfile profile = new FlumeSolver(section(1), TestSections.G)
                .solve(new Flume(List.of(new Flume.Reach(200, 0.002)), List.of(gate), NORMAL, FREE, false), 2);

        assertThat(profile.features().gates().get(0).state()).isEqualTo(state);
    }

    /** At 2.5 m³/s the main channel's critical depth, (q²/g)^(1/3), has more energy than the berms'. */
    @Test
    void aMainChannelThatNeedsMoreEnergyHasItsOwnControl() {
        FlumeProfile profile = solve(1, 2.5, 300, 0.0055, NORMAL, new Flume.Boundary.Depth(1.4));

        assertTransition(profile, 300 - 35.5883136, Math.cbrt(6.25 / TestSections.G), 1.1310996);
        assertThat(profile.at(300 - 35.5883136 - 4.1935950).depth()).isCloseTo(0.9, within(1e-5));
    }

    /** The tailwater sinks to the lower critical depth, and would go on over the berms with that energy, to the upper one. */
    @Test
    void aSweptTailwaterReachesBackOverTheBerms() {
        FlumeProfile profile = solve(1, 2.5, 50, 0.02, NORMAL, new Flume.Boundary.Depth(0.95));

        assertThat(profile.features().swept())
                .singleElement()
                .satisfies(swept -> assertThat(swept.from()).isCloseTo(50 - 2.9849988, within(1e-4)));
    }

    /** With 1 m³/s, the friction slope steps from 0.00073 to 0.00047 at the bank, and so past the bed's. */
    @ParameterizedTest
    @ValueSource(doubles = {0.8, 1.2})
    void theWaterStaysAtABankWhereTheConveyanceStepsPastTheOneItNeeds(double tailwater) {
        FlumeProfile profile = solve(0.8, 1, 5000, 0.0006, FREE, new Flume.Boundary.Depth(tailwater));

        assertThat(profile.at(0).depth()).isCloseTo(1, within(1e-12));
        assertThat(profile.at(0).profile()).isEqualTo(ProfileClass.UNIFORM);
    }

    /** The first reach's flow is in the main channel, and the second's is over the berms, whose critical depth needs more energy. */
    @Test
    void aReachOverTheBermsHoldsBackTheMainChannelBeforeIt() {
        assertTransition(
                solve(1, 2, List.of(new Flume.Reach(100, 0.004), new Flume.Reach(100, 0.002)), NORMAL, FREE),
                100,
                0.9905283,
                1.0818587);
    }

    private static void assertTransition(FlumeProfile profile, double x, double before, double after) {
        assertThat(profile.transitions())
                .singleElement()
                .satisfies(step -> assertThat(new double[] {step.x(), step.depthBefore(), step.depthAfter()})
                        .containsExactly(new double[] {x, before, after}, within(1e-4)));
    }

    private static FlumeProfile solve(
            double overbankFactor,
            double discharge,
            double length,
            double slope,
            Flume.Boundary inlet,
            Flume.Boundary outlet) {
        return solve(overbankFactor, discharge, List.of(new Flume.Reach(length, slope)), inlet, outlet);
    }

    private static FlumeProfile solve(
            double overbankFactor,
            double discharge,
            List<Flume.Reach> reaches,
            Flume.Boundary inlet,
            Flume.Boundary outlet) {
        return new FlumeSolver(section(overbankFactor), TestSections.G)
                .solve(new Flume(reaches, List.of(), inlet, outlet, false), discharge);
    }

    private static Section section(double overbankFactor) {
        return TestSections.symmetric(
                TestSections.trapezoid(1, 0, 1, 0.013),
                overbankFactor,
                TestSections.berm(3, 0, 1, Lining.manning(0.0144)));
    }
}
