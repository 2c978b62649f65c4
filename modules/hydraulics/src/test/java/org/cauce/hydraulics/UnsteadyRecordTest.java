package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.cauce.hydraulics.internal.unsteady.Balance;
import org.cauce.hydraulics.internal.unsteady.BoxCanal;
import org.cauce.hydraulics.internal.unsteady.Extremes;
import org.cauce.hydraulics.internal.unsteady.Hydrograph;
import org.cauce.hydraulics.internal.unsteady.Places;
import org.cauce.hydraulics.internal.unsteady.Recording;
import org.cauce.hydraulics.internal.unsteady.Settings;
import org.cauce.hydraulics.internal.unsteady.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run records. At an end whose value is on a schedule, the schedule itself is the expected answer. */
class UnsteadyRecordTest {
    private static final double G = TestSections.G;
    private static final Section CANAL = TestCanals.rectangle(4, 0.015);
    private static final BoxCanal.Reach POOL = TestCanals.reach(CANAL, 100, 0);

    /** Uniform flow 1 m deep on a slope of 0.001, by Manning's formula. */
    private static final double UNIFORM = TestCanals.conveyance(4, 1, 0.015) * Math.sqrt(0.001);

    @Test
    void samplesFallBetweenStepsAndTheLastIsAtTheEnd() {
        List<Double> progress = new ArrayList<>();
        Simulation run = new Simulation(
                TestCanals.canal(POOL, time -> 2 + time / 100, new BoxCanal.Outlet.Depth(time -> 2 + time / 1000)),
                new Settings(25, 25, 100, 0.6, 0.5, 30, List.of()),
                List.of(0.0, 100.0),
                progress::add);

        assertThat(run.recording().times()).containsExactly(0.0, 30.0, 60.0, 90.0, 100.0);
        assertThat(progress).containsExactly(0.25, 0.5, 0.75, 1.0);
        for (int sample = 0; sample < 5; sample++) {
            double time = run.recording().times().get(sample);
            assertThat(run.recording().hydrographs().get(0).discharge(sample)).isCloseTo(2 + time / 100, within(1e-10));
            assertThat(run.recording().hydrographs().get(1).depth(sample)).isCloseTo(2 + time / 1000, within(1e-10));
        }
    }

    /** A ramp from 100 s to 500 s has made 5 % of its change at 120 s, whether in its first step or a later one. */
    @ParameterizedTest
    @CsvSource({"2.4, 50", "1.7, 12.5", "2.002, 50"})
    void aChangeArrivesWhenATwentiethOfItHas(double last, double step) {
        Simulation run = TestCanals.run(
                TestCanals.canal(POOL, time -> 2, new BoxCanal.Outlet.Depth(TestCanals.ramp(100, 2, 500, last))),
                25,
                step,
                700,
                100);
        Hydrograph outlet = run.recording().hydrographs().get(0);

        assertThat(outlet.at()).isEqualTo(100);
        assertThat(outlet.arrival().orElseThrow()).isCloseTo(120, within(0.002));
        assertThat(outlet.leastDepth()).isCloseTo(Math.min(2, last), within(1e-10));
        assertThat(outlet.peakDepth().time()).isEqualTo(last > 2 ? 500 : 0);
        assertThat(run.recording().envelope().highest(4)).isCloseTo(Math.max(2, last), within(1e-10));
        assertThat(run.recording().envelope().lowest(4)).isCloseTo(Math.min(2, last), within(1e-10));
        assertThat(run.recording().envelope().highestAt(4)).isEqualTo(last > 2 ? 500 : 0);
    }

    @Test
    void aStepLandsOnThePeakOfASchedule() {
        Simulation run = TestCanals.run(
                TestCanals.canal(POOL, time -> 5 - Math.abs(time - 130) / 100, TestCanals.depth(2)),
                new Settings(25, 50, 300, 0.6, 0.5, 100, List.of(130.0, 900.0)),
                0);

        assertThat(run.recording().hydrographs().get(0).peakDischarge().time()).isEqualTo(130);
        assertThat(run.recording().hydrographs().get(0).peakDischarge().value()).isCloseTo(5, within(1e-10));
        assertThat(run.recording().reached()).isEqualTo(300);
        // Three steps cover 130 s, and four the other 170 s.
        assertThat(run.effort().steps()).isEqualTo(7);
        assertThat(run.effort().retries()).isZero();
        assertThat(run.effort().iterations()).isBetween(7L, 7L * run.effort().mostIterations());
    }

