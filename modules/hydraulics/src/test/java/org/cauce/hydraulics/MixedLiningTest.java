package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cauce.hydraulics.internal.ConveyanceFall;
import org.cauce.hydraulics.internal.ViscousFlow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Walls of different roughness in one subsection, joined by Horton's rule: n^1.5 is a mean over the perimeter. */
class MixedLiningTest {
    private static final double G = TestSections.G;

    /** Three barrels 2 m wide and 1.5 m high have 6 m of floor, 9 m of wall and 6 m of roof. */
    @Test
    void aFullBoxWeighsItsFloorWallsAndRoof() {
        SectionState full = Sections.box(
                        2, 1.5, 3, Lining.manning(0.025), new Roughness.Manning(0.016), new Roughness.Manning(0.012))
                .at(2);

        assertThat(full.wettedPerimeter()).isEqualTo(21);
        assertThat(full.subsections().get(0).manningN())
                .isCloseTo(
                        Math.pow(
                                (6 * Math.pow(0.025, 1.5) + 9 * Math.pow(0.016, 1.5) + 6 * Math.pow(0.012, 1.5)) / 21,
                                2.0 / 3),
                        within(1e-14));
    }

    /** The bed's n is from Colebrook and White's law, with R = 0.5 m; the walls keep theirs. */
    @Test
    void viscosityActsOnlyOnTheSandRoughPart() {
        MainChannel.Wall wall = new MainChannel.Wall(0, new Roughness.Manning(0.02));
        Section section = Sections.of(new MainChannel.Trapezoid(3, 2, wall, wall, TestSections.sand(1e-5, 1)));
        double speed = Math.sqrt(8 * G * 0.5 * 1e-4);
        double bed = Math.pow(0.5, 1.0 / 6)
                / (-2 * Math.sqrt(8 * G) * Math.log10(1e-5 / (12.64 * 0.5) + 2.51e-6 / (2 * speed)));
        double n = Math.pow((3 * Math.pow(bed, 1.5) + 1.5 * Math.pow(0.02, 1.5)) / 4.5, 2.0 / 3);
        double discharge = 0.01 * TestCanals.conveyance(3, 0.75, n);
        ViscousFlow flow = new ViscousFlow(section, RoughnessMethod.DIVIDED, 1e-6);

        assertThat(flow.discharge(0.75, 1e-4)).isCloseTo(discharge, within(1e-12));
        assertThat(flow.depth(discharge, 1e-4, 0.7).orElseThrow()).isCloseTo(0.75, within(1e-10));
    }

    /** The logarithmic law ends at R = 3·ks/c, which is 23.7 mm here. */
    @ParameterizedTest
    @CsvSource({"0.023, true", "0.025, false"})
    void aFilmIsThinUnderThreeRoughnessHeights(double depth, boolean thin) {
        Section section = Sections.of(MainChannel.Trapezoid.of(100, 0, 1, TestSections.sand(0.1, 1)));

        assertThat(section.at(depth).subsections().get(0).thinFilm()).isEqualTo(thin);
    }

    /** The left zone has the greater conveyance; the right one has a shelf at 1 m, and so is the one that loses. */
    @Test
    void aFallOfConveyanceNamesTheZoneThatLosesIt() {
        Section section = Sections.surveyed(
                List.of(
                        new Point(0, 3),
                        new Point(0, 0),
                        new Point(12, 0),
                        new Point(12, 1),
                        new Point(40, 1),
                        new Point(40, 3)),
                List.of(new Zone(0, Lining.manning(0.02)), new Zone(10, Lining.manning(0.03))));

        assertThat(ConveyanceFall.under(section, 2)
                        .orElseThrow()
                        .subsection()
                        .place()
                        .number())
                .isEqualTo(2);
    }
}
