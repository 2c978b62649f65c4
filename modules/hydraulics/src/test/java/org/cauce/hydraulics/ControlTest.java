package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.flume.Flume;
import org.cauce.hydraulics.internal.flume.FlumeProfile;
import org.cauce.hydraulics.internal.flume.FlumeSolver;
import org.cauce.hydraulics.internal.flume.NoProfileException;
import org.cauce.hydraulics.internal.profile.EnergyCurve;
import org.cauce.hydraulics.internal.profile.EnergyCurves;
import org.cauce.hydraulics.internal.profile.Regime;
import org.cauce.hydraulics.internal.steady.CanalProfile;
import org.cauce.hydraulics.internal.steady.Friction;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Of several minima of energy, the control is one that the approaching flow can reach. */
class ControlTest {
    private static final double G = TestSections.G;
    private static final int SEEDS = Integer.getInteger("cauce.seeds", 2000);

    /** A channel 5 m wide and 2 m deep between two flats. At 25 m³/s it has a second minimum just over them. */
    private static final Section FLATS = survey(0, 4, 1, 2, 50, 2, 53, 0, 58, 0, 61, 2, 110, 2, 111, 4);

    /** The depth of least energy is from a scan of the energy curve. The dip at 0.2 m has a speed of 25 m/s. */
    @Test
    void aDipAtAShelfIsNoControl() {
        Section shelf = new Survey(
                        points(0, 4, 1, 0.21, 20, 0.2, 21, 0, 23, 0, 24, 0.6, 25, 0, 28, 0, 30, 4),
                        List.of(new Zone(0, Lining.manning(0.03)), new Zone(24, Lining.manning(0.06))),
                        Optional.of(new Survey.Banks(0, 24)),
                        List.of(),
                        List.of())
                .section();
        EnergyCurves curves = new EnergyCurves(shelf, 9.80665);
        EnergyCurve curve = curves.at(30);

        assertThat(curve.controls())
                .singleElement()
                .satisfies(depth -> assertThat(depth).isCloseTo(0.6843, within(1e-4)));
        assertThat(curve.branches())
                .filteredOn(branch -> branch.regime() == Regime.SUBCRITICAL && branch.high() < 0.3)
                .isNotEmpty()
                .allSatisfy(dip ->
                        assertThat(curve.regime((dip.low() + dip.high()) / 2)).isEqualTo(Regime.SUPERCRITICAL));
        assertThat(curve.controlFor(0.1)).isEqualTo(curve.controls().get(0));
        assertThat(profile(List.of(curves, curves, curves), 20, 0.025, 30)
                        .inlet()
                        .depth())
                .isCloseTo(0.6843, within(1e-4));
    }

    /** Over the edge of an ineffective area the flow is slow at once, and under it very fast. */
    @Test
    void aControlAtAnIneffectiveAreaIsOverItsEdge() {
        Section opening = new Survey(
                        points(0, 5, 0, 0, 50, 0, 50, 5),
                        List.of(new Zone(0, Lining.manning(0.03))),
                        Optional.empty(),
                        List.of(),
                        List.of(new Survey.Block(1, 50, 1)))
                .section();
        EnergyCurve curve = new EnergyCurves(opening, G).at(25);

        assertThat(curve.energy(curve.easiestControl())).isCloseTo(1 + 0.25 / (2 * G), within(1e-9));
    }

    /** Both depths are roots of Q²T = gA³: one in the channel, and one just over the flats at 2 m. */
    @ParameterizedTest
    @CsvSource({
        "0.005, 100, false",
        "0.0005, 100, true",
        "0, 5, false",
        "0, 2000, true",
        "-0.001, 5, false",
        "-0.02, 50, true"
    })
    void aFreeFallTakesTheControlThatItsApproachMeets(double slope, double length, boolean overFlats) {
        EnergyCurves curves = new EnergyCurves(FLATS, G);
        double backwater =
                profile(List.of(curves, curves), length, slope, 25).outlet().depth();
        double flume = flume(FLATS, slope, length, 25).at(length).depth();

        assertThat(curves.at(25).controls()).hasSize(2);
        assertThat(backwater).isCloseTo(overFlats ? 2.0283 : 1.2030, within(1e-4));
        assertThat(flume).isCloseTo(backwater, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"0.00001, 10, false", "-0.01, 10, false", "0.0005, 1000, true"})
    void betweenDifferentSectionsTheWaterMustBackUpOverTheDeeperControl(
            double slope, double length, boolean overFlats) {
        assertThat(profile(List.of(new EnergyCurves(FLATS, G), new EnergyCurves(FLATS, G)), length, slope, 25)
                                .outlet()
                                .depth()
                        > 2)
                .isEqualTo(overFlats);
    }

    @Test
    void everyControlIsAMinimumOfADenseScanAndTheEasiestIsItsLeast() {
        int withDips = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 7919L);
            Section section = RoughSurveys.of(random).section();
            EnergyCurve curve = new EnergyCurves(section, G).at(TestSections.between(random, 1, 300));
            double top = curve.energy(curve.controls().get(curve.controls().size() - 1));
            double[] depths = RoughSurveys.denseDepths(section, top, 3000).toArray();
            double[] energies = Arrays.stream(depths).map(curve::energy).toArray();

