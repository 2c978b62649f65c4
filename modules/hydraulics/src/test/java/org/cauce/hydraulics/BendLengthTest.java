package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.profile.EnergyCurves;
import org.cauce.hydraulics.internal.steady.CanalProfile;
import org.cauce.hydraulics.internal.steady.Friction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** At a bend, the lengths along the overbanks and the channel are weighted by their discharges (HEC-RAS reference manual, chapter 2). */
class BendLengthTest {
    private static final double G = TestSections.G;
    private static final Lining LINING = Lining.manning(0.03);

    /** Both depths are chosen, so that the fall of the bed follows by hand. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void frictionActsOverTheWeightedLength(boolean surveyed) {
        double[] first = conveyances(1.8);
        double[] second = conveyances(1.6);
        double length = 0;
        double[] lengths = {150, 100, 80};
        for (int part = 0; part < 3; part++) {
            length += lengths[part] * (first[part] / sum(first) + second[part] / sum(second)) / 2;
        }
        double friction = length * (Math.pow(10 / sum(first), 2) + Math.pow(10 / sum(second), 2)) / 2;
        List<Station> stations = List.of(
                new Station(
                        0,
                        energy(1.6) + friction - energy(1.8),
                        curves(surveyed),
                        0,
                        0,
                        new Station.Bend(1.5, 0.8),
                        Station.Origin.GIVEN),
                new Station(100, 0, curves(surveyed), 0, 0, new Station.Bend(3, 3), Station.Origin.GIVEN));
        CanalProfile profile = StandardStep.solve(
                stations, Friction.SLOPE, 10, new StandardStep.Ends(OptionalDouble.empty(), OptionalDouble.of(1.6)));

        assertThat(profile.inlet().depth()).isCloseTo(1.8, within(1e-10));
        assertThat(profile.losses().get(0).friction()).isCloseTo(friction, within(1e-10));
    }

    /** A channel 4 m wide and 1 m deep, with 10 m of overbank on the left and 5 m on the right. */
    private static EnergyCurves curves(boolean surveyed) {
        List<Point> ground = List.of(
                new Point(0, 3),
                new Point(0, 1),
                new Point(10, 1),
                new Point(10, 0),
                new Point(14, 0),
                new Point(14, 1),
                new Point(19, 1),
                new Point(19, 3));
        return new EnergyCurves(
                surveyed
                        ? new Survey(
                                        ground,
                                        List.of(new Zone(0, LINING)),
                                        Optional.of(new Survey.Banks(10, 14)),
                                        List.of(),
                                        List.of())
                                .section()
                        : Sections.compound(
                                TestSections.trapezoid(4, 0, 1, 0.03),
                                List.of(TestSections.berm(10, 0, 2, LINING)),
                                List.of(TestSections.berm(5, 0, 2, LINING)),
                                1),
                G);
    }

    private static double[] areas(double depth) {
        return new double[] {10 * (depth - 1), 4 * depth, 5 * (depth - 1)};
    }

    private static double[] conveyances(double depth) {
        double[] areas = areas(depth);
        double[] perimeters = {9 + depth, 6, 4 + depth};
        return IntStream.range(0, 3)
                .mapToDouble(i -> areas[i] * Math.pow(areas[i] / perimeters[i], 2.0 / 3) / 0.03)
                .toArray();
    }

    private static double energy(double depth) {
        double[] conveyances = conveyances(depth);
        double energy = depth;
        for (int part = 0; part < 3; part++) {
            double share = conveyances[part] / sum(conveyances);
            energy += share * Math.pow(10 * share / areas(depth)[part], 2) / (2 * G);
        }
        return energy;
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }
}
