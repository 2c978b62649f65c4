package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.cauce.hydraulics.internal.unsteady.BoxCanal;
import org.cauce.hydraulics.internal.unsteady.CheckLaw;
import org.cauce.hydraulics.internal.unsteady.Settings;
import org.cauce.hydraulics.internal.unsteady.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A transition or a gate between two frictionless reaches, whose depths can be worked by hand. */
class JunctionTest {
    private static final double G = TestSections.G;

    /** Both depths are chosen, and the step of the bed follows. */
    @ParameterizedTest
    @CsvSource({"4, 2, 0.15", "2, 4, 0.45"})
    void aTransitionChargesContractionWhereTheFlowSpeedsUpAndExpansionWhereItSlows(
            double first, double second, double coefficient) {
        double before = Math.pow(3 / (first * 1.5), 2) / (2 * G);
        double after = Math.pow(3 / (second * 1.4), 2) / (2 * G);
        double drop = 1.4 + after + coefficient * Math.abs(after - before) - 1.5 - before;

        assertThat(start(first, second, drop, List.of(), 1.4).recording().firstDepth(0))
                .isCloseTo(1.5, within(1e-7));
    }

    /** The bay needs 1.5·yc, and its entrance loses 0.15 of the gain in velocity head. */
    @Test
    void aLiftedGateLeavesABayThatChokes() {
        Simulation start = start(6, 6, 0, List.of(gate(2.5)), 0.9);
        double depth = start.recording().firstDepth(0);
        double approach = Math.pow(3 / (6 * depth), 2) / (2 * G);
        double critical = Math.cbrt(9 / G);

        assertThat(depth + approach).isCloseTo(1.5 * critical + 0.15 * (critical / 2 - approach), within(1e-7));
        assertThat(start.extremes().clearGate()).isPresent();
    }

    @Test
    void theLevelRisesWithNoStepAsTheGateComesDownIntoItsBay() {
        double before = start(6, 6, 0, List.of(gate(1.2)), 0.9).recording().firstDepth(0);
        for (double opening = 1.2; opening > 0.6; opening -= 0.002) {
            double depth =
                    start(6, 6, 0, List.of(gate(opening)), 0.9).recording().firstDepth(0);
            assertThat(depth - before).as("opening %s", opening).isBetween(-1e-9, 0.03);
            before = depth;
        }
        assertThat(start(6, 6, 0, List.of(gate(0.6)), 0.9).extremes().clearGate())
                .isEmpty();
    }

    private static BoxCanal.Check gate(double opening) {
        return new BoxCanal.Check(
                10,
                time -> opening,
                new CheckLaw.Sluice(rectangle(1), OptionalDouble.of(1), 0.611, OptionalDouble.empty(), G));
    }

    private static Simulation start(
            double first, double second, double drop, List<BoxCanal.Check> gates, double tailwater) {
        List<BoxCanal.Reach> reaches = List.of(
                new BoxCanal.Reach(rectangle(first), 10, 0, 0, 0, 1, 1),
                new BoxCanal.Reach(rectangle(second), 10, 0, 0, drop, 0.15, 0.45));
        return new Simulation(
                new BoxCanal(reaches, List.of(), gates, time -> 3, new BoxCanal.Outlet.Depth(time -> tailwater), G),
                new Settings(5, 1, 0, 0.6, 0.5, 1, List.of()),
                List.of(),
                done -> {});
    }

    private static Section rectangle(double width) {
        return Sections.of(TestSections.trapezoid(width, 0, 5, 1e-7));
    }
}