    @Test
    void uniformFlowHasItsFroudeAndCourantNumbersAndNoEvent() {
        Simulation run = TestCanals.run(
                TestCanals.canal(TestCanals.reach(CANAL, 100, 0.001), time -> UNIFORM, new BoxCanal.Outlet.Normal()),
                25,
                10,
                30,
                40);

        assertThat(run.extremes().froude()).isCloseTo(UNIFORM / 4 / Math.sqrt(G), within(1e-9));
        assertThat(run.extremes().courant()).isCloseTo((UNIFORM / 4 + Math.sqrt(G)) * 10 / 25, within(1e-9));
        assertThat(run.extremes().reversal()).isEmpty();
        assertThat(run.recording().hydrographs().get(0).arrival()).isEmpty();
        assertThat(run.recording().hydrographs().get(0).peakDischarge().time()).isZero();
        assertThat(run.recording().frames()).extracting(Recording.Frame::time).containsExactly(0.0, 10.0, 20.0, 30.0);
        Places places = run.recording().places();
        assertThat(places.shown())
                .extracting(node -> places.get(node).x())
                .containsExactly(0.0, 25.0, 50.0, 75.0, 100.0);
        assertThat(places.shown()).allSatisfy(node -> {
            assertThat(run.recording().frames().get(3).depth(node)).isCloseTo(1, within(1e-9));
            assertThat(run.recording().frames().get(3).discharge(node)).isCloseTo(UNIFORM, within(1e-9));
        });
    }

    /** A flow counts as reversed past 1 cm/s, which is 0.08 m³/s here. */
    @ParameterizedTest
    @CsvSource({"-0.07, false", "-0.09, true"})
    void aReversalIsNotedWhereAndWhenItBegins(double inflow, boolean reversed) {
        Simulation run = TestCanals.run(
                TestCanals.canal(POOL, TestCanals.ramp(0, 0, 10_000, inflow), TestCanals.depth(2)), 50, 1000, 10_000);

        assertThat(run.extremes().reversal())
                .isEqualTo(reversed ? Optional.of(new Extremes.Event(0, 9000)) : Optional.empty());
    }

    /** A level pool 2 m deep wets 8 m of perimeter, so that 100 m of it lose 0.08 m³/s at 0.1 mm/s. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 200})
    void theBalanceNamesEachVolume(double duration) {
        BoxCanal.Reach leaky = new BoxCanal.Reach(TestCanals.rectangle(4, TestCanals.SMOOTH), 100, 0, 1e-4, 0, 0, 0);
        Balance balance = TestCanals.run(
                        TestCanals.canal(
                                leaky,
                                time -> 0.15,
                                TestCanals.depth(2),
                                new BoxCanal.Offtake(20, 10, time -> 0.04, OptionalDouble.empty()),
                                new BoxCanal.Offtake(60, 10, time -> -0.01, OptionalDouble.empty())),
                        25,
                        50,
                        duration)
                .balance();

        assertThat(new double[] {
                    balance.inflow(),
                    balance.outflow(),
                    balance.seepage(),
                    balance.offtake(0),
                    balance.offtake(1),
                    balance.stored()
                })
                .containsExactly(
                        DoubleStream.of(0.15, 0.04, 0.08, 0.04, -0.01, 0)
                                .map(rate -> rate * duration)
                                .toArray(),
                        within(1e-3));
        assertThat(balance.efficiency().orElseThrow()).isCloseTo(0.5, within(1e-4));
    }

    /** A level pool of 400 m² that rises 0.5 m. */
    @Test
    void aPoolStoresItsAreaTimesItsRise() {
        Balance balance = TestCanals.run(
                        TestCanals.canal(POOL, time -> 0, new BoxCanal.Outlet.Depth(TestCanals.ramp(0, 2, 5000, 2.5))),
                        50,
                        250,
                        20_000)
                .balance();

        assertThat(balance.stored()).isCloseTo(200, within(1e-3));
        assertThat(balance.outflow()).isCloseTo(-200, within(1e-3));
        assertThat(balance.relativeError()).isCloseTo(0, within(1e-10));
        assertThat(balance.efficiency()).isEmpty();
    }

    /** After a sharp change the step is a two-hundredth of the time since, between the first step and the longest. */
    @ParameterizedTest
    @CsvSource({"50, 30", "100, 2", "300, 2", "1100, 5", "9000, 30", "10000, 2", "12000, 10"})
    void theStepGrowsBackAfterASharpChange(double time, double step) {
        List<Double> sharp = List.of(100.0, 10_000.0);
        Settings settings = new Settings(40, 30, 20_000, 0.6, 0.5, 60, List.of(), 2, sharp);

        assertThat(settings.stepAt(time)).isEqualTo(step);
        assertThat(settings.halved()).isEqualTo(new Settings(20, 15, 20_000, 0.6, 0.5, 60, List.of(), 1, sharp));
    }

    /** An idle offtake of 20 m has four cells of 5 m. */
    @Test
    void theShortestCellSetsTheCourantNumber() {
        BoxCanal canal = TestCanals.canal(
                TestCanals.reach(CANAL, 100, 0.001),
                time -> UNIFORM,
                new BoxCanal.Outlet.Normal(),
                new BoxCanal.Offtake(50, 20, time -> 0, OptionalDouble.empty()));

        assertThat(TestCanals.run(canal, 25, 10, 30).extremes().courant())
                .isCloseTo((UNIFORM / 4 + Math.sqrt(G)) * 10 / 5, within(1e-9));
    }
}
