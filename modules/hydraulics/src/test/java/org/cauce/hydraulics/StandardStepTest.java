package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cauce.hydraulics.internal.Curve;
import org.cauce.hydraulics.internal.Polynomial;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.flume.Bed;
import org.cauce.hydraulics.internal.flume.Flume;
import org.cauce.hydraulics.internal.flume.FlumeProfile;
import org.cauce.hydraulics.internal.flume.FlumeSolver;
import org.cauce.hydraulics.internal.profile.EnergyCurves;
import org.cauce.hydraulics.internal.profile.Jump;
import org.cauce.hydraulics.internal.steady.CanalProfile;
import org.cauce.hydraulics.internal.steady.Friction;
import org.cauce.hydraulics.internal.steady.Losses;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StandardStepTest {
    private static final double G = TestSections.G;
    private static final OptionalDouble NONE = OptionalDouble.empty();
    private static final Section TRAPEZOID = Sections.of(TestSections.trapezoid(2, 1, 2, 0.014));
    private static final Section BERMS = TestSections.symmetric(
            MainChannel.Trapezoid.of(3, 1, 1.7, TestSections.sand(0.0015, 1)),
            1,
            TestSections.berm(12, 1, 0.8, TestSections.sand(0.03, 1)));

    /** The flume integrates dx/dy by Chebyshev series, and shares no step with this. */
    @ParameterizedTest
    @ValueSource(doubles = {1000, 10, 0.625})
    void aPrismAgreesWithTheFlumeWhateverTheSpacing(double spacing) {
        List<Flume.Reach> reaches =
                List.of(new Flume.Reach(100, 0.001), new Flume.Reach(60, 0.03), new Flume.Reach(80, 0));
        FlumeProfile exact = flume(TRAPEZOID, reaches, 4);
        CanalProfile profile = prism(TRAPEZOID, reaches, 4, spacing);
        Jump jump = exact.features().jumps().get(0).jump();

        for (double x : new double[] {0, 90, 110, 150, 170, 220}) {
            assertThat(profile.at(x, StationFlow::depth))
                    .as("at %s", x)
                    .isCloseTo(exact.at(x).depth(), within(1e-4));
        }
        assertThat(profile.jumps()).singleElement().satisfies(found -> {
            assertThat(found.toe()).isCloseTo(jump.toe(), within(0.01));
            assertThat(new double[] {found.depthBefore(), found.depthAfter(), found.froude(), found.headLoss()})
                    .containsExactly(
                            new double[] {jump.depthBefore(), jump.depthAfter(), jump.froude(), jump.headLoss()},
                            within(5e-4));
        });
        assertThat(profile.stations())
                .filteredOn(StationFlow::isAssumed)
                .extracting(StationFlow::x)
                .containsExactly(100.0, 240.0);
        Losses total = profile.losses().stream().reduce(Losses.NONE, Losses::plus);
        assertThat(total.other()).isCloseTo(jump.headLoss(), within(5e-4));
        assertThat(total.friction())
                .isCloseTo(exact.at(0).head() - exact.at(240).head() - jump.headLoss(), within(5e-4));
        assertThat(total.local()).isZero();
    }

    /** An independent quadrature of dx/dy puts a depth of 0.95 m at 427.009 m from the fall. */
    @Test
    void oneLongStepToAFallIsIntegrated() {
        EnergyCurves curves = new EnergyCurves(Sections.of(TestSections.trapezoid(1.75, 1.5, 2, 0.015)), 9.80665);
        List<Station> stations =
                List.of(station(0, 0.0005 * 427.009467, curves, 0, 0), station(427.009467, 0, curves, 0, 0));
        CanalProfile profile = StandardStep.solve(stations, Friction.SLOPE, 3.5, StandardStep.Ends.FREE);

        assertThat(profile.inlet().depth()).isCloseTo(0.95, within(2e-5));
        assertThat(profile.outlet().depth()).isCloseTo(0.61698717, within(1e-8));
        assertThat(profile.doubtful()).isFalse();
    }

    /** The same canal with a section of its own at each end takes one step, which is doubted, and integrates to the same. */
    @Test
    void differentSectionsKeepTheirStepAndCanBeIntegrated() {
        Section lined = Sections.of(TestSections.trapezoid(1.75, 1.5, 2, 0.015));
        List<Station> stations = List.of(
                station(0, 0.0005 * 427.009467, new EnergyCurves(lined, 9.80665), 0, 0),
                station(
                        427.009467,
                        0,
                        new EnergyCurves(Sections.of(TestSections.trapezoid(1.75, 1.5, 2, 0.015)), 9.80665),
                        0,
                        0));
        CanalProfile stepped = StandardStep.solve(stations, Friction.SLOPE, 3.5, StandardStep.Ends.FREE);

        assertThat(stepped.doubtful()).isTrue();
        assertThat(stepped.path()).hasSize(2);
        assertThat(stepped.inlet().depth()).isGreaterThan(1.2);
        assertThat(StandardStep.integrate(stations, Friction.SLOPE, 3.5, StandardStep.Ends.FREE)
                        .inlet()
                        .depth())
                .isCloseTo(0.95, within(1e-3));
        assertThat(StandardStep.solve(Station.interpolate(stations, 300), Friction.SLOPE, 3.5, StandardStep.Ends.FREE)
                        .inlet()
                        .depth())
                .isCloseTo(0.95, within(1e-3));
    }

    /** Two rectangles with both depths chosen, so that the fall of the bed follows by hand. */
    @ParameterizedTest
    @CsvSource({"4, 2, 0.15, SLOPE", "2, 4, 0.45, SLOPE", "4, 2, 0.15, CONVEYANCE"})
    void aStepChargesItsFrictionAndTheCoefficientOfItsTransition(
            double first, double second, double coefficient, Friction friction) {
        double[] heads = {Math.pow(3 / (first * 1.5), 2) / (2 * G), Math.pow(3 / (second * 1.4), 2) / (2 * G)};
        double[] conveyances = {rectangle(first, 1.5), rectangle(second, 1.4)};
        double byFriction = 50
                * (friction == Friction.SLOPE
                        ? (9 / Math.pow(conveyances[0], 2) + 9 / Math.pow(conveyances[1], 2)) / 2
                        : Math.pow(6 / (conveyances[0] + conveyances[1]), 2));
        double local = coefficient * Math.abs(heads[0] - heads[1]);
        List<Station> stations = List.of(
                station(0, 1.4 + heads[1] + byFriction + local - 1.5 - heads[0], rectangular(first), 0.15, 0.45),
                station(50, 0, rectangular(second), 1, 1));
        CanalProfile profile =
                StandardStep.solve(stations, friction, 3, new StandardStep.Ends(NONE, OptionalDouble.of(1.4)));

        assertThat(profile.inlet().depth()).isCloseTo(1.5, within(1e-10));
        assertThat(profile.losses())
                .singleElement()
                .satisfies(lost -> assertThat(new double[] {lost.friction(), lost.local(), lost.other()})
                        .containsExactly(new double[] {byFriction, local, 0}, within(1e-10)));
    }

    @ParameterizedTest
    @CsvSource({"0.0005, 0.0005", "0.0005, 0.004", "0.0019, 0.0019", "0.0019, 0.01"})
    void aCompoundChannelTakesTheSameControlsAsTheFlume(double first, double second) {
        List<Flume.Reach> reaches = List.of(new Flume.Reach(400, first), new Flume.Reach(200, second));
        FlumeProfile exact = flume(BERMS, reaches, 24.5);
        CanalProfile profile = prism(BERMS, reaches, 24.5, 0.25);
        for (double x : new double[] {0, 300, 390, 400, 500, 600}) {
            assertThat(profile.at(x, StationFlow::depth))
                    .as("at %s", x)
                    .isCloseTo(exact.at(x).depth(), within(1e-3));
        }
    }

    /** Manning's formula for a full pipe gives the slope of the piezometric line. */
    @Test
    void aPipePassesFromPressureToAFreeSurfaceWithNoStep() {
        Section pipe = Sections.of(new MainChannel.Circle(1, 1, Lining.manning(0.013)));
        CanalProfile profile = StandardStep.solve(
                stations(pipe, List.of(new Flume.Reach(600, 0.002)), 2),
                Friction.SLOPE,
                0.6,
                new StandardStep.Ends(NONE, OptionalDouble.of(1.4)));
        double slope = Math.pow(0.6 * 0.013 / (Math.PI / 4 * Math.pow(0.25, 2.0 / 3)), 2);
        assertThat(profile.at(500, StationFlow::level) - profile.at(600, StationFlow::level))
                .isCloseTo(100 * slope, within(1e-9));
        assertThat(profile.stations().get(0).kind()).isEqualTo(StationFlow.Kind.SUBCRITICAL);
        assertThat(IntStream.range(0, 300)
                        .mapToObj(i -> profile.stations().get(i + 1).depth()
                                - profile.stations().get(i).depth()))
                .allMatch(rise -> rise > 0 && rise < 0.004);
    }

    @Test
    void anInterpolatedSectionHasItsOwnEnergyAndMomentumSlopes() {
        Section between = BERMS.towards(TRAPEZOID, 0.3);
        for (double depth : new double[] {0.5, 1.85, 2.3}) {
            SectionState under = between.at(depth - 1e-6);
            SectionState over = between.at(depth + 1e-6);
            assertThat(between.at(depth).area())
                    .isCloseTo(
                            0.7 * BERMS.at(depth).area()
                                    + 0.3 * TRAPEZOID.at(depth).area(),
                            within(1e-12));
            assertThat(between.at(depth).froudeSquared(Criterion.ENERGY, 20, G))
                    .isCloseTo(1 - (over.specificEnergy(20, G) - under.specificEnergy(20, G)) / 2e-6, within(1e-6));
            assertThat(between.at(depth).froudeSquared(Criterion.MOMENTUM, 20, G))
                    .isCloseTo(
                            1
                                    - (over.momentum(20, G) - under.momentum(20, G))
                                            / 2e-6
                                            / between.at(depth).area(),
                            within(1e-6));
        }
    }

    @Test
    void randomCanalsBalanceEveryStepOrSayThatTheyDoNot() {
        for (int seed = 0; seed < Integer.getInteger("cauce.seeds", 150); seed++) {
            Random random = new Random(seed * 7919L);
            List<Station> given = new ArrayList<>();
            for (int i = 0; i < 8; i++) {
                EnergyCurves curves = i > 0 && random.nextBoolean()
                        ? given.get(i - 1).curves()
                        : new EnergyCurves(TestSections.random(random), G);
                given.add(new Station(
                        40 * i,
                        i == 0 ? 100 : given.get(i - 1).bed() + 0.1 - TestSections.between(random, 0.02, 1.5),
                        curves,
                        0.1,
                        0.3,
                        Station.Bend.NONE,
                        Station.Origin.GIVEN));
            }
            Friction friction = Friction.values()[random.nextInt(2)];
            double discharge = TestSections.between(random, 0.3, 60);
            CanalProfile profile = StandardStep.solve(
                    Station.interpolate(given, random.nextBoolean() ? 15 : 40),
                    friction,
                    discharge,
                    new StandardStep.Ends(NONE, OptionalDouble.of(TestSections.between(random, 0.2, 4))));

            assertThat(profile.losses())
                    .as("seed %d", seed)
                    .hasSize(profile.stations().size() - 1)
                    .allMatch(lost -> lost.friction() >= 0 && lost.local() >= 0 && lost.other() > -1e-6);
            for (int i = 1; i < profile.path().size(); i++) {
                StationFlow from = profile.path().get(i - 1);
                StationFlow to = profile.path().get(i);
                assertThat(to.head()).as("seed %d at %s", seed, to.x()).isLessThanOrEqualTo(from.head() + 1e-9);
                if (to.kind() == StationFlow.Kind.SUPERCRITICAL
                        || (from.kind() != StationFlow.Kind.SUPERCRITICAL && !from.isAssumed())) {
                    assertThat(from.head() - to.head())
                            .as("seed %d at %s", seed, to.x())
                            .isCloseTo(loss(from, to, friction, discharge), within(1e-7));
                }
            }
        }
    }

    @Test
    void aSmoothCurveIsExactForAParabolaAndNeverOvershoots() {
        List<Point> parabola = DoubleStream.of(1, 2, 3.5, 4, 6)
                .mapToObj(x -> new Point(x, 2 + x * x))
                .toList();
        assertThat(Curve.smooth(parabola).at(2.7)).isCloseTo(9.29, within(1e-12));
        assertThat(Polynomial.fit(parabola, 2).at(10)).isCloseTo(102, within(1e-10));
        assertThat(Curve.smooth(List.of(new Point(0, 0), new Point(1, 0), new Point(2, 5), new Point(3, 5)))
                        .at(2.4))
                .isEqualTo(5);
    }

    private static FlumeProfile flume(Section section, List<Flume.Reach> reaches, double discharge) {
        return new FlumeSolver(section, G)
                .solve(
                        new Flume(
                                reaches,
                                List.of(),
                                new Flume.Boundary.Critical(),
                                new Flume.Boundary.Critical(),
                                false),
                        discharge);
    }

    private static CanalProfile prism(Section section, List<Flume.Reach> reaches, double discharge, double spacing) {
        return StandardStep.solve(
                stations(section, reaches, spacing), Friction.SLOPE, discharge, StandardStep.Ends.FREE);
    }

    private static List<Station> stations(Section section, List<Flume.Reach> reaches, double spacing) {
        Bed bed = new Bed(reaches);
        EnergyCurves curves = new EnergyCurves(section, G);
        return Station.interpolate(
                IntStream.rangeClosed(0, reaches.size())
                        .mapToObj(i -> new Station(
                                bed.start(i),
                                bed.level(bed.start(i)),
                                curves,
                                0,
                                0,
                                Station.Bend.NONE,
                                Station.Origin.GIVEN))
                        .toList(),
                spacing);
    }

    /** The standard step (Chow 1959), with coefficients of 0.1 and 0.3. */
    private static double loss(StationFlow from, StationFlow to, Friction friction, double discharge) {
        double first = from.state().conveyance();
        double second = to.state().conveyance();
        double slope = friction == Friction.SLOPE
                ? (Math.pow(discharge / first, 2) + Math.pow(discharge / second, 2)) / 2
                : Math.pow(2 * discharge / (first + second), 2);
        double growth = (to.state().alpha() / Math.pow(to.state().area(), 2)
                        - from.state().alpha() / Math.pow(from.state().area(), 2))
                * discharge
                * discharge
                / (2 * G);
        return slope * (to.x() - from.x()) + Math.max(0.1 * growth, -0.3 * growth);
    }

    private static double rectangle(double width, double depth) {
        return width * depth * Math.pow(width * depth / (width + 2 * depth), 2.0 / 3) / 0.02;
    }

    private static EnergyCurves rectangular(double width) {
        return new EnergyCurves(Sections.of(TestSections.trapezoid(width, 0, 3, 0.02)), G);
    }

    private static Station station(double x, double bed, EnergyCurves curves, double contraction, double expansion) {
        return new Station(x, bed, curves, contraction, expansion, Station.Bend.NONE, Station.Origin.GIVEN);
    }
}
