package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.cauce.hydraulics.internal.flume.Flume;
import org.cauce.hydraulics.internal.flume.FlumeProfile;
import org.cauce.hydraulics.internal.flume.FlumeSolver;
import org.cauce.hydraulics.internal.flume.ProfileClass;
import org.cauce.hydraulics.internal.gate.SluiceGate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The water about a gate in a rectangle 0.6 m wide, with 0.1 m³/s. The jet lies one opening past the gate. */
class FlumeGateTest {
    private static final double G = TestSections.G;
    private static final FlumeSolver SOLVER = new FlumeSolver(TestCanals.rectangle(0.6, 0.015), G);
    private static final Flume.Boundary FREE = new Flume.Boundary.Critical();
    private static final SluiceGate GATE = new SluiceGate(0.1, 0.6, OptionalDouble.empty());

    /** A parabola with its vertex at the jet has a quarter of its height left half way. */
    @Test
    void aFreeJetContractsFromTheLipAndKeepsItsHead() {
        FlumeProfile profile = solve(0.002, GATE, FREE, 6);

        assertThat(profile.at(5.05).depth()).isCloseTo(0.07, within(1e-10));
        assertThat(profile.at(5.1).depth()).isCloseTo(0.06, within(1e-10));
        assertThat(profile.at(5.05).head()).isCloseTo(0.002 * 0.9 + energy(0.06), within(1e-10));
        assertThat(profile.at(5.05).level()).isCloseTo(0.002 * 0.95 + 0.07, within(1e-10));
        assertThat(profile.transitions()).isEmpty();
        assertThat(profile.stretches())
                .extracting(FlumeProfile.Stretch::profile)
                .containsExactly(ProfileClass.M1, ProfileClass.GATE, ProfileClass.M3);
    }

    /** The outlet is at the jet. Momentum gives the cover (Henderson 1966). */
    @Test
    void aDrownedJetIsCoveredUpToTheTailwater() {
        FlumeProfile profile = solve(0, GATE, new Flume.Boundary.Depth(0.4), 5.1);
        double cover = Math.sqrt(0.16 + 2 / (36 * G) * (1 / 0.4 - 1 / 0.06));

        assertThat(profile.at(5.025).depth()).isCloseTo(0.75 * cover + 0.25 * 0.4, within(1e-9));
        assertThat(energy(profile.at(5).depth())).isCloseTo(cover + energy(0.06) - 0.06, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0.01, 0", "-0.01, 0.001"})
    void thePoolLiftsTheJetOverARisingBed(double slope, double lift) {
        assertThat(energy(solve(slope, GATE, FREE, 6).features().gates().get(0).upstreamDepth()))
                .isCloseTo(energy(0.06) + lift, within(1e-10));
    }

    @Test
    void thePoolOfAGateAtTheInletIsTheDeepestWater() {
        FlumeProfile.Reading deepest = SOLVER.solve(
                        new Flume(
                                List.of(new Flume.Reach(2, 0.002)),
                                List.of(new Flume.Gate(0, GATE)),
                                FREE,
                                FREE,
                                false),
                        0.1)
                .deepest();

        assertThat(deepest.x()).isZero();
        assertThat(deepest.depth()).isGreaterThan(0.4);
        assertThat(energy(deepest.depth())).isCloseTo(energy(0.06), within(1e-10));
    }

    /** The pool, (q/(Cd·w))²/2g = 0.160 m deep, is under the approach's sequent depth of 0.2 m. */
    @Test
    void aPoolTooWeakForAJumpLeavesItAgainstTheGate() {
        double slope = Math.pow(0.1 / TestCanals.conveyance(0.6, 0.096, 0.015), 2);
        FlumeProfile.Features features = SOLVER.solve(
                        new Flume(
                                List.of(new Flume.Reach(40, slope)),
                                List.of(new Flume.Gate(20, new SluiceGate(0.094, 1, OptionalDouble.of(1)))),
                                new Flume.Boundary.Normal(),
                                FREE,
                                false),
                        0.1)
                .features();

        assertThat(features.swept()).isEmpty();
        assertThat(features.jumps()).singleElement().satisfies(placed -> {
            assertThat(placed.placement()).isEqualTo(FlumeProfile.Placement.AGAINST_GATE);
            assertThat(new double[] {
                        placed.jump().toe(),
                        placed.jump().depthBefore(),
                        placed.jump().depthAfter()
                    })
                    .containsExactly(new double[] {20, 0.096, energy(0.094) - 0.094}, within(1e-7));
        });
    }

    private static double energy(double depth) {
        return depth + 1 / (72 * G * depth * depth);
    }

    private static FlumeProfile solve(double slope, SluiceGate gate, Flume.Boundary outlet, double length) {
        return SOLVER.solve(
                new Flume(
                        List.of(new Flume.Reach(length, slope)), List.of(new Flume.Gate(5, gate)), FREE, outlet, false),
                0.1);
    }
}
