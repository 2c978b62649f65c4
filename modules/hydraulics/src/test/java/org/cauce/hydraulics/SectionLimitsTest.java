package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The greatest uniform discharge of a section, and the least critical one. */
class SectionLimitsTest {
    private static final double G = TestSections.G;

    /** The conveyance of a rectangle grows all the way to its top, 5 m up. A pipe's peaks at 0.938·D (Chow 1959). */
    @Test
    void theConveyanceTurnsOnlyInAConduit() {
        UniformFlow pipe = new UniformFlow(
                Sections.of(new MainChannel.Circle(2, 2, Lining.manning(0.02))), RoughnessMethod.DIVIDED);

        assertThat(new UniformFlow(TestCanals.rectangle(2, 0.02), RoughnessMethod.DIVIDED).capacity(0.01))
                .isCloseTo(0.1 * TestCanals.conveyance(2, 5, 0.02), within(1e-10));
        assertThat(pipe.turningDepths()).anyMatch(depth -> Math.abs(depth / 2 - 0.938) < 5e-4);
    }

    /** In one zone Q² = gA³/T. The width steps from 2 m to 20 m at a depth of 1 m, where the area is 2 m². */
    @ParameterizedTest
    @CsvSource({"0.2, 0.4, 2", "0.9, 2, 20", "1.5, 12, 20"})
    void theLeastCriticalDischargeOverADepthMayBeAtAShelf(double depth, double area, double width) {
        CriticalCurve curve = new CriticalCurve(
                Sections.surveyed(
                        List.of(
                                new Point(0, 3),
                                new Point(0, 0),
                                new Point(2, 0),
                                new Point(2, 1),
                                new Point(20, 1),
                                new Point(20, 3)),
                        List.of(new Zone(0, Lining.manning(0.02)))),
                Criterion.ENERGY,
                G);

        assertThat(curve.leastDischargeFrom(depth).orElseThrow())
                .isCloseTo(Math.sqrt(G * Math.pow(area, 3) / width), within(1e-9));
        assertThat(curve.turningDepths()).anyMatch(turn -> Math.abs(turn - 1) < 1e-12);
    }
}
