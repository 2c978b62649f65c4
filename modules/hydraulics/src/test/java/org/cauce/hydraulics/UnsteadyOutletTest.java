package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.cauce.hydraulics.internal.unsteady.BoxCanal;
import org.cauce.hydraulics.internal.unsteady.Hydrograph;
import org.cauce.hydraulics.internal.unsteady.Simulation;
import org.cauce.hydraulics.internal.unsteady.Stop;
import org.junit.jupiter.api.Test;

/** Each kind of outlet holds its own law while a flood passes, and a run that cannot go on says why. */
class UnsteadyOutletTest {
    private static final BoxCanal.Reach REACH = TestCanals.reach(TestCanals.rectangle(4, 0.015), 1000, 0.0005);
    private static final DoubleUnaryOperator FLOOD = TestCanals.ramp(0, 4, 600, 12);

    @Test
    void aRatingHoldsAtEveryStepHoweverLong() {
        DoubleUnaryOperator rating = discharge -> 0.6 * Math.sqrt(discharge);
        Hydrograph outlet = TestCanals.run(
                        TestCanals.canal(REACH, FLOOD, new BoxCanal.Outlet.Rating(rating)), 100, 300, 1800, 1000)
                .recording()
                .hydrographs()
                .get(0);

        assertThat(outlet.discharge(6)).isGreaterThan(10);
        for (int sample = 0; sample <= 6; sample++) {
            assertThat(outlet.depth(sample)).isCloseTo(rating.applyAsDouble(outlet.discharge(sample)), within(1e-8));
        }
    }

    @Test
    void aNormalOutletFollowsManningsFormula() {
        Hydrograph outlet = TestCanals.run(
                        TestCanals.canal(REACH, FLOOD, new BoxCanal.Outlet.Normal()), 100, 300, 1800, 1000)
                .recording()
                .hydrographs()
                .get(0);

        assertThat(outlet.discharge(6)).isGreaterThan(10);
        for (int sample = 0; sample <= 6; sample++) {
            assertThat(outlet.discharge(sample))
                    .isCloseTo(TestCanals.conveyance(4, outlet.depth(sample), 0.015) * Math.sqrt(0.0005), within(1e-7));
        }
    }

    @Test
    void anExtrapolatedOutletStaysInLineWithTheTwoNodesBeforeIt() {
        List<Hydrograph> last = TestCanals.run(
                        TestCanals.canal(REACH, FLOOD, new BoxCanal.Outlet.Extrapolated()),
                        100,
                        30,
                        600,
                        800,
                        900,
                        1000)
                .recording()
                .hydrographs();

        assertThat(last.get(2).depth(20)).isGreaterThan(last.get(2).depth(0) + 0.1);
        for (int sample = 0; sample <= 20; sample++) {
            assertThat(last.get(2).depth(sample))
                    .isCloseTo(2 * last.get(1).depth(sample) - last.get(0).depth(sample), within(1e-9));
        }
    }

    /** Continuity, in a section whose area is not straight in the depth. */
    @Test
    void oneLongStepLosesNoWater() {
        BoxCanal.Reach wide = TestCanals.reach(Sections.of(TestSections.trapezoid(1, 3, 4, 0.015)), 1000, 0.0005);
        Simulation run = TestCanals.run(TestCanals.canal(wide, FLOOD, new BoxCanal.Outlet.Normal()), 100, 600, 600);

        assertThat(run.balance().stored()).isGreaterThan(1000);
        assertThat(run.balance().relativeError()).isCloseTo(0, within(1e-9));
    }

    /** The two discharges are Manning's for 1 m and 0.1 m. */
    @Test
    void aTenthOfTheFirstDepthIsNotYetDry() {
        double root = Math.sqrt(0.001);
        Simulation run = TestCanals.run(
                TestCanals.canal(
                        TestCanals.reach(TestCanals.rectangle(4, 0.03), 100, 0.001),
                        TestCanals.ramp(
                                0,
                                TestCanals.conveyance(4, 1, 0.03) * root,
                                3000,
                                TestCanals.conveyance(4, 0.1, 0.03) * root),
                        new BoxCanal.Outlet.Normal()),
                20,
                50,
                10_000,
                50);

        assertThat(run.stop()).isEmpty();
        assertThat(run.recording().hydrographs().get(0).depth(200)).isCloseTo(0.1, within(1e-6));
    }

