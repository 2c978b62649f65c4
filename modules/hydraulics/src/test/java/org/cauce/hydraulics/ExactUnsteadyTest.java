package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cauce.hydraulics.internal.Roots;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.Network;
import org.cauce.hydraulics.internal.canal.Outlet;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.profile.EnergyCurves;
import org.cauce.hydraulics.internal.unsteady.Places;
import org.cauce.hydraulics.internal.unsteady.Recording;
import org.cauce.hydraulics.internal.unsteady.Settings;
import org.cauce.hydraulics.internal.volumes.NetworkRun;
import org.cauce.hydraulics.internal.volumes.Operation;
import org.cauce.hydraulics.internal.volumes.Start;
import org.junit.jupiter.api.Test;

/** The finite volumes against exact solutions, as collected in SWASHES (Delestre and others 2013). */
class ExactUnsteadyTest {
    private static final double G = 9.81;
    private static final double DAM = 600;
    private static final double TIME = 60;

    /** So wide that its walls add no friction. */
    private static final double WIDTH = 1e5;

    /** Ritter (1892): the depth is (2c − x/t)²/9g between the two edges of the fan. */
    @Test
    void aDamBreaksOntoADryBed() {
        Recording run = damBreak(0);
        assertThat(meanError(run, x -> Math.min(2, fan(x, 2 * Math.sqrt(2 * G)))))
                .isLessThan(0.0056);
    }

    /** Stoker (1957): the fan ends in a plateau, whose bore conserves mass and momentum. */
    @Test
    void aDamBreaksOntoAWetBed() {
        double still = 0.5;
        DoubleUnaryOperator speed = depth -> 2 * (Math.sqrt(2 * G) - Math.sqrt(G * depth));
        double plateau = Roots.between(
                depth -> speed.applyAsDouble(depth) - (depth - still) * Math.sqrt(G / 2 * (1 / depth + 1 / still)),
                still,
                2);
        double bore = DAM + TIME * plateau * speed.applyAsDouble(plateau) / (plateau - still);
        Recording run = damBreak(still);
        assertThat(meanError(run, x -> x > bore ? still : Math.max(plateau, Math.min(2, fan(x, 2 * Math.sqrt(2 * G))))))
                .isLessThan(0.0056);
        assertThat(crossing(run, DAM + 100, (plateau + still) / 2)).isCloseTo(bore, within(1.0));
    }

    /** MacDonald and others (1997): the bed is made to fit a given depth, which passes critical and then jumps at two thirds. */
    @Test
    void aJumpStandsWhereMacDonaldPutIt() {
        double n = 0.0328;
        double[] bed = new double[101];
        double step = 1.0 / 300;
        for (int i = 100 * 300 - 1; i >= 0; i--) {
            double x = (i + 0.5) * step;
            double depth = macDonald(x);
            double rate = (macDonald(x + step / 4) - macDonald(x - step / 4)) / (step / 2);
            bed[i / 300] += (i % 300 == 299 ? bed[i / 300 + 1] : 0)
                    + step * ((1 - 4 / (G * Math.pow(depth, 3))) * rate + 4 * n * n / Math.pow(depth, 10.0 / 3));
        }
        Canal canal = canal(
                n,
                IntStream.rangeClosed(0, 100)
                        .mapToObj(x -> new Point(x, bed[x]))
                        .toList(),
                new Outlet.Level(macDonald(100)));
        Recording run = run(canal, 2 * WIDTH, Start.DRY, 1, 1500).recording();
        assertThat(meanError(run, ExactUnsteadyTest::macDonald)).isLessThan(0.0058);
        assertThat(crossing(run, 60, (macDonald(66.6666) + macDonald(66.6667)) / 2))
                .isCloseTo(200.0 / 3, within(0.28));
    }

