package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.profile.EnergyCurves;
import org.cauce.hydraulics.internal.profile.Jump;
import org.cauce.hydraulics.internal.steady.CanalProfile;
import org.cauce.hydraulics.internal.steady.Friction;
import org.cauce.hydraulics.internal.steady.Losses;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fast flow, jumps, chokes and pressure in the standard step, with 3 m³/s in rectangles. */
class BackwaterRegimeTest {
    private static final double G = TestSections.G;
    private static final OptionalDouble NONE = OptionalDouble.empty();

    /** Each regime was stepped apart with scipy; the toe is where their momentum functions, taken as straight, cross. */
    @Test
    void aJumpBetweenDifferentSectionsIsPlacedInsideTheStep() {
        CanalProfile profile = solve(0.3, 1.0, station(0, 0.04, 2), station(20, 0, 2.2));
        Jump jump = profile.jumps().get(0);
        Losses lost = profile.losses().get(0);

        assertThat(new double[] {jump.toe(), jump.depthBefore(), jump.depthAfter(), jump.froude(), jump.headLoss()})
                .containsExactly(new double[] {13.0815399, 0.3188674, 0.9796893, 2.5183127, 0.2464400}, within(1e-6));
        assertThat(new double[] {lost.friction(), lost.local(), lost.other()})
                .containsExactly(
                        new double[] {0.04 + energy(2, 0.3) - energy(2.2, 1) - 0.2464400, 0, 0.2464400}, within(1e-6));
    }

    /** The sequent depth of the jet is 1.1 m, and critical depth is 0.61 m. */
    @ParameterizedTest
    @CsvSource({"0.3, 1.0, true, true", "0.3, 1.5, false, true", "0.3, 0.7, true, false", "0.8, 0.4, false, false"})
    void anEndHoldsOnlyADepthOfItsOwnRegimeThatIsStrongEnough(
            double upstream, double downstream, boolean inlet, boolean outlet) {
        assertThat(solve(upstream, downstream, station(0, 0.04, 2), station(20, 0, 2.2)))
                .extracting(CanalProfile::upstreamHolds, CanalProfile::downstreamHolds)
                .containsExactly(inlet, outlet);
    }

    /** Both depths are chosen, so that the fall of the bed follows by hand. */
    @ParameterizedTest
    @CsvSource({"0.22, 0.1", "0.3, 0.3"})
    void fastFlowPaysItsFrictionAndItsTransitionGoingDownstream(double depth, double coefficient) {
        double local = coefficient * Math.abs(energy(2.2, depth) - depth - energy(2, 0.3) + 0.3);
        double friction = 10 * (slope(2, 0.3) + slope(2.2, depth));
        Station first = station(0, energy(2.2, depth) + friction + local - energy(2, 0.3), 2);
        CanalProfile profile = solve(0.3, 0.1, first.with(first.curves(), 0.1, 0.3), station(20, 0, 2.2));
        StationFlow outlet = profile.outlet();

        assertThat(outlet.depth()).isCloseTo(depth, within(1e-10));
        assertThat(outlet.kind()).isEqualTo(StationFlow.Kind.SUPERCRITICAL);
        assertThat(outlet.criticalDepth()).isCloseTo(critical(2.2), within(1e-10));
        assertThat(outlet.froude().orElseThrow()).isCloseTo(Math.pow(critical(2.2) / depth, 1.5), within(1e-10));
        assertThat(outlet.freeboard()).isCloseTo(5 - depth, within(1e-10));
        assertThat(profile.losses().get(0).local()).isCloseTo(local, within(1e-10));
        assertThat(profile.jumps()).isEmpty();
    }

    /** The throat needs 1.46 m of energy and the tailwater has 1.32 m. What friction does not take is lost in the fall. */
    @Test
    void aThroatChokesAndItsFallIsALossOfItsOwn() {
        CanalProfile profile = StandardStep.solve(
                List.of(station(0, 0, 1), station(10, 0, 4)),
                Friction.SLOPE,
                3,
                new StandardStep.Ends(NONE, OptionalDouble.of(1.3)));
        double friction = 5 * (slope(1, critical(1)) + slope(4, 1.3));

        assertThat(profile.inlet().kind()).isEqualTo(StationFlow.Kind.CRITICAL);
        assertThat(profile.inlet().criticalDepth()).isCloseTo(critical(1), within(1e-10));
        assertThat(profile.losses().get(0).friction()).isCloseTo(friction, within(1e-10));
        assertThat(profile.losses().get(0).other())
                .isCloseTo(1.5 * critical(1) - energy(4, 1.3) - friction, within(1e-10));
    }

    /** The head in the box is chosen, under its roof or over it, and the bed follows. A full box wets 7 m. */
    @ParameterizedTest
    @CsvSource({"1.3, 4.6, SUBCRITICAL", "1.8, 7, FULL"})
    void aPortalIsOneStepIntoABox(double depth, double perimeter, StationFlow.Kind kind) {
        double area = 2 * Math.min(depth, 1.5);
        double friction = 15 * (slope(3, 1.6) + Math.pow(3 * 0.012 / (area * Math.pow(area / perimeter, 2.0 / 3)), 2));
        Station box = new Station(
                0,
                energy(3, 1.6) + friction - depth - 9 / (2 * G * area * area),
                new EnergyCurves(TestSections.box(2, 1.5, 1, 0.012), G),
                0,
                0,
                Station.Bend.NONE,
                Station.Origin.GIVEN);
        CanalProfile profile = StandardStep.integrate(
                Station.interpolate(List.of(box, station(30, 0, 3)), 5),
                Friction.SLOPE,
                3,
                new StandardStep.Ends(NONE, OptionalDouble.of(1.6)));

        assertThat(profile.path()).hasSize(2);
        assertThat(profile.inlet().depth()).isCloseTo(depth, within(1e-10));
        assertThat(profile.inlet().kind()).isEqualTo(kind);
        assertThat(profile.inlet().froude().isEmpty()).isEqualTo(kind == StationFlow.Kind.FULL);
    }

