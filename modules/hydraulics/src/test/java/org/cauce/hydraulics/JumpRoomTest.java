package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.cauce.hydraulics.internal.flume.Flume;
import org.cauce.hydraulics.internal.flume.FlumeProfile;
import org.cauce.hydraulics.internal.flume.FlumeSolver;
import org.cauce.hydraulics.internal.gate.SluiceGate;
import org.cauce.hydraulics.internal.profile.Jump;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whether a jump has room, in a rectangle 0.6 m wide with 0.1 m³/s and a jet of 0.04 m. Places are by scipy's quadrature of dx/dy. */
class JumpRoomTest {
    private static final double G = TestSections.G;
    private static final FlumeSolver SOLVER = new FlumeSolver(TestCanals.rectangle(0.6, 0.015), G);
    private static final Flume.Boundary JET = new Flume.Boundary.Depth(0.04);

    /** On a level bed the jet is 0.06 m deep at 2.5874728 m, and its roller is 1.3121051 m long. The outlet is 2 % short of that, or past. */
    @ParameterizedTest
    @CsvSource({"3.873335757, 0.277099631, CRAMPED", "3.925819961, 0.277034346, FREE"})
    void aRollerMustEndBeforeTheOutlet(double length, double tailwater, FlumeProfile.Placement placement) {
        FlumeProfile.Placed placed = solve(length, 0, List.of(), JET, tailwater, false)
                .features()
                .jumps()
                .get(0);

        assertThat(placed.jump().toe()).isCloseTo(2.5874728, within(1e-5));
        assertThat(placed.placement()).isEqualTo(placement);
    }

    /**
     * On a slope of 0.05 the tailwater is 0.35 m deep at the inlet, just under the sequent depth. At the heel of a roller from there
     * it is 0.49 m deep, with a tenth more momentum than the jet and the roller's weight together.
     */
    @ParameterizedTest
    @CsvSource({"false, false, FREE", "false, true, CRAMPED", "true, false, FREE", "true, true, AGAINST_GATE"})
    void aRollerThatIsPushedBackHasNoRoom(boolean gated, boolean finite, FlumeProfile.Placement placement) {
        List<Flume.Gate> gates =
                gated ? List.of(new Flume.Gate(0, new SluiceGate(0.04, 1, OptionalDouble.empty()))) : List.of();

        assertThat(solve(6, 0.05, gates, gated ? new Flume.Boundary.Critical() : JET, 0.656689374, finite)
                        .features()
                        .jumps())
                .extracting(FlumeProfile.Placed::placement)
                .containsExactly(placement);
    }

    /** Half way along, a parabola has risen three quarters of its height, and a straight line of head has fallen by half. */
    @Test
    void aRollerIsAParabolaThatLosesItsHeadEvenly() {
        FlumeProfile profile = solve(25, 0.022, List.of(), JET, 0.4, true);
        Jump jump = profile.features().jumps().get(0).jump();
        double middle = (jump.toe() + jump.heel()) / 2;

        assertThat(profile.at(middle).depth())
                .isCloseTo(0.25 * jump.depthBefore() + 0.75 * jump.depthAfter(), within(1e-10));
        assertThat(profile.at(middle).energy())
                .isCloseTo((energy(jump.depthBefore()) + energy(jump.depthAfter())) / 2, within(1e-10));
    }

    private static double energy(double depth) {
        return depth + 1 / (72 * G * depth * depth);
    }

    private static FlumeProfile solve(
            double length,
            double slope,
            List<Flume.Gate> gates,
            Flume.Boundary inlet,
            double tailwater,
            boolean finite) {
        return SOLVER.solve(
                new Flume(
                        List.of(new Flume.Reach(length, slope)),
                        gates,
                        inlet,
                        new Flume.Boundary.Depth(tailwater),
                        finite),
                0.1);
    }
}
