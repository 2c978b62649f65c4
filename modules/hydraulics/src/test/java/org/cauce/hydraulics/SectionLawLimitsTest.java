package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.cauce.hydraulics.internal.ConveyanceFall;
import org.cauce.hydraulics.internal.ViscousFlow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the laws of a section fail: smooth linings, and flat ground in one subsection with a channel. */
class SectionLawLimitsTest {
    private static final ViscousFlow GLASS = new ViscousFlow(
            Sections.of(
                    new MainChannel.Circle(0.3, 0.3, new Lining(new Roughness.Sand(1.5e-6, 2, 12.64, 9.80665), 1, 1))),
            RoughnessMethod.DIVIDED,
            1e-6);

    /** From Colebrook and White's equation, solved apart from this code. */
    @Test
    void glassFollowsColebrookAndWhite() {
        assertThat(GLASS.discharge(0.15, 0.001)).isCloseTo(0.0214500237, within(1e-10));
        assertThat(GLASS.depth(0.02, 0.001, 0.1).orElseThrow()).isCloseTo(0.1439864817, within(1e-9));
        assertThat(GLASS.slope(0.15, 0.02)).isCloseTo(0.00088137666, within(1e-11));
        assertThat(GLASS.depth(0.06, 0.001, 0.22)).isEmpty();
    }

    /** Moody (1944): a smooth pipe has f = 0.0180 at Re = 10⁵, and one with ks/D = 0.001 has f = 0.0199 at 10⁶. */
    @ParameterizedTest
    @CsvSource({"1e-9, 1e5, 0.0180", "0.001, 1e6, 0.0199"})
    void aFullPipeFollowsMoodysChart(double ks, double reynolds, double friction) {
        Section pipe =
                Sections.of(new MainChannel.Circle(1, 1, new Lining(new Roughness.Sand(ks, 2, 14.8, 9.81), 1, 1)));
        double velocity = reynolds * 1e-6;
        double slope = new ViscousFlow(pipe, RoughnessMethod.DIVIDED, 1e-6).slope(1, velocity * Math.PI / 4);

        assertThat(slope * 2 * 9.81 / (velocity * velocity)).isCloseTo(friction, within(1e-4));
    }

    @Test
    void aWallWithManningsNKeepsIt() {
        MainChannel.Wall wall = new MainChannel.Wall(0, new Roughness.Manning(0.02));
        Lining glass = TestSections.sand(1.5e-6, 1);
        Section mixed = Sections.of(new MainChannel.Trapezoid(1, 1, wall, wall, glass));
        double radius = 0.25;
        double bed = Math.pow(radius, 1.0 / 6)
                / (-2
                        * Math.sqrt(8 * 9.81)
                        * Math.log10(1.5e-6 / (12.64 * radius)
                                + 2.51e-6 / (4 * radius * Math.sqrt(8 * 9.81 * radius * 0.001))));
        double horton = Math.pow((Math.pow(bed, 1.5) + Math.pow(0.02, 1.5)) / 2, 2.0 / 3);

        assertThat(new ViscousFlow(mixed, RoughnessMethod.DIVIDED, 1e-6).discharge(0.5, 0.001))
                .isCloseTo(0.5 * Math.pow(radius, 2.0 / 3) * Math.sqrt(0.001) / horton, within(1e-12));
    }

    /** A 2 m by 1 m channel has P = 4 m, and a level flat adds 28 m at once: K falls to (4/32)^(2/3), a quarter. */
    @Test
    void aLevelFlatTakesAwayWhatItsPerimeterSays() {
        List<Point> ground = List.of(
                new Point(0, 3), new Point(0, 0), new Point(2, 0), new Point(2, 1), new Point(30, 1), new Point(30, 3));
        Lining lining = Lining.manning(0.03);
        Section undivided = Sections.surveyed(ground, List.of(new Zone(0, lining)));

        assertThat(ConveyanceFall.under(undivided, 1.2)).hasValueSatisfying(fall -> {
            assertThat(fall.depth()).isEqualTo(1);
            assertThat(fall.share()).isCloseTo(0.75, within(1e-9));
        });
        assertThat(ConveyanceFall.under(undivided, 0.99)).isEmpty();
        assertThat(ConveyanceFall.under(
                        Sections.surveyed(ground, List.of(new Zone(0, lining), new Zone(2, lining))), 2))
                .isEmpty();
        assertThat(ConveyanceFall.under(
                                Sections.surveyed(ground, List.of(new Zone(0, lining), new Zone(0.5, lining))), 2)
                        .orElseThrow()
                        .subsection()
                        .place()
                        .left())
                .isEqualTo(0.5);
    }

    @Test
    void theGreatestFallIsThatOfADenseScan() {
        for (int seed = 0; seed < 100; seed++) {
            Section section = RoughSurveys.of(new Random(seed * 7919L)).section();
            double peak = 0;
            double greatest = 0;
            for (double depth : RoughSurveys.denseDepths(section, 4, 20_000).toArray()) {
                peak = Math.max(peak, section.at(depth).conveyance());
                greatest = Math.max(greatest, 1 - section.at(depth).conveyance() / peak);
            }

            assertThat(ConveyanceFall.under(section, 4)
                            .map(ConveyanceFall::share)
                            .orElse(0.0))
                    .as("seed %d", seed)
                    .isCloseTo(greatest, within(2e-3));
        }
    }
}