    @Test
    void interpolatedStationsLieEvenlyBetweenTheGivenOnes() {
        List<Station> all =
                Station.interpolate(List.of(station(100, 3, 2), station(190, 1.5, 5), station(230, 1, 5)), 40);

        assertThat(all).extracting(Station::x).containsExactly(100.0, 130.0, 160.0, 190.0, 230.0);
        assertThat(all).extracting(Station::bed).containsExactly(3.0, 2.5, 2.0, 1.5, 1.0);
        assertThat(all).extracting(Station::isGiven).containsExactly(true, false, false, true, true);
        assertThat(all.get(2).section().at(1).area()).isCloseTo(4, within(1e-12));
        assertThat(all.get(1).slopeTo(all.get(0))).isCloseTo(1 / 60.0, within(1e-15));
    }

    /** Integrated with scipy along a canal that widens evenly, with its area and conveyance straight between the ends. */
    @Test
    void aWideningCanalIntegratesThroughBlendsOfItsEnds() {
        List<Station> stations = Station.interpolate(List.of(station(0, 0.3, 2), station(600, 0, 4)), 250);

        assertThat(StandardStep.solve(stations, Friction.SLOPE, 3, new StandardStep.Ends(NONE, OptionalDouble.of(0.8)))
                        .inlet()
                        .depth())
                .isCloseTo(0.8108133, within(1e-4));
    }

    /** The jet has the greater momentum at both ends, but not in the hollow. Each regime was stepped apart with scipy. */
    @Test
    void aHollowHoldsAJumpThatBothEndsWouldSweepOut() {
        CanalProfile profile = solve(0.3, 0.8, station(0, 0, 2), station(5, -0.6, 2), station(10, 0, 2));

        assertThat(profile.jumps())
                .singleElement()
                .satisfies(jump -> assertThat(jump.toe()).isCloseTo(1.6482436, within(1e-6)));
        assertThat(profile.downstreamHolds()).isTrue();
    }

    /** One step charges the thin jet more friction than it has head. Slow flow cannot stand on this slope, so there is no jump. */
    @Test
    void fastFlowThatDiesInAStepLosesOnlyTheHeadItHad() {
        CanalProfile profile = solve(0.1, 0.1, station(0, 2, 2), station(50, 1, 2), station(100, 0, 2));
        Losses lost = profile.losses().get(0);

        assertThat(profile.stations().get(1).depth()).isCloseTo(critical(2), within(1e-10));
        assertThat(profile.jumps()).isEmpty();
        assertThat(new double[] {lost.friction(), lost.other()})
                .containsExactly(new double[] {1 + energy(2, 0.1) - 1.5 * critical(2), 0}, within(1e-10));
    }

    /** The water is deepest just past the jump, at Bélanger's sequent depth. The toe is by scipy's quadrature of dx/dy. */
    @Test
    void aJumpInAPrismHasBothSidesOnThePathButIsNoStation() {
        Station first = station(100, 0, 2);
        Station last = new Station(160, 0, first.curves(), 0, 0, Station.Bend.NONE, Station.Origin.GIVEN);
        CanalProfile profile = solve(0.3, 0.8, first, last);
        double toe = profile.jumps().get(0).toe();
        List<StationFlow> sides =
                profile.path().stream().filter(flow -> flow.x() == toe).toList();

        assertThat(toe).isCloseTo(130.3440, within(0.01));
        assertThat(profile.stations()).extracting(StationFlow::x).containsExactly(100.0, 160.0);
        assertThat(sides)
                .extracting(StationFlow::kind)
                .containsExactly(StationFlow.Kind.SUPERCRITICAL, StationFlow.Kind.SUBCRITICAL);
        double before = sides.get(0).depth();
        assertThat(sides.get(1).depth())
                .isCloseTo(before / 2 * (Math.sqrt(1 + 8 * Math.pow(critical(2) / before, 3)) - 1), within(1e-4));
    }

    private static double critical(double width) {
        return Math.cbrt(9 / (G * width * width));
    }

    private static double energy(double width, double depth) {
        return depth + Math.pow(3 / (width * depth), 2) / (2 * G);
    }

    private static double slope(double width, double depth) {
        return Math.pow(3 / TestCanals.conveyance(width, depth, 0.012), 2);
    }

    private static Station station(double x, double bed, double width) {
        return new Station(
                x,
                bed,
                new EnergyCurves(TestCanals.rectangle(width, 0.012), G),
                0,
                0,
                Station.Bend.NONE,
                Station.Origin.GIVEN);
    }

    private static CanalProfile solve(double upstream, double downstream, Station... stations) {
        return StandardStep.solve(
                List.of(stations),
                Friction.SLOPE,
                3,
                new StandardStep.Ends(OptionalDouble.of(upstream), OptionalDouble.of(downstream)));
    }
}
