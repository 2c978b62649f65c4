package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Obstructions, ineffective areas and banks in a surveyed section, with areas and perimeters worked by hand. */
class SurveyBlocksTest {
    private static final List<Zone> ONE = List.of(new Zone(10, Lining.manning(0.03)));

    /** A trapezoid 4 m wide at its bed, at elevation 100, with sides of 2 to 1. */
    private static final List<Point> GROUND =
            List.of(new Point(10, 104), new Point(18, 100), new Point(22, 100), new Point(30, 104));

    @Test
    void anObstructionRaisesTheGroundFromWhereItMeetsTheBank() {
        Survey survey = survey(List.of(new Survey.Block(12, 20, 101)), List.of());
        SectionState state = survey.section().at(2);

        assertThat(survey.ground())
                .containsSubsequence(
                        new Point(10, 104),
                        new Point(12, 103),
                        new Point(16, 101),
                        new Point(18, 101),
                        new Point(20, 101),
                        new Point(20, 100),
                        new Point(22, 100),
                        new Point(30, 104));
        assertThat(state.area()).isCloseTo(16 - 3, within(1e-12));
        assertThat(state.wettedPerimeter()).isCloseTo(3 * Math.sqrt(5) + 4 + 1 + 2, within(1e-12));
    }

    @Test
    void anObstructionOverTheWholeBedRaisesTheDatum() {
        Survey survey = survey(List.of(new Survey.Block(0, 40, 101)), List.of());

        assertThat(survey.datum()).hasValue(101);
        assertThat(survey.section().height()).isEqualTo(3);
        assertThat(survey.section().at(1).area()).isCloseTo(10, within(1e-12));
    }

    @Test
    void anObstructionAgainstAnEndWallLeavesNoSlit() {
        List<Point> box = List.of(new Point(10, 3), new Point(10, 0), new Point(16, 0), new Point(16, 4));
        Section section = new Survey(
                        box,
                        ONE,
                        Optional.empty(),
                        List.of(new Survey.Block(10, 11, 1), new Survey.Block(14, 16, 2)),
                        List.of())
                .section();

        assertThat(section.height()).isEqualTo(3);
        assertThat(section.at(2.5).area()).isCloseTo(15 - 1 - 4, within(1e-12));
        assertThat(section.at(2.5).wettedPerimeter()).isCloseTo(6 + 5, within(1e-12));
    }

    /** The left bank floods at 1 m and the right at 2 m; each holds y² of area and √5·y of perimeter. */
    @ParameterizedTest
    @CsvSource({"0.5, 0", "1, 0", "1.5, 1", "2.5, 2"})
    void eachIneffectiveAreaCountsOnceItFloods(double depth, int banks) {
        Section section = survey(
                        List.of(),
                        List.of(
                                new Survey.Block(22, 35, 102),
                                new Survey.Block(5, 18, 101),
                                new Survey.Block(12, 14, 100.5)))
                .section();

        assertThat(section.at(depth).area()).isCloseTo(4 * depth + banks * depth * depth, within(1e-12));
        assertThat(section.at(depth).wettedPerimeter()).isCloseTo(4 + banks * Math.sqrt(5) * depth, within(1e-12));
        assertThat(section.hasIneffectiveArea()).isTrue();
    }

    @Test
    void theDatumIsTheLowestGroundThatAlwaysCarriesFlow() {
        assertThat(survey(List.of(), List.of(new Survey.Block(15, 24, 103))).datum())
                .hasValue(101);
        assertThat(survey(List.of(), List.of(new Survey.Block(17, 24, 103))).datum())
                .hasValue(100.5);
        assertThat(survey(List.of(), List.of(new Survey.Block(0, 40, 103))).datum())
                .isEmpty();
        assertThat(survey(List.of(), List.of()).section().hasIneffectiveArea()).isFalse();
    }

    /** α = A²·Σ(Ki³/Ai²)/K³, over the left bank, the two zones of the channel together, and the right bank. */
    @Test
    void banksGroupTheZonesIntoThreeVelocities() {
        List<Zone> zones = List.of(new Zone(0, Lining.manning(0.03)), new Zone(20, Lining.manning(0.015)));
        SectionState state = new Survey(GROUND, zones, Optional.of(new Survey.Banks(18, 22)), List.of(), List.of())
                .section()
                .at(2);
        double left = 4 * Math.pow(2 / Math.sqrt(5), 2.0 / 3) / 0.03;
        double channel = 3 * 4 * Math.pow(2, 2.0 / 3) / 0.03;
        double all = 3 * left + channel;

        assertThat(state.conveyance()).isCloseTo(all, within(1e-9));
        assertThat(state.overbankShare(false)).isCloseTo(2 * left / all, within(1e-12));
        assertThat(state.alpha())
                .isCloseTo(
                        256 * (9 * Math.pow(left, 3) / 16 + Math.pow(channel, 3) / 64) / Math.pow(all, 3),
                        within(1e-12));
        assertThat(state.subsections())
                .extracting(wet -> wet.subsection().place())
                .containsExactly(
                        new Subsection.Place(Subsection.Role.ZONE, 1, 10, 18),
                                new Subsection.Place(Subsection.Role.ZONE, 2, 18, 20),
                        new Subsection.Place(Subsection.Role.ZONE, 3, 20, 22),
                                new Subsection.Place(Subsection.Role.ZONE, 4, 22, 30));
    }

    @Test
    void aSlitIsFoundAndLeftOut() {
        List<Point> slit =
                List.of(new Point(0, 3), new Point(2, 1), new Point(2, 0), new Point(2, 0.5), new Point(5, 3));

        assertThat(Sections.firstSlit(slit)).hasValue(2);
        assertThat(Survey.withoutSlits(slit))
                .containsExactly(new Point(0, 3), new Point(2, 1), new Point(2, 0.5), new Point(5, 3));
        assertThat(Sections.firstSlit(List.of(new Point(0, 0), new Point(0, 1), new Point(5, 3))))
                .hasValue(0);
        assertThat(Sections.firstSlit(List.of(new Point(0, 3), new Point(5, 1), new Point(5, 0))))
                .hasValue(2);
    }

    /** Banks at the ends of the survey, or beyond them, leave one part with one velocity. */
    @ParameterizedTest
    @CsvSource({"10, 30", "5, 35"})
    void banksAtTheEndsAddNoSubsection(double left, double right) {
        assertThat(new Survey(GROUND, ONE, Optional.of(new Survey.Banks(left, right)), List.of(), List.of())
                        .section()
                        .subsections())
                .extracting(Subsection::place)
                .containsExactly(new Subsection.Place(Subsection.Role.ZONE, 1, 10, 30));
    }

    private static Survey survey(List<Survey.Block> obstructions, List<Survey.Block> ineffective) {
        return new Survey(GROUND, ONE, Optional.empty(), obstructions, ineffective);
    }
}
