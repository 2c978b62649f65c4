package org.cauce.hydraulics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Random surveys as rivers have them: shelves that are level or nearly, bars, noise, and zones that ignore all that. */
final class RoughSurveys {
    private RoughSurveys() {}

    static Survey of(Random random) {
        int count = 6 + random.nextInt(20);
        double relief = TestSections.between(random, 0.3, 3);
        List<Point> points = new ArrayList<>(List.of(new Point(0, 8)));
        for (int i = 1; i < count; i++) {
            Point before = points.get(i - 1);
            boolean shelf = i > 1 && random.nextInt(3) == 0;
            double level = shelf
                    ? before.y() + 0.01 * (random.nextInt(3) - 1)
                    : relief * (0.3 + Math.abs(2.0 * i / count - 1)) * random.nextDouble();
            points.add(new Point(
                    before.x() + (shelf ? TestSections.between(random, 2, 40) : TestSections.between(random, 0.3, 5)),
                    Math.rint(100 * level) / 100));
        }
        double width = points.get(count - 1).x() + 2;
        points.add(new Point(width, 8));
        List<Zone> zones = new ArrayList<>(List.of(new Zone(0, lining(random))));
        random.doubles(random.nextInt(4), 0.05, 0.95)
                .sorted()
                .forEach(at -> zones.add(new Zone(at * width, lining(random))));
        Optional<Survey.Banks> banks = random.nextBoolean()
                ? Optional.of(
                        new Survey.Banks(0.45 * width * random.nextDouble(), width * (1 - 0.45 * random.nextDouble())))
                : Optional.empty();
        return new Survey(points, zones, banks, List.of(), List.of());
    }

    /** Crowded near the bed, with a depth on each side of every corner. */
    static DoubleStream denseDepths(Section section, double top, int count) {
        return DoubleStream.concat(
                        IntStream.rangeClosed(1, count).mapToDouble(i -> top * i * i / count / count),
                        section.corners()
                                .filter(corner -> corner < top)
                                .flatMap(corner -> DoubleStream.of(corner, Math.nextUp(corner))))
                .sorted();
    }

    private static Lining lining(Random random) {
        return Lining.manning(TestSections.between(random, 0.025, 0.1));
    }
}