    @Test
    void aLakeWithStepsAndIslandsStaysAtRest() {
        List<Point> bed = List.of(
                new Point(0, 1.5),
                new Point(100, 0),
                new Point(200, 0),
                new Point(200, 0.6),
                new Point(300, 0.7),
                new Point(355, 1.4),
                new Point(420, 0.2),
                new Point(420, -0.5),
                new Point(500, 1.2),
                new Point(500, 0.3),
                new Point(600, 0.3));
        Canal canal = canal(0.015, bed, new Outlet.Closed());
        NetworkRun run = run(
                canal, 0, new Start.Given(spot -> 1 - canal.before(spot.at()).bed(), spot -> 0), 10, 86_400);
        Recording water = run.recording();
        assertThat(IntStream.range(0, water.places().size())).allSatisfy(node -> {
            assertThat(water.envelope().highest(node) - water.envelope().lowest(node))
                    .isLessThan(1e-7);
            assertThat(water.finalDischarge(node) / WIDTH).isCloseTo(0, within(1e-7));
        });
    }

    private static double macDonald(double x) {
        double s = x / 100 - 2.0 / 3;
        return s <= 0
                ? Math.cbrt(4 / G) * (4.0 / 3 - x / 100) - 9 * x / 1000 * s
                : Math.cbrt(4 / G)
                        * (0.674202 * Math.pow(s, 4)
                                + 0.674202 * Math.pow(s, 3)
                                - 21.7112 * s * s
                                + 14.492 * s
                                + 1.4305);
    }

    private static double fan(double x, double front) {
        return Math.pow(Math.max(0, front - (x - DAM) / TIME), 2) / (9 * G);
    }

    /** The node at the dam holds half of each side. */
    private static Recording damBreak(double still) {
        Canal canal = canal(1e-7, List.of(new Point(0, 0), new Point(2 * DAM, 0)), new Outlet.Closed());
        NetworkRun run = run(
                canal,
                0,
                new Start.Given(
                        spot -> spot.at() < DAM - 1 ? 2 : spot.at() < DAM + 1 ? (2 + still) / 2 : still, spot -> 0),
                5,
                TIME);
        assertThat(run.balance().relativeError()).isCloseTo(0, within(1e-12));
        return run.recording();
    }

    private static double meanError(Recording run, DoubleUnaryOperator exact) {
        double error = 0;
        double whole = 0;
        for (int node = 0; node < run.places().size(); node++) {
            error += Math.abs(run.finalDepth(node)
                    - exact.applyAsDouble(run.places().get(node).x()));
            whole += exact.applyAsDouble(run.places().get(node).x());
        }
        return error / whole;
    }

    /** The first place past another where the depth crosses a value. */
    private static double crossing(Recording run, double from, double depth) {
        int node = run.places().nodeAt(new Places.Spot("", from));
        while ((run.finalDepth(node) - depth) * (run.finalDepth(node + 1) - depth) > 0) {
            node++;
        }
        double x = run.places().get(node).x();
        return x
                + (run.places().get(node + 1).x() - x)
                        * (depth - run.finalDepth(node))
                        / (run.finalDepth(node + 1) - run.finalDepth(node));
    }

    private static NetworkRun run(Canal canal, double inflow, Start start, double spacing, double duration) {
        return new NetworkRun(
                Operation.of(Network.of(canal), time -> inflow),
                start,
                new Settings(spacing, duration / 300, duration, 0.6, 0.5, duration, List.of()),
                Double.POSITIVE_INFINITY,
                List.of(),
                done -> {});
    }

    private static Canal canal(double n, List<Point> bed, Outlet outlet) {
        EnergyCurves curves =
                new EnergyCurves(Sections.of(MainChannel.Trapezoid.of(WIDTH, 0, 4, Lining.manning(n))), G);
        return Canal.of(
                "",
                bed.stream()
                        .map(point -> new Station(
                                point.x(), point.y(), curves, 0, 0, Station.Bend.NONE, Station.Origin.GIVEN))
                        .toList(),
                0,
                outlet);
    }
}
