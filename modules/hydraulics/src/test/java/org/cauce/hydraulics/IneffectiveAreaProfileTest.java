package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.flume.Flume;
import org.cauce.hydraulics.internal.flume.FlumeProfile;
import org.cauce.hydraulics.internal.flume.FlumeSolver;
import org.cauce.hydraulics.internal.profile.EnergyCurves;
import org.cauce.hydraulics.internal.steady.CanalProfile;
import org.cauce.hydraulics.internal.steady.Friction;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A rectangle of which only 4 m carry flow until the water is 1 m deep. The edge of the dead water is no wall. */
class IneffectiveAreaProfileTest {
    private static final double G = TestSections.G;

    /** Places are by scipy's quadrature of dx/dy. The wait is the step of energy over S0 − Sf. */
    @Test
    void aChuteWaitsAtTheEdgeUntilItHasTheEnergyToGoUnder() {
        FlumeProfile profile = new FlumeSolver(section(5), G)
                .solve(
                        new Flume(
                                List.of(new Flume.Reach(100, 0.05)),
                                List.of(),
                                new Flume.Boundary.Critical(),
                                new Flume.Boundary.Critical(),
                                false),
                        25);
        double over = 1 + 25 / (2 * G);
        double under = 1 + 6.25 * 6.25 / (2 * G);
        double wait = (under - over) / (0.05 - Math.pow(25 / TestCanals.conveyance(5, 1, 0.02), 2));

        assertThat(profile.at(5.9396994 + wait / 4).depth()).isCloseTo(1, within(1e-12));
        assertThat(profile.at(5.9396994 + wait / 4).energy()).isCloseTo(0.75 * over + 0.25 * under, within(1e-6));
        assertThat(profile.at(5.9396994 + wait + 14.8371939).depth()).isCloseTo(0.9, within(1e-6));
    }

    /** With 5 m³/s, the friction slope steps from 0.00084 to 0.00013 as the area floods, and so past the bed's. */
    @ParameterizedTest
    @ValueSource(doubles = {0.8, 1.3})
    void aBackwaterTendsToTheEdgeFromBothSides(double tailwater) {
        EnergyCurves curves = new EnergyCurves(section(10), G);
        CanalProfile profile = solve(station(0, 2, curves), station(5000, 0, curves), tailwater);

        assertThat(profile.inlet().depth()).isCloseTo(1, within(1e-12));
        assertThat(profile.inlet().kind()).isEqualTo(StationFlow.Kind.STEP);
    }

    /** The bed is put half way between those that balance with the area dead and with it flooded. */
    @Test
    void aBalanceThatFallsInsideTheStepTakesTheEdge() {
        double known = Math.pow(5 / TestCanals.conveyance(10, 1.2, 0.02), 2);
        double head = 1.2 + Math.pow(5 / 12.0, 2) / (2 * G);
        double dead =
                head + 200 * (known + Math.pow(5 * 0.02 / (4 * Math.pow(0.8, 2.0 / 3)), 2)) - 1 - 1.25 * 1.25 / (2 * G);
        double flooded =
                head + 200 * (known + Math.pow(5 / TestCanals.conveyance(10, 1, 0.02), 2)) - 1 - 0.25 / (2 * G);
        CanalProfile profile = solve(
                station(0, (dead + flooded) / 2, new EnergyCurves(section(10), G)),
                station(400, 0, new EnergyCurves(TestCanals.rectangle(10, 0.02), G)),
                1.2);

        assertThat(profile.inlet().depth()).isCloseTo(1, within(1e-12));
        assertThat(profile.inlet().kind()).isEqualTo(StationFlow.Kind.STEP);
        assertThat(profile.losses().get(0).other()).isCloseTo((dead - flooded) / 2, within(1e-10));
    }

    private static Section section(double width) {
        return new Survey(
                        List.of(new Point(0, 4), new Point(0, 0), new Point(width, 0), new Point(width, 4)),
                        List.of(new Zone(0, Lining.manning(0.02))),
                        Optional.empty(),
                        List.of(),
                        List.of(new Survey.Block(4, width, 1)))
                .section();
    }

    private static Station station(double x, double bed, EnergyCurves curves) {
        return new Station(x, bed, curves, 0, 0, Station.Bend.NONE, Station.Origin.GIVEN);
    }

    private static CanalProfile solve(Station first, Station last, double tailwater) {
        return StandardStep.solve(
                List.of(first, last),
                Friction.SLOPE,
                5,
                new StandardStep.Ends(OptionalDouble.empty(), OptionalDouble.of(tailwater)));
    }
}
