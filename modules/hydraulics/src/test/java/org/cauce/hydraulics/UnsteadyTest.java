package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cauce.hydraulics.internal.Curve;
import org.cauce.hydraulics.internal.flume.Flume;
import org.cauce.hydraulics.internal.flume.FlumeProfile;
import org.cauce.hydraulics.internal.flume.FlumeSolver;
import org.cauce.hydraulics.internal.gate.BijankhanSet;
import org.cauce.hydraulics.internal.gate.GateBank;
import org.cauce.hydraulics.internal.gate.GateRule;
import org.cauce.hydraulics.internal.gate.RadialGate;
import org.cauce.hydraulics.internal.gate.RadialLaw;
import org.cauce.hydraulics.internal.gate.SluiceGate;
import org.cauce.hydraulics.internal.unsteady.BoxCanal;
import org.cauce.hydraulics.internal.unsteady.CheckLaw;
import org.cauce.hydraulics.internal.unsteady.Hydrograph;
import org.cauce.hydraulics.internal.unsteady.Settings;
import org.cauce.hydraulics.internal.unsteady.Simulation;
import org.cauce.hydraulics.internal.unsteady.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnsteadyTest {
    private static final double G = TestSections.G;
    private static final Section MAIN = Sections.of(TestSections.trapezoid(20, 1.5, 10, 0.015));
    private static final Section SMALL = Sections.of(TestSections.trapezoid(4, 1, 3, 0.015));
    private static final CheckLaw SLUICE =
            new CheckLaw.Sluice(SMALL, OptionalDouble.empty(), 0.611, OptionalDouble.empty(), G);
    private static final BoxCanal.Outlet NORMAL = new BoxCanal.Outlet.Normal();
    private static final DoubleUnaryOperator PULSE =
            time -> 375 + (time < 1800 ? 130 * Math.pow(Math.sin(Math.PI * time / 1800), 4) : 0);

    /** The peak is from an independent explicit scheme on a fine grid. */
    @Test
    void attenuatesTheTestWaveAsAnExplicitSchemeDoes() {
        BoxCanal canal = canal(
                List.of(reach(MAIN, 16_000, 0.0001)),
                List.of(),
                List.of(),
                schedule(0, 375, 900, 506.25, 1800, 375),
                NORMAL);
        assertThat(run(canal, 100, 15, 14_400, 0.52, 8000)
                        .recording()
                        .hydrographs()
                        .get(0)
                        .peakDischarge()
                        .value())
                .isCloseTo(464.4, within(2.6));
    }

    /** In still water a small wave travels at √(gy), and is Q/(b·√(gy)) high. */
    @Test
    void aSmallWaveHasTheSpeedAndHeightOfLinearTheory() {
        Section smooth = Sections.of(TestSections.trapezoid(10, 0, 5, 0.001));
        BoxCanal canal = canal(
                List.of(reach(smooth, 5000, 0)),
                List.of(),
                List.of(),
                time -> time < 200 ? 0.01 * Math.pow(Math.sin(Math.PI * time / 200), 2) : 0,
                new BoxCanal.Outlet.Depth(time -> 2));
        Hydrograph.Peak peak = run(canal, 4, 1, 800, 0.5, 2000)
                .recording()
                .hydrographs()
                .get(0)
                .peakDepth();
        assertThat(peak.time()).isCloseTo(100 + 2000 / Math.sqrt(2 * G), within(1.0));
        assertThat(peak.value() - 2).isCloseTo(0.001 / Math.sqrt(2 * G), withinPercentage(0.5));
    }

    /** Water that leaves at the canal's velocity takes no energy from the rest. */
    @Test
    void theSpecificEnergyIsConstantAlongAFrictionlessOfftake() {
        Section smooth = Sections.of(TestSections.trapezoid(4, 1, 3, 1e-6));
        Simulation start = run(
                canal(
                        List.of(reach(smooth, 100, 0)),
                        List.of(offtake(20, 60, time -> 12)),
                        List.of(),
                        time -> 15,
                        new BoxCanal.Outlet.Depth(time -> 1.8)),
                1,
                1,
                0,
                0.6);
        assertThat(smooth.at(start.recording().firstDepth(0)).specificEnergy(15, G))
                .isCloseTo(smooth.at(1.8).specificEnergy(3, G), within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1.9, 2.2", "0.7, 0.9, 1.2"})
    void refiningTheGridShowsTheOrder(double theta, double least, double most) {
        BoxCanal canal = canal(List.of(reach(MAIN, 16_000, 0.0001)), List.of(), List.of(), PULSE, NORMAL);
        double[] values = IntStream.of(1, 2, 4)
                .mapToDouble(times -> {
                    Simulation run = run(canal, 100.0 / times, 10.0 / times, 1800, theta, 8000);
                    return run.recording()
                            .hydrographs()
                            .get(0)
                            .discharge(run.recording().times().size() - 1);
                })
                .toArray();
        assertThat(Math.log((values[0] - values[1]) / (values[1] - values[2])) / Math.log(2))
                .isBetween(least, most);
    }

    @Test
    void constantInputsStayAtRestWhateverTheOutlet() {
        for (BoxCanal.Outlet outlet : List.of(
                NORMAL,
                new BoxCanal.Outlet.Extrapolated(),
                new BoxCanal.Outlet.Depth(time -> 2),
                new BoxCanal.Outlet.Rating(discharge -> 1 + discharge / 10))) {
            Simulation run = run(district(time -> 10, time -> 2, time -> 0.8, outlet), 50, 60, 20_000, 0.6);
            assertThat(IntStream.range(0, run.grid().size())
                            .mapToDouble(node -> run.recording().envelope().highest(node)
                                    - run.recording().envelope().lowest(node))
                            .max()
                            .orElseThrow())
                    .isLessThan(1e-8);
        }
    }

    @Test
    void volumeClosesWithGatesSchedulesAndSeepage() {
        for (int seed = 0; seed < Integer.getInteger("cauce.seeds", 12); seed++) {
            Random random = new Random(seed * 7919L);
            Simulation run = run(
                    district(
                            schedule(0, 10, 1000, TestSections.between(random, 7, 25), 5000, 9),
                            schedule(500, 2, 700, 4 * random.nextDouble() - 1),
                            schedule(2000, 0.8, 2600, TestSections.between(random, 0.3, 3)),
                            NORMAL),
                    TestSections.between(random, 20, 200),
                    TestSections.between(random, 10, 300),
                    9000,
                    0.6);
            assertThat(run.stop()).as("seed %d", seed).isEmpty();
            assertThat(run.balance().relativeError()).isCloseTo(0, within(1e-8));
        }
    }

    @Test
    void aGateHoldsTheDepthThatTheSteadyModulesGive() {
        SluiceGate sluice = new SluiceGate(0.7, 0.611, OptionalDouble.empty());
        RadialGate shape = new RadialGate(3, 2);
        ToDoubleFunction<CheckLaw> held = law -> run(
                        canal(
                                List.of(reach(SMALL, 200, 0)),
                                List.of(),
                                List.of(new BoxCanal.Check(199.99, time -> 0.7, law)),
                                time -> 8,
                                new BoxCanal.Outlet.Depth(time -> 1.6)),
                        10,
                        1,
                        0,
                        0.6,
                        199.99)
                .recording()
                .hydrographs()
                .get(0)
                .depth(0);
        FlumeProfile flume = new FlumeSolver(SMALL, G)
                .solve(
                        new Flume(
                                List.of(new Flume.Reach(200, 0)),
                                List.of(new Flume.Gate(199.99, sluice)),
                                new Flume.Boundary.Critical(),
                                new Flume.Boundary.Depth(1.6),
                                false),
                        8);
        assertThat(held.applyAsDouble(SLUICE))
                .isCloseTo(flume.features().gates().get(0).upstreamDepth(), within(1e-4));
        RadialLaw law = BijankhanSet.G_8.law(shape);
        assertThat(held.applyAsDouble(new CheckLaw.Radial(new GateRule(law, shape, 4, true, List.of()), G)))
                .isCloseTo(
                        new GateBank(shape, 4, law, flow -> 1.6, G)
                                .upstreamDepth(new GateBank.Setting(List.of(), 1, 0.7), 8)
                                .upstreamDepth(),
                        within(1e-4));
    }

    @Test
    void aGateCanShutAndOpenAgain() {
        BoxCanal.Check check = new BoxCanal.Check(1000, schedule(0, 0.8, 600, 0, 1200, 0, 1800, 0.8), SLUICE);
        Simulation run = run(
                canal(
                        List.of(reach(SMALL, 2000, 0.0002)),
                        List.of(),
                        List.of(check),
                        time -> 5,
                        new BoxCanal.Outlet.Depth(time -> 1.6)),
                25,
                20,
                3000,
                0.6,
                1000);
        assertThat(run.stop()).isEmpty();
        assertThat(run.recording()
                        .hydrographs()
                        .get(0)
                        .discharge(run.recording().times().indexOf(900.0)))
                .isCloseTo(0, within(1e-9));
        assertThat(run.balance().relativeError()).isCloseTo(0, within(1e-8));
    }

    @Test
    void stopsWhereItRunsDryOrTurnsSupercritical() {
        Simulation dry = run(
                canal(List.of(reach(SMALL, 2000, 0.0005)), List.of(), List.of(), schedule(0, 5, 600, 0), NORMAL),
                20,
                20,
                40_000,
                0.6);
        assertThat(dry.stop().orElseThrow()).extracting(Stop::cause, Stop::x).containsExactly(Stop.Cause.RUNS_DRY, 0.0);
        assertThat(dry.recording().times())
                .last()
                .matches(time -> time > 300 && time <= dry.recording().reached());
        assertThat(dry.balance().relativeError()).isCloseTo(0, within(1e-8));
        Simulation fast = run(
                canal(
                        List.of(reach(SMALL, 2000, 0.0005)),
                        List.of(),
                        List.of(),
                        time -> 10,
                        new BoxCanal.Outlet.Depth(schedule(0, 1.5, 3000, 0.5))),
                20,
                20,
                4000,
                0.6);
        assertThat(fast.stop().orElseThrow())
                .extracting(Stop::cause, Stop::x)
                .containsExactly(Stop.Cause.SUPERCRITICAL, 2000.0);
        assertThatThrownBy(() -> run(
                        canal(List.of(reach(SMALL, 2000, 0.02)), List.of(), List.of(), time -> 10, NORMAL),
                        20,
                        20,
                        0,
                        0.6))
                .isInstanceOf(Stop.AtStart.class);
    }

    @Test
    void noticesAnOscillationAndNoOther() {
        BoxCanal sudden =
                canal(List.of(reach(MAIN, 16_000, 0.0001)), List.of(), List.of(), schedule(0, 375, 10, 500), NORMAL);
        assertThat(run(sudden, 400, 2, 600, 0.5).extremes().oscillation()).isPresent();
        assertThat(run(sudden, 50, 10, 600, 0.7).extremes().oscillation()).isEmpty();
    }

    /** A compound reach whose conveyance steps at its banks, a smaller one after a drop, seepage, a gate, an offtake and an inflow. */
    private static BoxCanal district(
            DoubleUnaryOperator inflow,
            DoubleUnaryOperator taken,
            DoubleUnaryOperator opening,
            BoxCanal.Outlet outlet) {
        Section compound = TestSections.symmetric(
                TestSections.trapezoid(5, 1, 2, 0.016), 1.19, TestSections.berm(6, 1, 1, Lining.manning(0.03)));
        return canal(
                List.of(
                        new BoxCanal.Reach(compound, 3000, 0.0002, 1e-6, 0, 0.1, 0.3),
                        new BoxCanal.Reach(SMALL, 2000, 0.0003, 2e-6, 0.1, 0.1, 0.3)),
                List.of(offtake(1200, 8, taken), offtake(3500, 300, time -> -1)),
                List.of(new BoxCanal.Check(4000, opening, SLUICE)),
                inflow,
                outlet);
    }

    private static BoxCanal canal(
            List<BoxCanal.Reach> reaches,
            List<BoxCanal.Offtake> offtakes,
            List<BoxCanal.Check> checks,
            DoubleUnaryOperator inflow,
            BoxCanal.Outlet outlet) {
        return new BoxCanal(reaches, offtakes, checks, inflow, outlet, G);
    }

    private static BoxCanal.Reach reach(Section section, double length, double slope) {
        return new BoxCanal.Reach(section, length, slope, 0, 0, 0.1, 0.3);
    }

    private static BoxCanal.Offtake offtake(double at, double length, DoubleUnaryOperator discharge) {
        return new BoxCanal.Offtake(at, length, discharge, OptionalDouble.empty());
    }

    /** From pairs of a time and a value. */
    private static DoubleUnaryOperator schedule(double... pairs) {
        return Curve.straight(IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new Point(pairs[2 * i], pairs[2 * i + 1]))
                .toList())::held;
    }

    private static Simulation run(
            BoxCanal canal, double spacing, double step, double duration, double theta, double... places) {
        return new Simulation(
                canal,
                new Settings(spacing, step, duration, theta, 0.5, 100, List.of()),
                Arrays.stream(places).boxed().toList(),
                done -> {});
    }
}
