package org.cauce.internal.hecras;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;

/** Lines of ground and of crests across a channel, which may have vertical steps. */
final class Profiles {
    private Profiles() {}

    static double highest(List<Point> line, double x) {
        return levels(line, x).max().orElse(nearestEnd(line, x));
    }

    static double lowest(List<Point> line, double x) {
        return levels(line, x).min().orElse(nearestEnd(line, x));
    }

    /** The higher of a crest and the ground, across the ground's width. */
    static List<Point> upper(List<Point> crest, List<Point> ground) {
        double first = ground.get(0).x();
        double last = ground.get(ground.size() - 1).x();
        double[] cuts = Stream.concat(crest.stream(), ground.stream())
                .mapToDouble(Point::x)
                .filter(x -> x >= first && x <= last)
                .sorted()
                .distinct()
                .toArray();
        List<Point> upper = new ArrayList<>();
        for (int i = 1; i < cuts.length; i++) {
            double[] under = piece(ground, cuts[i - 1], cuts[i]).orElseThrow();
            double[] over = piece(crest, cuts[i - 1], cuts[i]).orElse(under);
            upper.add(new Point(cuts[i - 1], Math.max(under[0], over[0])));
            double before = over[0] - under[0];
            double after = over[1] - under[1];
            if (before * after < 0) {
                double share = before / (before - after);
                upper.add(new Point(
                        cuts[i - 1] + share * (cuts[i] - cuts[i - 1]), over[0] + share * (over[1] - over[0])));
            }
            upper.add(new Point(cuts[i], Math.max(under[1], over[1])));
        }
        return withoutRepeats(upper);
    }

    /** Keeps only the points at which the line bends. */
    private static List<Point> withoutRepeats(List<Point> line) {
        List<Point> kept = new ArrayList<>();
        for (Point point : line) {
            while (kept.size() > 1 && isInLine(kept.get(kept.size() - 2), kept.get(kept.size() - 1), point)) {
                kept.remove(kept.size() - 1);
            }
            kept.add(point);
        }
        return kept;
    }

    private static boolean isInLine(Point one, Point middle, Point other) {
        return Math.abs((middle.x() - one.x()) * (other.y() - one.y()) - (middle.y() - one.y()) * (other.x() - one.x()))
                < 1e-9;
    }

    /** The levels at the two ends of a span in which the line is straight. */
    private static Optional<double[]> piece(List<Point> line, double from, double to) {
        return IntStream.range(1, line.size())
                .filter(i -> line.get(i - 1).x() <= from && line.get(i).x() >= to)
                .mapToObj(i ->
                        new double[] {along(line.get(i - 1), line.get(i), from), along(line.get(i - 1), line.get(i), to)
                        })
                .findFirst();
    }

    private static DoubleStream levels(List<Point> line, double x) {
        return IntStream.range(0, line.size())
                .filter(i -> line.get(i).x() == x
                        || (i > 0 && line.get(i - 1).x() < x && x < line.get(i).x()))
                .mapToDouble(i -> line.get(i).x() == x ? line.get(i).y() : along(line.get(i - 1), line.get(i), x));
    }

    private static double nearestEnd(List<Point> line, double x) {
        return line.get(x < line.get(0).x() ? 0 : line.size() - 1).y();
    }

    private static double along(Point from, Point to, double x) {
        return from.y() + (to.y() - from.y()) * (x - from.x()) / (to.x() - from.x());
    }
}
