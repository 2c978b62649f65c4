package org.cauce.internal.flume;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.cauce.hydraulics.internal.Curve;
import org.cauce.testkit.Bench;
import org.cauce.testkit.CodeCases;
import org.cauce.testkit.Finding;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class FlumeModuleTest {
    private static final Bench BENCH = Bench.beside(FlumeModuleTest.class);

    @TestFactory
    Stream<DynamicTest> eachCodeIsGivenOnlyWhenItShouldBe() {
        return CodeCases.of(getClass(), BENCH, FlumeModule.class);
    }

    /** A free jet 0.611·a deep has the pool's energy, and the brink of a fall is critical. */
    @Test
    void aGateAndAFallHaveTheirClosedForms() {
        Finding found = BENCH.run("gated");
        double pool = found.column("gates", "upstreamDepth")[0];
        DoubleUnaryOperator energy = depth -> depth + Math.pow(0.1 / 0.6 / depth, 2) / (2 * 9.80665);

        assertThat(energy.applyAsDouble(pool)).isCloseTo(energy.applyAsDouble(0.611 * 0.08), within(1e-9));
        assertThat(found.value("brinkDepth")).isCloseTo(0.72 * Math.cbrt(1 / 36.0 / 9.80665), within(1e-9));
    }

    @Test
    void theDrawingHasTheLevelsAndHeadsOfTheTable() {
        Finding found = BENCH.run("plain");
        double[] x = found.column("profile", "x");

        for (Map.Entry<String, String> line :
                Map.of("Water", "level", "Energy", "head").entrySet()) {
            Curve drawn = Curve.straight(found.line(line.getKey()));
            assertThat(Arrays.stream(x).map(drawn::at).toArray())
                    .containsExactly(found.column("profile", line.getValue()), within(3e-4));
        }
    }

    /** The depth of least energy is from a scan of the curve; at the shelf the water would run at 25 m/s. */
    @Test
    void aShelfIsNoControl() {
        assertThat(BENCH.run("plain", "section=shelf", "discharge=30", "reach[1].slope=0.025", "upstream.type=critical")
                        .column("profile", "depth")[0])
                .isCloseTo(0.6843, within(1e-4));
    }

    @Test
    void aMildFlumeWithANormalInletHasNothingToWarnOf() {
        assertThat(BENCH.run("plain").warnings()).isEmpty();
    }
}
