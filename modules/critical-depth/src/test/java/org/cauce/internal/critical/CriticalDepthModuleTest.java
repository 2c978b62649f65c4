package org.cauce.internal.critical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.cauce.platform.report.Mark;
import org.cauce.testkit.Bench;
import org.cauce.testkit.CodeCases;
import org.cauce.testkit.Finding;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class CriticalDepthModuleTest {
    private static final Bench BENCH = Bench.beside(CriticalDepthModuleTest.class);

    @TestFactory
    Stream<DynamicTest> eachCodeIsGivenOnlyWhenItShouldBe() {
        return CodeCases.of(getClass(), BENCH, CriticalDepthModule.class);
    }

    /** In a rectangle yc = (q²/g)^(1/3), and E = 1.5·yc. */
    @Test
    void aRectangleHasItsClosedFormInTheHeadlineAndTheDrawing() {
        double critical = Math.cbrt(4 / 9.80665);
        Finding found = BENCH.run("c");

        assertThat(found.report().headline().stream()
                        .mapToDouble(value -> value.datum().number().orElseThrow())
                        .toArray())
                .containsExactly(new double[] {critical, 1.5 * critical, 2 / critical}, within(1e-10));
        assertThat(found.report().drawings().get(0).marks())
                .filteredOn(Mark.Level.class::isInstance)
                .singleElement()
                .satisfies(level -> assertThat(((Mark.Level) level).y()).isCloseTo(critical, within(1e-10)));
    }

    /** The depth of least energy is from a scan of the curve; at the shelf the water would run at 25 m/s. */
    @Test
    void aDipIsListedButIsNoCriticalDepth() {
        Finding found = BENCH.run("c", "section=shelf", "discharge=30");

        assertThat(found.value("count")).isOne();
        assertThat(found.value("lowestDepth")).isCloseTo(0.6843, within(1e-4));
        assertThat(found.column("criticalDepths", "depth")[0]).isCloseTo(0.2, within(0.011));
        assertThat(found.words("criticalDepths", "control").get(0)).isEqualTo("no");
        assertThat(found.warnings()).doesNotContain("severalDepths");
    }
}
