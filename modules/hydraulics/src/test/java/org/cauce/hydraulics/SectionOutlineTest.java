package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the ground and the subsections lie, worked by hand from the dimensions. */
class SectionOutlineTest {
    private static final Lining LINING = Lining.manning(0.02);

    @Test
    void bermsStepOutwardsFromTheBanks() {
        MainChannel main = new MainChannel.Trapezoid(
                6, 2, new MainChannel.Wall(1, LINING.roughness()), new MainChannel.Wall(2, LINING.roughness()), LINING);
        Section section = Sections.compound(
                main,
                List.of(TestSections.berm(4, 3, 0.5, LINING), TestSections.berm(2, 0, 1, LINING)),
                List.of(TestSections.berm(5, 2, 0.75, LINING)),
                1);

        assertThat(section.outlines())
                .containsExactly(List.of(
                        new Point(-12.5, 3.5),
                        new Point(-12.5, 2.5),
                        new Point(-10.5, 2.5),
                        new Point(-9, 2),
                        new Point(-5, 2),
                        new Point(-3, 0),
                        new Point(3, 0),
                        new Point(7, 2),
                        new Point(12, 2),
                        new Point(13.5, 2.75)));
        assertThat(section.height()).isEqualTo(2.75);
        assertThat(section.subsections())
                .extracting(Subsection::place)
                .containsExactly(
                        new Subsection.Place(Subsection.Role.LEFT_BERM, 2, -12.5, -10.5),
                                new Subsection.Place(Subsection.Role.LEFT_BERM, 1, -10.5, -5),
                        new Subsection.Place(Subsection.Role.MAIN, 1, -5, 7),
                                new Subsection.Place(Subsection.Role.RIGHT_BERM, 1, 7, 13.5));
    }

    /** A circle of radius 2.5 m is 4 m wide at a depth of 1 m. */
    @ParameterizedTest
    @CsvSource({"5, 2.5", "1, 2"})
    void aCircleIsDrawnOnItsArc(double height, double half) {
        Section section = Sections.of(new MainChannel.Circle(5, height, LINING));

        assertThat(section.outlines().get(0))
                .allMatch(point -> Math.abs(Math.hypot(point.x(), point.y() - 2.5) - 2.5) < 1e-12);
        assertThat(area(section))
                .isCloseTo(height == 5 ? Math.PI * 6.25 : 6.25 * Math.asin(0.8) - 3, withinPercentage(0.2));
        assertThat(section.subsections().get(0).place().left()).isCloseTo(-half, within(1e-12));
        assertThat(section.subsections().get(0).place().right()).isCloseTo(half, within(1e-12));
        assertThat(section.pools(0.5)).isOne();
    }

    /** The standard horseshoe's full area is 0.8293·D² (Bureau of Reclamation). */
    @Test
    void aHorseshoesOutlineHoldsItsArea() {
        assertThat(area(Sections.of(new MainChannel.Horseshoe(3, 3, LINING))))
                .isCloseTo(0.8293 * 9, withinPercentage(0.1));
    }

    /** The drawn partitions are 8 % of a barrel's width. */
    @Test
    void barrelsStandSideBySideAboutTheAxis() {
        Section box = TestSections.box(2.5, 2, 3, 0.02);

        assertThat(box.outlines().stream()
                        .flatMap(List::stream)
                        .mapToDouble(Point::x)
                        .toArray())
                .containsExactly(
                        new double[] {
                            -3.95, -3.95, -1.45, -1.45, -3.95, -1.25, -1.25, 1.25, 1.25, -1.25, 1.45, 1.45, 3.95, 3.95,
                            1.45
                        },
                        within(1e-12));
        assertThat(box.subsections().get(0).place().right()).isCloseTo(3.95, within(1e-12));
    }

    @Test
    void aBlendIsDrawnAsTheNearerEndAndIsClosedIfBothAre() {
        Section first = TestSections.box(2, 2, 1, 0.02);
        Section second = TestSections.box(3, 2, 2, 0.02);

        assertThat(first.towards(second, 0.4).outlines()).hasSize(1);
        assertThat(first.towards(second, 0.6).outlines()).hasSize(2);
        assertThat(first.towards(second, 0.4).closed()).isTrue();
    }

    /** By the shoelace formula. */
    private static double area(Section section) {
        List<Point> ring = section.outlines().get(0);
        double twice = 0;
        for (int i = 0; i < ring.size(); i++) {
            Point next = ring.get((i + 1) % ring.size());
            twice += ring.get(i).x() * next.y() - next.x() * ring.get(i).y();
        }
        return twice / 2;
    }
}
