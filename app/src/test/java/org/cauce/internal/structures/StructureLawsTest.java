package org.cauce.internal.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.cauce.testkit.Bench;
import org.cauce.testkit.CodeCases;
import org.cauce.testkit.Finding;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StructureLawsTest {
    private static final Bench BENCH = Bench.beside(StructureLawsTest.class);
    private static final double G = 9.80665;

    @TestFactory
    Stream<DynamicTest> eachCodeIsGivenOnlyWhenItShouldBe() {
        return CodeCases.of(getClass(), BENCH, RatingModule.class);
    }

    @ParameterizedTest(name = "{0}: {5}")
    @CsvSource(delimiter = '|', textBlock = """
            notch       | five  | 1.3048 | 0.07051 | 1   | Cone's 2.49·h^2.48 ft³/s at 1 ft (USBR, Water Measurement Manual)
            cipolletti  | five  | 1.1048 | 0.46921 | 0.1 | 3.367·L·h^1.5 ft³/s at 1 ft (the same)
            parshall    | five  | 0.6048 | 0.22653 | 0.1 | 8 ft³/s for 2 ft at 1 ft (the same)
            throat      | small | 0.2524 | 0.0296  | 2   | the 200 mm RBC flume (Wahl and others 2005)
            rectangular | five  | 0.7    | 0.15702 | 0.1 | Kindsvater and Carter, by hand
            long        | five  | 1.2    | 1.50264 | 0.1 | 1.4 × 12 × 0.2^1.5
            broad       | pool  | 1.3    | 0.71256 | 0.1 | 0.848 × 1.7046 × 3 × 0.3^1.5
            ogee        | pool  | 2.5    | 3.85373 | 0.1 | 2.18 × 5 × 0.5^1.5
            table       | five  | 1.25   | 2       | 0.1 | halfway between two rows
            """)
    void freeDischarge(
            String structure, String section, double depth, double discharge, double percent, String source) {
        assertThat(BENCH.run("r", "structure=" + structure, "section=" + section, "operation[1].depth=" + depth)
                        .value("discharge"))
                .as(source)
                .isCloseTo(discharge, withinPercentage(percent));
    }

    /** From HY-8 8.0.1.2, which prints centimetres. */
    @ParameterizedTest
    @CsvSource({
        "30, 0.3, 2, 0, 1.21, inletControl",
        "30, 0.3, 3, 0, 1.71, inletControl",
        "30, 0.3, 2, 1.5, 1.51, outletControl",
        "100, 0.1, 3, 0, 2.02, outletControl"
    })
    void aCulvertHasTheHeadwaterOfHy8(
            double length, double fall, double discharge, double tail, double depth, String state) {
        Finding found = BENCH.with("culvert.length=" + length)
                .run(
                        "crossing",
                        "structure=culvert",
                        "section=pool",
                        "fall=" + fall,
                        "operation[1].discharge=" + discharge,
                        "operation[1].tailDepth=" + tail);

        assertThat(found.value("depth")).isCloseTo(depth, within(0.015));
        assertThat(found.words("operations", "state")).containsExactly(state);
    }

    @Test
    void theRoadAddsItsWeirsFlow() {
        String[] high = {"structure=culvert", "operation[1].depth=2.2"};

        assertThat(BENCH.with("culvert.road.height=2", "culvert.road.width=10")
                                .run("r", high)
                                .value("discharge")
                        - BENCH.run("r", high).value("discharge"))
                .isCloseTo(1.6 * 10 * Math.pow(0.2, 1.5), within(1e-8));
    }

    /** Full and drowned at both ends, it loses its entrance, its friction and its velocity head. */
    @Test
    void anOpenGatedPipeIsAFullPipe() {
        double friction = 2 * G * 0.012 * 0.012 * 10 / Math.pow(0.3, 4.0 / 3);

        assertThat(BENCH.run(
                                "r",
                                "structure=gated",
                                "section=pool",
                                "operation[1].depth=2.3",
                                "operation[1].tailDepth=2",
                                "operation[1].opening=1.2")
                        .value("discharge"))
                .isCloseTo(Math.PI * 0.36 * Math.sqrt(2 * G * 0.3 / (1.5 + friction)), withinPercentage(0.01));
    }

    /** Parshall's correction for 2 ft at Ha = 1 ft and S = 0.8, by hand: 1.759 × (0.5403^2.058 + 0.0744) = 0.626 ft³/s. */
    @Test
    void aDrownedParshallFlumeLosesItsCorrection() {
        assertThat(BENCH.run("r", "structure=parshall", "operation[1].depth=0.6048", "operation[1].tailDepth=0.54384")
                        .value("discharge"))
                .isCloseTo((8 - 0.626) * 0.028317, withinPercentage(0.1));
    }

    @Test
    void aSiphonOfTheSizeThatWasFoundLosesWhatWasAllowed() {
        double diameter = BENCH.with("siphon.allowedLoss=0.15").run("crossing").column("details", "barrelSize")[0];

        assertThat(BENCH.with("pipe.diameter=" + diameter).run("crossing").column("details", "totalHeadLoss")[0])
                .isCloseTo(0.15, within(5e-4));
    }

    @Test
    void theUsbrTakesItsOwnCoefficientsAndAddsATenth() {
        Finding found = BENCH.with("siphon.practice=usbr").run("crossing", "section=pool");
        double head = Math.pow(2 / (Math.PI * 0.36), 2) / (2 * G);

        assertThat(found.column("details", "totalHeadLoss")[0])
                .isCloseTo(
                        1.1 * head * (0.4 + 0.7 + 2 * G * 0.012 * 0.012 * 55 / Math.pow(0.3, 4.0 / 3)), within(1e-4));
        assertThat(found.column("details", "seal")[0]).isCloseTo(1.5 * head, within(1e-4));
    }

    /** Both measurements are 0.9 of Cone's formula, which Shen's follows within 1 %. */
    @Test
    void measurementsFitACorrection() {
        Finding adopted = BENCH.run(
                        "gauged",
                        "structure=notch",
                        "calibrate=true",
                        "measurement[1].depth=1.3048",
                        "measurement[1].discharge=0.06346",
                        "measurement[2].depth=1.1524",
                        "measurement[2].discharge=0.011374")
                .accept("Copy");

        assertThat(Double.parseDouble(adopted.bench().attribute("notch.correction")))
                .isCloseTo(0.9, within(0.009));
    }

    /** Manning's formula gives 7.05 m/s, and the jet has more momentum than the tailwater. */
    @Test
    void aSteepCulvertShootsPastATailwaterThatIsOverItsCriticalDepth() {
        assertThat(BENCH.with("pipe.diameter=1", "pipe.n=0.013", "culvert.length=20")
                        .run(
                                "crossing",
                                "structure=culvert",
                                "fall=2",
                                "operation[1].discharge=1.2",
                                "operation[1].tailDepth=0.7")
                        .column("details", "outletVelocity")[0])
                .isCloseTo(7.05, within(0.02));
    }
}
