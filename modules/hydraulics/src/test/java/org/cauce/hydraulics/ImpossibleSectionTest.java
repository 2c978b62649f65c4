package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Each impossible dimension is refused by its name. */
class ImpossibleSectionTest {
    private static final Lining LINING = Lining.manning(0.02);
    private static final MainChannel.Wall WALL = new MainChannel.Wall(2, LINING.roughness());

    @Test
    void aShapeNeedsASize() {
        refused("slope", () -> new MainChannel.Wall(-1, LINING.roughness()));
        refused("bottomWidth", () -> new MainChannel.Trapezoid(-1, 1, WALL, WALL, LINING));
        refused("height", () -> new MainChannel.Trapezoid(1, 0, WALL, WALL, LINING));
        refused("height", () -> new MainChannel.Circle(1, 1.1, LINING));
        refused("diameter", () -> new MainChannel.Horseshoe(0, 1, LINING));
        refused("width", () -> new Berm(-1, 1, WALL, LINING));
        refused("height", () -> new Berm(1, 0, WALL, LINING));
        refused("width", () -> TestSections.berm(0, 0, 1, LINING));
        refused("width", () -> TestSections.box(0, 1, 1, 0.02));
        refused("height", () -> TestSections.box(1, 0, 1, 0.02));
        refused("count", () -> TestSections.box(1, 1, 0, 0.02));
        refused(
                "height",
                () -> TestSections.symmetric(new MainChannel.Circle(1, 1, LINING), 1, new Berm(1, 1, WALL, LINING)));
    }

    /** A triangle of side slope 2 holds 2y², and a berm that is all bank adds y² on each side. */
    @Test
    void aSlopeIsEnoughWithoutAWidth() {
        Section section = TestSections.symmetric(
                new MainChannel.Trapezoid(0, 1, WALL, WALL, LINING), 1, new Berm(0, 1, WALL, LINING));

        assertThat(section.at(1.5).area()).isCloseTo(4.5, within(1e-12));
    }

    @Test
    void aLiningNeedsPositiveCoefficients() {
        refused("alpha", () -> new Lining(LINING.roughness(), 0, 1));
        refused("beta", () -> new Lining(LINING.roughness(), 1, 0));
        refused("ks", () -> new Roughness.Sand(0, 2, 12, 9.81));
        refused("a", () -> new Roughness.Sand(0.01, 0, 12, 9.81));
        refused("c", () -> new Roughness.Sand(0.01, 2, 0, 9.81));
        refused("gravity", () -> new Roughness.Sand(0.01, 2, 12, 0));
        refused("overbankFactor", () -> TestSections.symmetric(TestSections.trapezoid(1, 1, 1, 0.02), 0));
        refused("factor", () -> TestCanals.rectangle(1, 0.02).withRoughnessTimes(0));
    }

    @Test
    void aSurveyNeedsGroundAndZonesThatHoldWater() {
        List<Zone> one = List.of(new Zone(0, LINING));
        List<Point> vee = List.of(new Point(1, 2), new Point(2, 0), new Point(3, 2));

        refused("points", () -> Sections.surveyed(vee.subList(0, 2), one));
        refused("zones", () -> Sections.surveyed(vee, List.of()));
        refused("zone", () -> Sections.surveyed(vee, List.of(one.get(0), new Zone(3, LINING))));
        refused("width", () -> Sections.surveyed(List.of(new Point(1, 2), new Point(1, 1), new Point(1, 0)), one));
        refused("elevation", () -> Sections.surveyed(List.of(vee.get(0), new Point(2, Double.NaN), vee.get(2)), one));
        refused(
                "point",
                () -> Sections.surveyed(
                        List.of(
                                vee.get(0),
                                new Point(2, 1),
                                new Point(2, 0),
                                new Point(2, 0),
                                new Point(2, 1),
                                vee.get(2)),
                        one));
    }

    private static void refused(String name, Runnable making) {
        assertThatIllegalArgumentException().isThrownBy(making::run).withMessageStartingWith(name + " ");
    }
}
