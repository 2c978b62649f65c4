package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.profile.EnergyCurves;
import org.cauce.hydraulics.internal.steady.CanalProfile;
import org.cauce.hydraulics.internal.steady.Friction;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which depth the standard step takes where more than one has the energy. */
class BackwaterBranchTest {
    private static final double G = TestSections.G;
    private static final EnergyCurves BERMS = new EnergyCurves(
            TestSections.symmetric(
                    TestSections.trapezoid(1, 0, 1, 0.013), 1, TestSections.berm(3, 0, 1, Lining.manning(0.0144))),
            G);

    /**
     * By a model of the section written apart in Python, the berms' critical depth at 2 m³/s is 1.081859 m, with 1.198 m of energy.
     * A depth of 0.9 m has 1.152 m, and one of 0.999 m has 1.203 m. Uniform flow is over the berms on the lesser slope only.
     */
    @ParameterizedTest
    @CsvSource({"0.001, 0.9, 1.081859, false", "0.001, 0.999, 0.999, true", "0.004, 0.9, 0.9, true"})
    void aTailwaterInTheMainChannelHoldsOverbankFlowOnlyWithItsEnergy(
            double slope, double tailwater, double depth, boolean holds) {
        CanalProfile profile = solve(2, tailwater, station(0, 20 * slope, BERMS), station(20, 0, BERMS));

        assertThat(profile.outlet().depth()).isCloseTo(depth, within(1e-6));
        assertThat(profile.downstreamHolds()).isEqualTo(holds);
    }

    /** The normal depths are from the same model. */
    @ParameterizedTest
    @CsvSource({"0.002, 1.061111", "0.004, 0.880672"})
    void aBackwaterSinksUnderTheBermsOnlyWhereTheSlopeKeepsItThere(double slope, double normal) {
        CanalProfile profile = solve(2, 1.3, station(0, 1000 * slope, BERMS), station(1000, 0, BERMS));

        assertThat(profile.at(100, StationFlow::depth)).isCloseTo(normal, within(1e-4));
    }

    /**
     * The roof of a box adds 2 mm of friction here, so that a depth just under it and a head just over it both balance. The one
     * whose velocity is nearer to the canal's is chosen, and the bed follows by hand.
     */
    @ParameterizedTest
    @CsvSource({"1.5, 1.499, 4.998", "3, 1.501, 7"})
    void atTheRoofOfABoxTheNearerVelocityContinuesTheProfile(double width, double depth, double perimeter) {
        double area = 2 * Math.min(depth, 1.5);
        double friction = 15
                * (Math.pow(3 / TestCanals.conveyance(width, 1.6, 0.012), 2)
                        + Math.pow(0.036 / (area * Math.pow(area / perimeter, 2.0 / 3)), 2));
        double bed = 1.6 + Math.pow(3 / (width * 1.6), 2) / (2 * G) + friction - depth - 9 / (2 * G * area * area);

        assertThat(solve(
                                3,
                                1.6,
                                station(0, bed, new EnergyCurves(TestSections.box(2, 1.5, 1, 0.012), G)),
                                station(30, 0, new EnergyCurves(TestCanals.rectangle(width, 0.012), G)))
                        .inlet()
                        .depth())
                .isCloseTo(depth, within(1e-9));
    }

    /**
     * To meet the berms' control the water needs both its level, 1.08 m, and its head, 1.20 m. From the main channel's, a wide
     * approach stands at 1.13 m with next to no velocity head, and a narrow one at 1.03 m with a head of 1.22 m.
     */
    @ParameterizedTest
    @CsvSource({"10, 5", "1, 25"})
    void anApproachThatLacksTheLevelOrTheHeadFallsFromTheMainChannel(double width, double length) {
        CanalProfile profile = StandardStep.solve(
                List.of(
                        station(0, 0, new EnergyCurves(TestCanals.rectangle(width, 0.013), G)),
                        station(length, 0, BERMS)),
                Friction.SLOPE,
                2,
                StandardStep.Ends.FREE);

        assertThat(profile.outlet().depth()).isCloseTo(Math.cbrt(4 / G), within(1e-9));
    }

    private static Station station(double x, double bed, EnergyCurves curves) {
        return new Station(x, bed, curves, 0, 0, Station.Bend.NONE, Station.Origin.GIVEN);
    }

    private static CanalProfile solve(double discharge, double tailwater, Station... stations) {
        return StandardStep.solve(
                List.of(stations),
                Friction.SLOPE,
                discharge,
                new StandardStep.Ends(OptionalDouble.empty(), OptionalDouble.of(tailwater)));
    }
}
