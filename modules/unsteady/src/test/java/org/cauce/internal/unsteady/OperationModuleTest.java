package org.cauce.internal.unsteady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cauce.hydraulics.structure.Brackets;
import org.cauce.platform.report.Datum;
import org.cauce.testkit.Bench;
import org.cauce.testkit.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OperationModuleTest {
    private static final Bench BENCH = Bench.beside(UnsteadyModuleTest.class);
    private static final double G = 9.80665;

    @Test
    void aPlainCanalTakesPreissmannsSchemeAndTheOtherAgreesWithIt() {
        Finding box = BENCH.run("simple");
        Finding volumes = BENCH.run("simple", "scheme=finiteVolumes");
        assertThat(List.of(scheme(box), scheme(volumes))).containsExactly("preissmann", "finiteVolumes");
        for (String place : List.of("1", "2", "3", "4")) {
            assertThat(volumes.column("hydrographs", "depth" + place))
                    .containsExactly(box.column("hydrographs", "depth" + place), within(0.0005));
            assertThat(volumes.column("hydrographs", "discharge" + place))
                    .containsExactly(box.column("hydrographs", "discharge" + place), within(0.005));
        }
        assertThat(volumes.column("profile", "bed")[0]).isEqualTo(101);
        assertThat(box.column("profile", "bed")[0]).isCloseTo(101, within(1e-9));
        assertThat(box.column("turnouts", "delivered")).containsExactly(new double[] {3600}, within(1e-6));
        assertThat(volumes.column("turnouts", "delivered")).containsExactly(new double[] {3600}, within(1e-6));
    }

    @Test
    void theTwoSchemesAgreeOnAnInflowWithNoVelocityOfItsOwn() {
        String[] inflow = {"offtake[1].at=1200", "offtake[1].length=50", "offtake[1].discharge=-1.5"};
        Bench bench = BENCH.run("wave", inflow).bench();
        assertThat(bench.run("wave", "scheme=finiteVolumes").column("hydrographs", "depth2"))
                .containsExactly(bench.run("wave").column("hydrographs", "depth2"), within(0.004));
    }

    @Test
    void aCanalThatDrainsChangesSchemeAndFinishes() {
        Finding found = BENCH.run("wave", "inflow.point[2].discharge=0", "duration=80000");
        assertThat(found.report().isPartial()).isFalse();
        assertThat(scheme(found)).isEqualTo("finiteVolumes");
        assertThat(found.column("gauges", "finalDepth")[0]).isLessThan(0.005);
        assertThat(found.value("relativeVolumeError")).isCloseTo(0, within(1e-10));
    }

    /** Mass and momentum across a bore that stops the flow: V² = g·(h₂ − h₁)²·(h₁ + h₂)/(2·h₁·h₂). */
    @Test
    void aSlammedGateSendsBackTheExactBore() {
        double behind =
                Brackets.root(depth -> G * Math.pow(depth - 2, 2) * (depth + 2) / (4 * depth) - 1.25 * 1.25, 2, 4);
        Finding found = BENCH.run("slam");
        assertThat(found.column("gauges", "finalDepth")[0]).isCloseTo(behind, within(0.003));
        assertThat(found.column("gauges", "arrivalTime")[0]).isCloseTo(500 * (behind - 2) / 2.5, withinPercentage(10));
    }

    /** 600 m² rise by Q/600; the banks are 5 m high. */
    @Test
    void aTankFillsAtItsRateAndOvertopsOnTime() {
        Finding found = BENCH.run("filling", "inflow.point[1].discharge=0.5");
        assertThat(found.column("gauges", "finalDepth")[0]).isCloseTo(6, within(0.01));
        assertThat(found.value("overtoppingTime")).isCloseTo(6000, within(20.0));
        assertThat(found.warning("overtops")).contains("first passes the bank");
    }

    /** An inflow that falls straight to nothing has brought 95 % of its water at 1 − √0.05 of its time. */
    @Test
    void theTimeToFillIsThatOfTheVolume() {
        assertThat(BENCH.run("filling", "inflow.point[2].time=3000", "inflow.point[2].discharge=0")
                        .value("fillTime"))
                .isCloseTo(3000 * (1 - Math.sqrt(0.05)), within(3.0));
    }

    @Test
    void theCanalIsFullWhenItsLastPoolIs() {
        Finding found = BENCH.run("held", "start=dry");
        assertThat(found.column("pools", "fillTime")).doesNotHaveDuplicates();
        assertThat(found.value("fillTime"))
                .isEqualTo(
                        Arrays.stream(found.column("pools", "fillTime")).max().orElseThrow());
    }

    /** The tank holds 1 m after an hour. A turnout then asks for 0.1 m³/s, or 0.6 m an hour, for two hours: 720 m³ of its 600. */
    @Test
    void aTurnoutGetsWhatThereIsAndThePoolFallsAtItsRate() {
        Finding found = BENCH.with("tank.turnout[1].id=T9", "tank.turnout[1].at=50", "tank.turnout[1].discharge=0")
                .run(
                        "filling",
                        "duration=10800",
                        "inflow.point[1].discharge=0.33333333",
                        "inflow.point[2].time=3600",
                        "inflow.point[2].discharge=0",
                        "schedule[1].site=T9",
                        "schedule[1].of=discharge",
                        "schedule[1].point[1].time=3599.99",
                        "schedule[1].point[1].value=0",
                        "schedule[1].point[2].time=3600",
                        "schedule[1].point[2].value=0.1");
        assertThat(found.column("turnouts", "ordered")[0]).isCloseTo(720, within(0.01));
        assertThat(found.column("turnouts", "delivered")[0]).isBetween(585.0, 600.0);
        assertThat(found.column("turnouts", "shortTime")[0]).isBetween(1200.0, 1600.0);
        // All or nothing for 5/6 of the time has a coefficient of variation of √(1/5); the fading end smooths that.
        assertThat(found.column("turnouts", "variation")[0]).isBetween(35.0, 100 * Math.sqrt(0.2));
        assertThat(found.value("fastestDrawdown")).isCloseTo(0.6, within(0.02));
        assertThat(found.value("distributionEfficiency")).isCloseTo(100, within(1e-6));
    }

    @Test
    void aSteadyStartStaysStillAndIsTheSteadyStudys() {
        Finding found = BENCH.run("river");
        assertThat(found.column("gauges", "initialDepth"))
                .containsExactly(BENCH.run("steadyRiver").column("gauges", "depth"), within(0.003));
        assertThat(found.column("profile", "peakDepth"))
                .containsExactly(found.column("profile", "leastDepth"), within(1e-5));
        Finding checked = BENCH.run("held", "inflow.point[2].discharge=2");
        assertThat(checked.column("profile", "peakDepth"))
                .containsExactly(checked.column("profile", "leastDepth"), within(1e-4));
        assertThat(checked.column("moves", "time")).containsExactly(0);
    }

    @Test
    void aCheckReturnsToItsTargetWithinItsSpeed() {
        Finding found = BENCH.run("held", "gateTravel=0.001");
        assertThat(found.column("gauges", "finalDepth")[0]).isCloseTo(1.3, within(0.002));
        assertThat(found.column("pools", "overTarget")[0])
                .isCloseTo(found.column("gauges", "peakDepth")[0] - 1.3, within(1e-9))
                .isBetween(0.01, 0.15);
        double[] times = found.column("openings", "time");
        double[] openings = found.column("openings", "opening1");
        assertThat(IntStream.range(1, times.length)
                        .mapToDouble(i -> Math.abs(openings[i] - openings[i - 1]) / (times[i] - times[i - 1]))
                        .max()
                        .orElseThrow())
                .isBetween(0.5 * 0.001 / 60, 1.0001 * 0.001 / 60);
    }

    @Test
    void anOperatorWhoFollowsTheMovesGetsTheSameLevels() {
        Finding automatic = BENCH.run("held", "controlStep=1800");
        double[] times = moves(automatic, "R", "time");
        double[] openings = moves(automatic, "R", "opening");
        List<String> typed = new ArrayList<>(List.of("schedule[1].site=R", "schedule[1].of=opening"));
        for (int point = 0; point < 2 * times.length - 1; point++) {
            String row = "schedule[1].point[" + (point + 1) + "].";
            typed.addAll(List.of(
                    row + "time=" + (times[(point + 1) / 2] + (point > 0 && point % 2 == 0 ? 10 : 0)),
                    row + "value=" + openings[point / 2]));
        }
        assertThat(DoubleStream.of(times)).hasSizeGreaterThan(2).allMatch(time -> time % 1800 == 0);
        assertThat(BENCH.run("held", typed.toArray(String[]::new)).column("hydrographs", "depth2"))
                .containsExactly(automatic.column("hydrographs", "depth2"), within(0.03));
    }

    /** A full pipe loses (n·V)²/R^(4/3) of head in each metre. */
    @Test
    void aFullConduitHasManningsGradient() {
        Finding found = BENCH.run(
                "wave",
                "reach[1].section=pipe",
                "inflow.point[1].discharge=2",
                "inflow.point[2].discharge=6",
                "duration=20000",
                "downstream.type=depth",
                "downstream.depth=2.2");
        double gradient = Math.pow(0.013 * 6 / Math.PI, 2) / Math.pow(0.5, 4.0 / 3);
        assertThat(found.column("gauges", "finalDepth")[0]).isCloseTo(2.2 + 1000 * (gradient - 0.0004), within(0.002));
    }

    @ParameterizedTest
    @ValueSource(strings = {"preissmann", "finiteVolumes"})
    void theCourantNumberSetsTheStep(String scheme) {
        assertThat(BENCH.run("simple", "scheme=" + scheme, "spacing=50", "courant=0.8")
                        .value("courant"))
                .isBetween(0.75, 0.85);
    }

    /** A tank fills to the same level whether or not its water flows. */
    @Test
    void anIneffectiveAreaStoresWater() {
        Bench bench = BENCH.with(
                "tank.reach[1].section=flat",
                "flat.ineffective[1].from=0",
                "flat.ineffective[1].to=50",
                "flat.ineffective[1].elevation=3.9");
        String[] filling = {"inflow.point[1].discharge=1.5"};
        assertThat(bench.run("filling", filling).column("gauges", "finalDepth"))
                .containsExactly(
                        BENCH.with("tank.reach[1].section=flat")
                                .run("filling", filling)
                                .column("gauges", "finalDepth"),
                        within(0.005));
    }

    private static String scheme(Finding found) {
        return ((Datum.Word) found.report().value("scheme")).code();
    }

    @Test
    void aTimeTypedTwiceIsASuddenChangeAndOneRowOfTheOperatorsList() {
        Finding found = BENCH.run(
                "simple",
                "schedule[1].site=T",
                "schedule[1].of=discharge",
                "schedule[1].point[1].time=1800",
                "schedule[1].point[1].value=0.5",
                "schedule[1].point[2].time=1800",
                "schedule[1].point[2].value=0");
        assertThat(found.column("turnouts", "delivered")[0]).isCloseTo(900, within(0.5));
        assertThat(found.words("moves", "action")).containsExactly("start", "begin", "start", "reach", "set");
        assertThat(moves(found, "T", "time")).containsExactly(0, 1800);
        assertThat(moves(found, "T", "discharge")).containsExactly(0.5, 0);
        assertThat(moves(found, "inflow", "time")).containsExactly(0, 0, 1000);
        assertThat(moves(found, "inflow", "discharge")).containsExactly(3, 3.5, 3.5);
    }

    private static double[] moves(Finding found, String site, String column) {
        List<String> sites = found.words("moves", "site");
        return IntStream.range(0, sites.size())
                .filter(row -> sites.get(row).equals(site))
                .mapToDouble(row -> found.column("moves", column)[row])
                .toArray();
    }
}
