package org.cauce.internal.backwater;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.cauce.testkit.Bench;
import org.cauce.testkit.Finding;
import org.junit.jupiter.api.Test;

/** Each expected value is worked out here, for the trapezoid of 1.75 m, 1.5:1 and n = 0.015. */
class CanalFlowTest {
    private static final Bench BENCH = Bench.beside(CanalFlowTest.class);
    private static final double G = 9.80665;

    private static double area(double depth) {
        return (1.75 + 1.5 * depth) * depth;
    }

    private static double perimeter(double depth) {
        return 1.75 + 2 * depth * Math.hypot(1, 1.5);
    }

    private static double manning(double depth, double slope) {
        return area(depth) * Math.pow(area(depth) / perimeter(depth), 2.0 / 3) * Math.sqrt(slope) / 0.015;
    }

    private static double depthWhere(DoubleUnaryOperator rising, double value) {
        double low = 0;
        double high = 10;
        while (high - low > 1e-12) {
            double middle = (low + high) / 2;
            if (rising.applyAsDouble(middle) < value) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Test
    void aCheckHoldsItsDepthAndWhatIsLeftRunsAtNormalDepth() {
        Finding found = BENCH.run("district", "gauge[1].at=3000", "gauge[2].at=1500", "gauge[2].canal=side");

        assertThat(found.column("structures", "upstreamDepth")[0]).isCloseTo(1.6, within(1e-5));
        assertThat(found.column("gauges", "discharge")).containsExactly(new double[] {2.3, 0.4}, within(1e-5));
        assertThat(found.column("gauges", "depth"))
                .containsExactly(
                        new double[] {depthWhere(y -> manning(y, 4e-4), 2.3), depthWhere(y -> manning(y, 6e-4), 0.4)},
                        within(1e-5));
        assertThat(found.warnings()).containsExactly("fastJet");
    }

    @Test
    void aTurnoutOpensAsFarAsItsOrificeNeeds() {
        Finding found = BENCH.run("district");
        double head = found.column("turnouts", "level")[0] - 100.5;

        assertThat(found.column("turnouts", "opening")[0])
                .isCloseTo(0.3 / (0.6 * 0.5 * Math.sqrt(2 * G * head)), within(1e-6));
    }

    @Test
    void theOpeningThatWasFoundHoldsTheSameDepthWhenItIsGiven() {
        double opening = BENCH.run("district").column("structures", "opening")[0];

        assertThat(BENCH.run("district", "setting[1].site=R1", "setting[1].opening=" + opening)
                        .column("structures", "upstreamDepth")[0])
                .isCloseTo(1.6, within(1e-5));
    }

    @Test
    void aTurnoutLacksTheRiseToItsFieldAndItsOwnLosses() {
        Finding found = BENCH.with("main.turnout[1].outletLevel=101.2").run("district");
        double losses = 1.5 * Math.pow(0.3 / (0.5 * (101.2 - 99.724)), 2) / (2 * G);

        assertThat(found.column("turnouts", "headLacking")[0])
                .isCloseTo(101.2 + losses - found.column("turnouts", "level")[0], within(1e-6));
        assertThat(found.value("shortage")).isEqualTo(0.3);
    }

    @Test
    void theDemandsAloneGiveTheInflow() {
        assertThat(BENCH.run("district", "flow[1].discharge=", "flow[1].tailDischarge=1")
                        .value("discharge"))
                .isCloseTo(0.3 + 0.5 + 0.4 + 1, within(1e-5));
    }

    /** So little is lost that the flow stays uniform. */
    @Test
    void seepageIsItsRateTimesTheWettedArea() {
        Finding found = BENCH.with("single.reach[1].seepage=1e-7").run("alone");
        double lost = 1e-7 * 1000 * perimeter(depthWhere(y -> manning(y, 4e-4), 3.5));

        assertThat(found.value("seepage")).isCloseTo(lost, within(1e-3 * lost));
        assertThat(found.value("efficiency")).isCloseTo(100 * (1 - lost / 3.5), within(1e-4));
    }

    @Test
    void theCapacityOfAPrismIsManningsAtItsFreeboard() {
        assertThat(BENCH.run("alone", "freeboard=0.4").value("capacity")).isCloseTo(manning(1.6, 4e-4), within(2e-3));
    }

    @Test
    void aFreeDropHasCriticalDepthAtItsBrink() {
        Finding found = BENCH.with(
                        "single.reach[2].length=500",
                        "single.reach[2].slope=0.0004",
                        "single.reach[2].section=lined",
                        "single.reach[2].drop=2")
                .run("alone", "gauge[1].at=1000");

        assertThat(found.column("gauges", "depth")[0])
                .isCloseTo(depthWhere(y -> Math.sqrt(G * Math.pow(area(y), 3) / (1.75 + 3 * y)), 3.5), within(1e-6));
    }

    @Test
    void aFreeWeirHoldsItsOwnHead() {
        Finding found = BENCH.with(
                        "crest.crestHeight=1.3",
                        "single.structure[1].id=W",
                        "single.structure[1].at=500",
                        "single.structure[1].use=crest")
                .run("alone");

        assertThat(found.column("structures", "upstreamDepth")[0])
                .isCloseTo(1.3 + Math.pow(3.5 / (1.7 * 6), 2.0 / 3), within(1e-8));
    }

    @Test
    void aLoopSharesTheFlowAndHasTheLevelOfItsCanalAtEachEnd() {
        Finding found = BENCH.with(
                        "side.from=single",
                        "side.fromAt=100",
                        "side.to=single",
                        "side.toAt=900",
                        "side.bed=99.96",
                        "side.reach[1].length=800",
                        "side.reach[1].slope=0.0004",
                        "side.structure[1]=",
                        "side.outlet=")
                .run(
                        "alone",
                        "gauge[1].at=500",
                        "gauge[2].at=900.001",
                        "gauge[3].at=100",
                        "gauge[4].at=0",
                        "gauge[4].canal=side",
                        "gauge[5].at=800",
                        "gauge[5].canal=side");
        double[] levels = found.column("gauges", "level");
        double loop = found.column("branches", "discharge")[0];

        assertThat(levels[3]).isCloseTo(levels[2], within(1e-5));
        assertThat(levels[4]).isCloseTo(levels[1], within(1e-5));
        assertThat(found.column("gauges", "discharge"))
                .containsExactly(new double[] {3.5 - loop, 3.5, 3.5, loop, loop}, within(1e-5));
    }

    /** The turnout needs 0.9 m of water, and the canal has that only when it carries more than is demanded. */
    @Test
    void withTheDemandsAloneTheInflowIsRaisedUntilATurnoutHasItsHead() {
        Finding found = BENCH.with(
                        "single.turnout[1].id=T",
                        "single.turnout[1].at=500",
                        "single.turnout[1].discharge=0.01",
                        "single.turnout[1].outletLevel=100.69")
                .run("alone", "flow[1].discharge=");

        assertThat(found.value("shortage")).isZero();
        assertThat(found.value("outflow")).isCloseTo(manning(0.9, 4e-4), within(0.005));
    }

    /** It loses half its velocity head on the way in, and all of it on the way out. */
    @Test
    void aTurnoutWhoseGateIsClearOfTheWaterGetsNoHeadBack() {
        Finding found = BENCH.with("main.turnout[1].outletLevel=101.09", "main.turnout[1].discharge=1")
                .run("district");
        double fall = found.column("turnouts", "level")[0] - 101.09;

        assertThat(found.column("turnouts", "discharge")[0])
                .isCloseTo(0.5 * (101.09 - 99.724) * Math.sqrt(2 * G * fall / 1.5), within(1e-5));
    }

    @Test
    void aStudysMeanNIsThatOfItsOwnCanal() {
        Bench earthLateral = BENCH.with("twin.n=0.03", "side.reach[1].section=twin");

        assertThat(earthLateral.run("district", "n=0.015").value("upstreamLevel"))
                .isCloseTo(earthLateral.run("district").value("upstreamLevel"), within(1e-6));
    }

    @Test
    void whatASpillwayTakesIsNotDelivered() {
        Finding found = BENCH.with("single.turnout[1].id=D", "single.turnout[1].at=300", "single.turnout[1].use=crest")
                .run("alone");

        assertThat(found.value("delivered")).isZero();
        assertThat(found.value("spilled")).isPositive().isCloseTo(3.5 - found.value("outflow"), within(1e-5));
    }
}