    /** No depth and discharge can agree on the step of such a rating. */
    @Test
    void aRatingWithAStepStopsTheRun() {
        Simulation run = TestCanals.run(
                TestCanals.canal(REACH, FLOOD, new BoxCanal.Outlet.Rating(discharge -> discharge < 6 ? 1.2 : 1.5)),
                250,
                60,
                1800);

        assertThat(run.stop().orElseThrow().cause()).isEqualTo(Stop.Cause.NO_CONVERGENCE);
    }

    /** The outlet's schedule reaches the crown at 500 s. */
    @Test
    void aConduitStopsWhenItFills() {
        Simulation run = TestCanals.run(
                TestCanals.canal(
                        TestCanals.reach(TestSections.box(2, 2, 1, 0.013), 100, 0.002),
                        time -> 1,
                        new BoxCanal.Outlet.Depth(TestCanals.ramp(0, 1.5, 1000, 2.5))),
                25,
                30,
                1000);

        assertThat(run.stop().orElseThrow())
                .extracting(Stop::cause, Stop::x)
                .containsExactly(Stop.Cause.RUNS_FULL, 100.0);
        assertThat(run.recording().reached()).isCloseTo(500, within(0.1));
    }

    /** The 4 m³/s are gone at 467 m, which is in the sixth of the offtake's eight slices. */
    @Test
    void anOfftakeThatTakesEverythingLeavesNoFlowToStartFrom() {
        BoxCanal canal = TestCanals.canal(
                REACH,
                time -> 4,
                new BoxCanal.Outlet.Normal(),
                new BoxCanal.Offtake(200, 400, time -> 6, OptionalDouble.empty()));

        assertThat(refusal(canal)).isEqualTo(new Stop(Stop.Cause.RUNS_DRY, 475, 0));
    }

    /** Critical depth is 0.467 m. */
    @Test
    void aStartThatIsSupercriticalOrFullSaysSo() {
        BoxCanal.Reach box = TestCanals.reach(TestSections.box(1, 1, 1, 0.013), 1000, 0.0005);

        assertThat(refusal(TestCanals.canal(REACH, time -> 4, TestCanals.depth(0.45))))
                .isEqualTo(new Stop(Stop.Cause.SUPERCRITICAL, 1000, 0));
        assertThat(refusal(TestCanals.canal(box, time -> 0.2, TestCanals.depth(1.2))))
                .isEqualTo(new Stop(Stop.Cause.RUNS_FULL, 1000, 0));
        assertThat(refusal(TestCanals.canal(box, time -> 4, new BoxCanal.Outlet.Normal())))
                .isEqualTo(new Stop(Stop.Cause.RUNS_FULL, 1000, 0));
    }

    /** A step of conveyance at a bank is spread over 2 % of its depth, with 1/K² straight between Manning's values at the two ends. */
    @Test
    void aFlowInsideAStepOfConveyanceSettlesJustOverTheBank() {
        Section section = TestSections.symmetric(
                TestSections.trapezoid(2, 0, 1, 0.02), 0.8, TestSections.berm(3, 0, 1, Lining.manning(0.02)));
        double under = TestCanals.conveyance(2, 1, 0.02);
        double over = 2.04 * Math.pow(2.04 / 4, 2.0 / 3) / 0.016 + 0.12 * Math.pow(0.06 / 3.02, 2.0 / 3) / 0.02;
        double discharge = Math.sqrt(0.001 / (0.75 / (under * under) + 0.25 / (over * over)));
        Simulation run = TestCanals.run(
                TestCanals.canal(
                        TestCanals.reach(section, 100, 0.001),
                        TestCanals.ramp(0, 1.5, 1000, discharge),
                        new BoxCanal.Outlet.Normal()),
                50,
                50,
                5000,
                100);

        assertThat(run.recording().hydrographs().get(0).depth(100)).isCloseTo(1.005, within(1e-7));
    }

    private static Stop refusal(BoxCanal canal) {
        return org.junit.jupiter.api.Assertions.assertThrows(Stop.AtStart.class, () -> TestCanals.run(canal, 100, 1, 0))
                .stop();
    }
}
