package org.cauce.internal.unsteady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.testkit.Bench;
import org.cauce.testkit.CodeCases;
import org.cauce.testkit.Finding;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnsteadyModuleTest {
    private static final Bench BENCH = Bench.beside(UnsteadyModuleTest.class);

    @TestFactory
    Stream<DynamicTest> eachCodeIsGivenOnlyWhenItShouldBe() {
        return CodeCases.of(getClass(), BENCH, UnsteadyModule.class);
    }

    /** A bay 1 m wide needs 1.5·(Q²/g)^(1/3), and a tenth of its gain in velocity head to enter. */
    @Test
    void aLiftedGateLeavesItsBay() {
        double depth = BENCH.run("still", "gate[1].at=995", "gate[1].opening=2.5", "gate[1].width=1")
                .column("gauges", "initialDepth")[0];
        double approach = Math.pow(3 / (depth * (2 + 1.5 * depth)), 2) / (2 * 9.80665);

        assertThat(depth + 1.1 * approach).isCloseTo(1.55 * Math.cbrt(9 / 9.80665), within(1e-8));
    }

    /**
     * A front sets out at 600 s and runs upstream at √(gA/T) − V, which the depths of the start give. It is a small bore, and
     * so a little quicker.
     */
    @ParameterizedTest
    @ValueSource(strings = {"1200", "86400"})
    void aSharpChangeArrivesWithTheWaveHoweverLongTheRun(String duration) {
        Finding found = BENCH.run("closure", "duration=" + duration);
        double[] x = found.column("profile", "x");
        double[] depths = found.column("profile", "initialDepth");
        double travel = IntStream.range(1, x.length)
                .filter(i -> x[i] > 700 && x[i] <= 1000)
                .mapToDouble(i -> {
                    double area = depths[i] * (2 + 1.5 * depths[i]);
                    return (x[i] - x[i - 1]) / (Math.sqrt(9.80665 * area / (2 + 3 * depths[i])) - 5 / area);
                })
                .sum();

        assertThat((found.column("gauges", "arrivalTime")[0] - 600) / travel).isBetween(0.8, 1.02);
        assertThat(found.warnings()).isEmpty();
    }

    /** Set G-8 of Bijankhan et al. (2013), with Tel's contraction and Lin's limit, gives the discharge back from the depths. */
    @Test
    void aRadialGateHoldsTheDepthOfItsPublishedLaw() {
        double upstream = BENCH.run("check", "gate[1].set=G-8").column("gauges", "initialDepth")[0];
        double angle = Math.acos(2.4 / 4.5);
        double jet = 0.6 * (1.001 - 0.2349 * angle - 0.1843 * angle * angle + 0.1133 * Math.pow(angle, 3));
        double limit = jet / 2 * (Math.sqrt(1 + 16 / (jet / upstream * (1 + jet / upstream))) - 1);
        double fall = (upstream - 2.2) / 0.6;
        double critical = 0.6
                * 0.7851
                * Math.pow(upstream / 0.6, 0.4277)
                * Math.pow(fall / (5.124 * Math.pow((2.2 - limit) / 0.6, 0.807) + fall), 0.2211);

        assertThat(6 * Math.sqrt(9.80665) * Math.pow(critical, 1.5)).isCloseTo(10, within(1e-4));
    }

    /** An orifice needs (Q/(C·b·w))²/2g; the discharge for a fall of 0.8 m is from an independent balance. */
    @Test
    void aRadialGateMayFollowTheOtherLaws() {
        assertThat(BENCH.run("check", "gate[1].law=orifice", "gate[1].coefficient=0.7")
                        .column("gauges", "initialDepth")[0])
                .isCloseTo(2.2 + Math.pow(10 / (0.7 * 3.6), 2) / (2 * 9.80665), within(1e-5));
        assertThat(BENCH.with("project.gravity=9.81")
                        .run("check", "gate[1].law=energyMomentum", "inflow.point[1].discharge=12.337634")
                        .column("gauges", "initialDepth")[0])
                .isCloseTo(3, within(1e-5));
    }

    /** 100 mm a day, through the wetted perimeter of a level pool 1.5 m deep. */
    @Test
    void seepageIsItsRateTimesTheWettedArea() {
        double[] discharges = BENCH.run(
                        "still",
                        "reach[1].slope=0",
                        "reach[1].seepage=" + 0.1 / 86_400,
                        "inflow.point[1].discharge=0.02",
                        "downstream.type=depth",
                        "downstream.depth=1.5")
                .column("profile", "initialDischarge");

        assertThat(0.02 - discharges[discharges.length - 1])
                .isCloseTo(0.1 / 86_400 * 2000 * (2 + 3 * Math.sqrt(3.25)), withinPercentage(0.01));
    }

    @Test
    void theDrawingHasTheLevelsOfTheTable() {
        Finding found = BENCH.run("still", "downstream.type=depth", "downstream.depth=1.5");

        assertThat(found.line("Water").stream().mapToDouble(Point::y).toArray())
                .containsExactly(found.column("profile", "initialLevel"), within(1e-12));
    }
}
