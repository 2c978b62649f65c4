package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Integrals and rates in a horseshoe, against sums and differences of its own area and conveyance. */
class CurvedSectionTest {
    private static final Section HORSESHOE = Sections.of(new MainChannel.Horseshoe(3, 3, Lining.manning(0.015)));

    /** The least depth is in the invert's series, and the others are one on each arc. */
    @ParameterizedTest
    @ValueSource(doubles = {0.0005, 0.2, 1, 2.5})
    void theStaticMomentIsTheIntegralOfTheArea(double depth) {
        double sum = IntStream.range(0, 2000)
                .mapToDouble(i -> HORSESHOE.at(depth * (i + 0.5) / 2000).area())
                .sum();

        assertThat(HORSESHOE.at(depth).staticMoment()).isCloseTo(sum * depth / 2000, withinPercentage(5e-5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.0005, 0.2, 1, 2.5})
    void theRatesAreTheSlopesOfTheAreaAndTheConveyance(double depth) {
        SectionState under = HORSESHOE.at(depth * (1 - 1e-5));
        SectionState over = HORSESHOE.at(depth * (1 + 1e-5));

        assertThat(HORSESHOE.at(depth).topWidth())
                .isCloseTo((over.area() - under.area()) / (2e-5 * depth), withinPercentage(1e-6));
        assertThat(HORSESHOE.at(depth).conveyanceRate())
                .isCloseTo((over.conveyance() - under.conveyance()) / (2e-5 * depth), withinPercentage(1e-6));
    }
}
