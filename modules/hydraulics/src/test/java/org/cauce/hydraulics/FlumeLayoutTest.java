package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.cauce.hydraulics.internal.flume.Bed;
import org.cauce.hydraulics.internal.flume.Flume;
import org.cauce.hydraulics.internal.flume.FlumeProfile;
import org.cauce.hydraulics.internal.flume.FlumeSolver;
import org.cauce.hydraulics.internal.gate.GateState;
import org.cauce.hydraulics.internal.gate.SluiceGate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several reaches and gates in a rectangle 0.6 m wide, with 0.1 m³/s. */
class FlumeLayoutTest {
    private static final double G = TestSections.G;
    private static final FlumeSolver SOLVER = new FlumeSolver(TestCanals.rectangle(0.6, 0.015), G);
    private static final Flume.Boundary FREE = new Flume.Boundary.Critical();

    @Test
    void theBedIsMeasuredFromItsLowestPoint() {
        Bed bed = new Bed(List.of(new Flume.Reach(10, 0.02), new Flume.Reach(20, 0.01), new Flume.Reach(10, -0.01)));

        assertThat(DoubleStream.of(0, 10, 20, 30, 40).map(bed::level).toArray())
                .containsExactly(new double[] {0.4, 0.2, 0.1, 0, 0.1}, within(1e-12));
        assertThat(new int[] {bed.reachAt(10, false), bed.reachAt(10, true)}).containsExactly(0, 1);
    }

    /**
     * Each pool has its free jet's energy. The second gate stands in the pool of the third, which is 0.45 m deep at most, and so is
     * clear; the chute between keeps that pool from the first.
     */
    @Test
    void gatesActByTheirPlacesWhateverTheirOrder() {
        List<Flume.Gate> gates = List.of(gate(45, 0.1), gate(44, 0.5), gate(5, 0.08));
        FlumeProfile profile = SOLVER.solve(
                new Flume(
                        List.of(new Flume.Reach(6, 0.002), new Flume.Reach(30, 0.03), new Flume.Reach(10, 0.002)),
                        gates,
                        FREE,
                        FREE,
                        false),
                0.1);
        List<FlumeProfile.GateFlow> flows = profile.features().gates();

        assertThat(flows)
                .extracting(FlumeProfile.GateFlow::state)
                .containsExactly(GateState.FREE, GateState.CLEAR, GateState.FREE);
        assertThat(energy(profile.at(45).depth())).isCloseTo(energy(0.06), within(1e-9));
        assertThat(energy(profile.at(5).depth())).isCloseTo(energy(0.048), within(1e-9));
        assertThat(profile.features().jumps()).hasSize(1);
        assertThat(profile.transitions()).isEmpty();
        assertThat(profile.stretches().stream()
                        .mapToDouble(FlumeProfile.Stretch::length)
                        .sum())
                .isCloseTo(46, within(1e-9));
        assertThat(profile.deepest().x()).isEqualTo(5);
    }

    /** The chute falls 0.3 m, so only the deeper tailwater reaches its head. Its depth there is by scipy's quadrature of dx/dy. */
    @ParameterizedTest
    @CsvSource({"0.6, 0", "0.3, 1"})
    void aTailwaterCanDrownTheControlAtABreak(double tailwater, int jumps) {
        FlumeProfile profile = SOLVER.solve(
                new Flume(
                        List.of(new Flume.Reach(10, 0.002), new Flume.Reach(10, 0.03)),
                        List.of(),
                        FREE,
                        new Flume.Boundary.Depth(tailwater),
                        false),
                0.1);

        assertThat(profile.features().jumps()).hasSize(jumps);
        assertThat(profile.at(10).depth()).isCloseTo(jumps == 0 ? 0.2909774 : Math.cbrt(1 / (36 * G)), within(1e-6));
        assertThat(profile.deepest().x()).isEqualTo(20);
    }

    @Test
    void anImpossibleLayoutIsRefused() {
        List<Flume.Reach> one = List.of(new Flume.Reach(10, 0));

        assertThatIllegalArgumentException().isThrownBy(() -> new Flume(List.of(), List.of(), FREE, FREE, false));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Flume(List.of(new Flume.Reach(0, 0)), List.of(), FREE, FREE, false));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Flume(one, List.of(gate(11, 0.1)), FREE, FREE, false));
    }

    /** The first gate is clear of the flow until the second holds a pool. Momentum then gives its cover (Henderson 1966). */
    @Test
    void aPoolThatReachesAGateUpstreamDrownsIt() {
        FlumeProfile profile = SOLVER.solve(
                new Flume(
                        List.of(new Flume.Reach(30, 0.03), new Flume.Reach(10, 0.002)),
                        List.of(gate(38, 0.3), gate(39, 0.1)),
                        FREE,
                        FREE,
                        false),
                0.1);
        FlumeProfile.GateFlow first = profile.features().gates().get(0);
        double tailwater = profile.at(38.3).depth();
        double cover = Math.sqrt(tailwater * tailwater + 2 / (36 * G) * (1 / tailwater - 1 / 0.18));

        assertThat(first.state()).isEqualTo(GateState.DROWNED);
        assertThat(energy(first.upstreamDepth())).isCloseTo(cover + energy(0.18) - 0.18, within(1e-9));
        assertThat(energy(profile.at(39).depth())).isCloseTo(energy(0.06), within(1e-9));
    }

    private static Flume.Gate gate(double at, double opening) {
        return new Flume.Gate(at, new SluiceGate(opening, 0.6, OptionalDouble.empty()));
    }

    private static double energy(double depth) {
        return depth + 1 / (72 * G * depth * depth);
    }
}
