package org.cauce.internal.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cauce.testkit.Bench;
import org.cauce.testkit.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StructureDesignsTest {
    private static final Bench BENCH = Bench.beside(StructureDesignsTest.class);
    private static final double G = 9.80665;

    /** The example of HEC-14, 11.1.3. */
    @Test
    void aStraightDropIsThatOfHec14() {
        Finding found = BENCH.run("drop");

        assertThat(found.value("basinLength")).isCloseTo(5.23, within(0.02));
        assertThat(found.value("depression")).isCloseTo(0.72, within(0.005));
        assertThat(found.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"usbr1, 1", "usbr2, 1.05", "usbr3, 1", "usbr4, 1.1", "saf, 0.85"})
    void aJumpBasinKeepsEnergyToItsFloorAndMomentumToItsTailwater(String type, double share) {
        Finding found = BENCH.run("drop", "type=" + type, "fall=6");
        double unit = 7.1 / 3.1;
        double jet = found.value("jetDepth");
        double sequent = (1.025 + found.value("depression")) / share;

        assertThat(jet + unit * unit / (2 * G * jet * jet))
                .isCloseTo(1.5 * Math.cbrt(unit * unit / G) + 6 + found.value("depression"), within(1e-8));
        assertThat(sequent * sequent / 2 + unit * unit / (G * sequent))
                .isCloseTo(jet * jet / 2 + unit * unit / (G * jet), within(1e-8));
        assertThat(found.report().value("suggested")).extracting("code").isEqualTo("usbr3");
    }

    /** The brink is at critical depth, where Q²T = gA³. */
    @Test
    void aCanalListsItsDropWithTheDepthAtTheBrink() {
        Finding found = BENCH.run("levels");
        double brink = found.column("drops", "upstreamDepth")[0];

        assertThat(found.column("drops", "at")).containsExactly(500);
        assertThat(found.column("drops", "height")[0]).isCloseTo(1.5, within(1e-9));
        assertThat(1.5 * 1.5 * (1 + 3 * brink) / (G * Math.pow((1 + 1.5 * brink) * brink, 3)))
                .isCloseTo(1, within(1e-5));
    }

    /** With no loss, the jet has the energy of the brink and the fall, whether or not a pool covers it. */
    @ParameterizedTest
    @CsvSource({"0.4, false", "1.5, true"})
    void aDropsJetHasTheEnergyOfItsFall(double fall, boolean runsOn) {
        Finding found = BENCH.with(
                        "stepped.reach[2].drop=" + fall,
                        "stepped.reach[2].contraction=0",
                        "stepped.reach[2].expansion=0")
                .run("levels");
        double brink = found.column("drops", "upstreamDepth")[0];
        double speed = found.column("drops", "jetSpeed")[0];
        double jet = (Math.sqrt(1 + 6 * 1.5 / speed) - 1) / 3;

        assertThat(jet + speed * speed / (2 * G))
                .isCloseTo(fall + brink + Math.pow(1.5 / ((1 + 1.5 * brink) * brink), 2) / (2 * G), within(1e-6));
        assertThat(found.column("drops", "jumpLoss")[0] > 0).isEqualTo(runsOn);
    }

    /** The tailwater is the normal depth of the canal below. */
    @Test
    void aBasinTakesItsFlowAndTailwaterFromTheCanal() {
        Finding found = BENCH.run("placed");
        double depth = found.value("tailDepth");
        double area = (1 + 1.5 * depth) * depth;

        assertThat(found.value("fall")).isCloseTo(1.5, within(1e-9));
        assertThat(area * Math.pow(area / (1 + depth * Math.sqrt(13)), 2.0 / 3) * Math.sqrt(0.0005) / 0.015)
                .isCloseTo(1.5, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"longThroat, longThroat-1", "parshall, parshall-1"})
    void theProposedFlumeIsFreeAndOneThatIsLowerIsNot(String type, String id) {
        Finding choice = BENCH.run("choice", "type=" + type, "margin=0");
        Bench built = choice.accept("Add this flume").bench();
        String[] operation = {
            "structure=" + id,
            "section=lined",
            "operation[1].discharge=1.5",
            "operation[1].tailDepth=" + choice.column("operations", "tailDepth")[4],
            "fall=0"
        };
        double lower = choice.value("crestHeight") - 0.1;

        assertThat(built.run("crossing", operation).value("depth"))
                .isCloseTo(choice.value("upstreamDepth"), within(1e-6));
        assertThat(built.run("crossing", operation).warnings()).isEmpty();
        assertThat(built.with(id + ".crestHeight=" + lower)
                        .run("crossing", operation)
                        .warnings())
                .containsAnyOf("noMeasurement", "twoGauges");
    }

    @Test
    void aFlumeAtADropNeedsASillOnlyToCalmItsApproach() {
        Finding found = BENCH.run(
                "choice", "section=", "slope=", "leastDischarge=", "greatestDischarge=", "study=levels", "at=500");

        assertThat(found.value("approachFroude")).isBetween(0.47, 0.5);
        assertThat(found.accept("Put this flume").bench().run("levels").column("structures", "upstreamDepth"))
                .containsExactly(new double[] {found.value("upstreamDepth")}, within(1e-6));
    }

    /** So long a chute reaches its normal depth, 0.2094 m by Manning's formula. The floor's depression adds to its energy. */
    @Test
    void aBasinUnderAChuteTakesTheWaterAsFrictionLeavesIt() {
        Finding found = BENCH.with(
                        "lined.sideSlope=0",
                        "lined.bottomWidth=2",
                        "stepped.reach[2].drop=",
                        "stepped.reach[2].slope=0.03",
                        "stepped.reach[3].length=300",
                        "stepped.reach[3].slope=0.002",
                        "stepped.reach[3].section=lined")
                .run("placed", "width=2", "foot=1000", "type=usbr1");
        double velocity = Math.sqrt(found.value("jetVelocity") * found.value("jetVelocity")
                - 2 * G * (found.value("depression") + 0.2094 - found.value("jetDepth")));

        assertThat(velocity).isCloseTo(0.75 / 0.2094, within(0.02));
    }
}