            // A step of the curve may hold a little less than any smooth minimum.
            assertThat(curve.energy(curve.easiestControl())
                            / Arrays.stream(energies).min().orElseThrow())
                    .as("seed %d", seed)
                    .isBetween(0.999, 1.05);
            for (double control : curve.controls()) {
                double deeper = IntStream.range(0, depths.length)
                        .filter(i -> depths[i] > control)
                        .mapToDouble(i -> energies[i])
                        .min()
                        .orElseThrow();
                assertThat(curve.energy(control)).as("seed %d", seed).isLessThan(1.5 * 1.05 * deeper);
                assertThat(curve.regime(control * (1 + 1e-12)))
                        .as("seed %d", seed)
                        .isEqualTo(Regime.SUBCRITICAL);
            }
            withDips += curve.branches().stream()
                            .anyMatch(branch -> branch.regime() == Regime.SUBCRITICAL && !curve.holdsSlowFlow(branch))
                    ? 1
                    : 0;
        }
        assertThat(withDips).isGreaterThan(SEEDS / 100);
    }

    /**
     * With no level at either end, the head at the inlet is what the least energy, or the normal flow, and the friction of
     * the way call for. Each is taken from a dense scan.
     */
    @Test
    void noRoughSurveyPilesUpWaterAtAFalseControl() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 7919L);
            Section section = RoughSurveys.of(random).section();
            double discharge = TestSections.between(random, 1, 300);
            double slope = TestSections.between(random, 0.001, 0.06);
            EnergyCurves curves = new EnergyCurves(section, G);
            List<SectionState> scan = RoughSurveys.denseDepths(section, 8, 2000)
                    .mapToObj(section::at)
                    .toList();
            double least = scan.stream()
                    .mapToDouble(state -> state.specificEnergy(discharge, G))
                    .min()
                    .orElseThrow();
            double uniform = scan.stream()
                    .filter(state -> state.frictionSlope(discharge) > slope)
                    .mapToDouble(SectionState::depth)
                    .max()
                    .orElse(0);
            double bound = 1.6 * Math.max(least, uniform);
            CanalProfile profile = profile(List.of(curves, curves, curves), 20, slope, discharge);

            assertThat(profile.inlet().head() - profile.inlet().station().bed())
                    .as("seed %d", seed)
                    .isBetween(0.999 * least, bound);
            assertThat(IntStream.range(1, 3))
                    .as("seed %d", seed)
                    .allMatch(i -> profile.stations().get(i).head()
                            <= profile.stations().get(i - 1).head());
            assertThat(flumeHead(section, slope, discharge).orElse(least))
                    .as("seed %d", seed)
                    .isLessThan(bound);
        }
    }

    @Test
    void noRoughRiverGainsHeadOrAssumesADip() {
        for (int seed = 0; seed < SEEDS / 4; seed++) {
            Random random = new Random(seed * 7919L);
            List<EnergyCurves> river = Stream.generate(
                            () -> new EnergyCurves(RoughSurveys.of(random).section(), G))
                    .limit(4)
                    .toList();
            double discharge = TestSections.between(random, 1, 300);
            CanalProfile profile = profile(
                    river, TestSections.between(random, 5, 300), TestSections.between(random, 0.001, 0.06), discharge);

            assertThat(profile.losses())
                    .as("seed %d", seed)
                    .allMatch(lost -> lost.friction() >= 0 && lost.local() >= 0 && lost.other() > -1e-7);
            for (StationFlow flow : profile.stations()) {
                if (flow.kind() != StationFlow.Kind.SUPERCRITICAL) {
                    assertThat(flow.depth())
                            .as("seed %d", seed)
                            .isGreaterThanOrEqualTo(flow.curve().controls().get(0));
                }
            }
        }
    }

    /** Absent where the flume finds no profile, which it says. */
    private static OptionalDouble flumeHead(Section section, double slope, double discharge) {
        try {
            return OptionalDouble.of(flume(section, slope, 40, discharge).at(0).energy());
        } catch (NoProfileException named) {
            return OptionalDouble.empty();
        }
    }

    private static FlumeProfile flume(Section section, double slope, double length, double discharge) {
        Flume.Boundary free = new Flume.Boundary.Critical();
        return new FlumeSolver(section, G)
                .solve(new Flume(List.of(new Flume.Reach(length, slope)), List.of(), free, free, false), discharge);
    }

    private static CanalProfile profile(List<EnergyCurves> sections, double spacing, double slope, double discharge) {
        List<Station> stations = IntStream.range(0, sections.size())
                .mapToObj(i -> new Station(
                        i * spacing,
                        100 - i * spacing * slope,
                        sections.get(i),
                        0,
                        0,
                        Station.Bend.NONE,
                        Station.Origin.GIVEN))
                .toList();
        return StandardStep.solve(stations, Friction.CONVEYANCE, discharge, StandardStep.Ends.FREE);
    }

    private static Section survey(double... pairs) {
        return Sections.surveyed(points(pairs), List.of(new Zone(0, Lining.manning(0.03))));
    }

    private static List<Point> points(double... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new Point(pairs[2 * i], pairs[2 * i + 1]))
                .toList();
    }
}
