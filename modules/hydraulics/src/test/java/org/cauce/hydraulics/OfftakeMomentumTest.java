package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.cauce.hydraulics.internal.unsteady.BoxCanal;
import org.cauce.hydraulics.internal.unsteady.Settings;
import org.cauce.hydraulics.internal.unsteady.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Water that enters or leaves along a level rectangle 4 m wide. */
class OfftakeMomentumTest {
    private static final double G = TestSections.G;
    private static final Section SMOOTH = TestCanals.rectangle(4, TestCanals.SMOOTH);

    /** With no friction, Q²/A + g·b·y²/2 changes by the side discharge times its own velocity (Chow 1959, chapter 12). */
    @ParameterizedTest
    @CsvSource({"-3, 2.5", "-3, -1.5", "2, 0.8", "2, 0", "-3,"})
    void theMomentumChangesByWhatTheSideFlowBrings(double taken, Double velocity) {
        OptionalDouble own = velocity == null ? OptionalDouble.empty() : OptionalDouble.of(velocity);
        Simulation start = TestCanals.run(
                TestCanals.canal(
                        TestCanals.reach(SMOOTH, 100, 0),
                        time -> 5,
                        TestCanals.depth(1.5),
                        new BoxCanal.Offtake(20, 60, time -> taken, own)),
                7,
                1,
                0,
                35);

        assertThat(momentum(5 - taken, 1.5) - momentum(5, start.recording().firstDepth(0)))
                .isCloseTo(-taken * own.orElse(0), within(1e-8));
        assertThat(start.recording().hydrographs().get(0).discharge(0)).isCloseTo(5 - taken / 4, within(1e-10));
    }

    /** Seepage leaves at the canal's velocity, so E is constant and dQ/dx = −k·(b + 2y); integrated with scipy. */
    @Test
    void seepageTakesWaterButNoEnergy() {
        Simulation start = TestCanals.run(
                TestCanals.canal(new BoxCanal.Reach(SMOOTH, 200, 0, 1e-3, 0, 0, 0), time -> 8, TestCanals.depth(1.5)),
                4,
                1,
                0);

        assertThat(start.recording().firstDepth(0)).isCloseTo(1.467064692, within(1e-6));
        assertThat(start.recording().firstDischarge(start.grid().size() - 1)).isCloseTo(6.606282097, within(1e-6));
    }

    /** Once the waves have died, continuity gives the outflow; the volume is the area under the schedule. */
    @Test
    void anOfftakeFollowsItsSchedule() {
        BoxCanal canal = TestCanals.canal(
                TestCanals.reach(TestCanals.rectangle(4, 0.02), 200, 0.001),
                time -> 5,
                new BoxCanal.Outlet.Normal(),
                new BoxCanal.Offtake(50, 20, TestCanals.ramp(100, 0.5, 300, 2), OptionalDouble.empty()));
        Simulation run = TestCanals.run(canal, new Settings(25, 20, 4000, 0.5, 0.5, 4000, List.of()), 200);

        assertThat(run.balance().offtake(0)).isCloseTo(0.5 * 100 + 1.25 * 200 + 2 * 3700, within(1e-6));
        assertThat(TestCanals.run(canal, 25, 20, 4000, 200)
                        .recording()
                        .hydrographs()
                        .get(0)
                        .discharge(200))
                .isCloseTo(3, within(1e-5));
    }

    private static double momentum(double discharge, double depth) {
        return discharge * discharge / (4 * depth) + G * 2 * depth * depth;
    }
}
