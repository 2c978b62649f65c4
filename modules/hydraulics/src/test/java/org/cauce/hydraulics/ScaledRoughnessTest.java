package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cauce.hydraulics.internal.flume.Flume;
import org.cauce.hydraulics.internal.flume.FlumeSolver;
import org.cauce.hydraulics.internal.profile.EnergyCurves;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every n times a factor, as a calibration tries it. The expected values are Manning's formula. */
class ScaledRoughnessTest {
    private static final double G = TestSections.G;
    private static final Section NARROW = TestCanals.rectangle(2, 0.01);

    @Test
    void factorsMultiply() {
        Section rough = NARROW.withRoughnessTimes(1.5).withRoughnessTimes(2);

        assertThat(rough.channelN()).isCloseTo(0.03, within(1e-15));
        assertThat(new EnergyCurves(NARROW, G)
                        .withRoughnessTimes(1.5)
                        .withRoughnessTimes(2)
                        .at(3)
                        .frictionSlope(1))
                .isCloseTo(Math.pow(3 / TestCanals.conveyance(2, 1, 0.03), 2), within(1e-14));
    }

    @ParameterizedTest
    @EnumSource(RoughnessMethod.class)
    void everyMethodGivesTheScaledNOfAPlainChannel(RoughnessMethod method) {
        UniformFlow flow = new UniformFlow(NARROW.withRoughnessTimes(3), method);
        double discharge = 0.02 * TestCanals.conveyance(2, 1.5, 0.03);

        assertThat(flow.discharge(1.5, 0.0004)).isCloseTo(discharge, within(1e-12));
        assertThat(flow.slope(1.5, discharge)).isCloseTo(0.0004, within(1e-15));
        assertThat(flow.capacity(0.0004)).isCloseTo(0.02 * TestCanals.conveyance(2, 5, 0.03), within(1e-10));
    }

    @Test
    void theOverbankFactorActsOnTheMainChannelOverItsBank() {
        Section section = TestSections.published(2).withRoughnessTimes(2);

        assertThat(section.channelN()).isCloseTo(0.026, within(1e-15));
        assertThat(section.at(1.5).subsections().stream()
                        .mapToDouble(SubsectionState::manningN)
                        .toArray())
                .containsExactly(new double[] {0.0288, 1.19 * 0.026, 0.0288}, within(1e-15));
    }

    @Test
    void aBlendScalesBothOfItsEnds() {
        Section wide = Sections.of(TestSections.trapezoid(6, 0, 3, 0.02));
        Section blend = NARROW.towards(wide, 0.25).withRoughnessTimes(2);

        assertThat(blend.at(1).conveyance())
                .isCloseTo(
                        0.75 * TestCanals.conveyance(2, 1, 0.02) + 0.25 * TestCanals.conveyance(6, 1, 0.04),
                        within(1e-10));
        assertThat(blend.height()).isEqualTo(4.5);
        assertThat(blend.closed()).isFalse();
    }

    @Test
    void aFlumeTakesTheNormalDepthOfItsScaledN() {
        Flume flume = new Flume(
                List.of(new Flume.Reach(100, 0.0004)),
                List.of(),
                new Flume.Boundary.Normal(),
                new Flume.Boundary.Normal(),
                false);

        assertThat(new FlumeSolver(NARROW, G)
                        .withRoughnessTimes(3)
                        .solve(flume, 0.02 * TestCanals.conveyance(2, 1.5, 0.03))
                        .at(0)
                        .depth())
                .isCloseTo(1.5, within(1e-9));
    }

    @Test
    void eachTrialHasItsOwnFrictionAtTheSameDischarge() {
        EnergyCurves curves = new EnergyCurves(NARROW, G);

        for (double factor : new double[] {1, 2, 0.5, 1}) {
            assertThat(curves.withRoughnessTimes(factor).at(3).frictionSlope(1))
                    .isCloseTo(Math.pow(3 / TestCanals.conveyance(2, 1, 0.01 * factor), 2), within(1e-14));
        }
    }
}
