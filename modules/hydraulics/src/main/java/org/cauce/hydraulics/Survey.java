package org.cauce.hydraulics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A surveyed section, in stations and elevations.
 *
 * @param points from left to right; a repeated station is a vertical wall
 * @param zones the first starts at or before the first point
 * @param banks if given, α and β come from three parts (left, channel, right) instead of from each zone
 * @param obstructions raise the ground to their elevation
 * @param ineffective carry nothing until the water is over their elevation
 * @param composite whether the zones between the banks flow as one, with Horton's n
 */
public record Survey(
        List<Point> points,
        List<Zone> zones,
        Optional<Banks> banks,
        List<Block> obstructions,
        List<Block> ineffective,
        boolean composite) {
    /** The stations of the main channel's two banks. */
    public record Banks(double left, double right) {}

    /** What lies between two stations, up to an elevation. */
    public record Block(double from, double to, double elevation) {}

    public Survey {
        points = List.copyOf(points);
        zones = List.copyOf(zones);
        obstructions = List.copyOf(obstructions);
        ineffective = List.copyOf(ineffective);
    }

    /** With each zone flowing apart. */
    public Survey(
            List<Point> points,
            List<Zone> zones,
            Optional<Banks> banks,
            List<Block> obstructions,
            List<Block> ineffective) {
        this(points, zones, banks, obstructions, ineffective, false);
    }

    /** Throws IllegalArgumentException where the survey is impossible. */
    public Section section() {
        return SurveyedSections.build(this);
    }

    /** The points, raised over the obstructions. */
    public List<Point> ground() {
        List<Point> ground = points;
        for (Block block : obstructions) {
            ground = raised(ground, block);
        }
        return obstructions.isEmpty() ? ground : withoutSlits(ground);
    }

    /** The elevation from which depths are measured: the lowest ground that is never ineffective, if there is any. */
    public OptionalDouble datum() {
        List<Point> ground = ground();
        List<double[]> spans =
                effective(ground.get(0).x(), ground.get(ground.size() - 1).x(), Double.NEGATIVE_INFINITY);
        double lowest = Double.POSITIVE_INFINITY;
        for (double[] span : spans) {
            for (int i = 1; i < ground.size(); i++) {
                double from = Math.max(span[0], ground.get(i - 1).x());
                double to = Math.min(span[1], ground.get(i).x());
                if (from < to) {
                    lowest = Math.min(
                            lowest,
                            Math.min(
                                    along(ground.get(i - 1), ground.get(i), from),
                                    along(ground.get(i - 1), ground.get(i), to)));
                }
            }
        }
        return Double.isFinite(lowest) ? OptionalDouble.of(lowest) : OptionalDouble.empty();
    }

    /** Leaves out each wall that goes down and comes back up at one station. */
    public static List<Point> withoutSlits(List<Point> points) {
        List<Point> kept = new ArrayList<>(points);
        for (OptionalInt slit = Sections.firstSlit(kept); slit.isPresent(); slit = Sections.firstSlit(kept)) {
            kept.remove(slit.getAsInt());
        }
        return kept;
    }

    /** The spans between two stations that carry flow when the water is just over an elevation. */
    List<double[]> effective(double left, double right, double elevation) {
        List<double[]> spans = new ArrayList<>();
        double start = left;
        for (Block block : ineffective.stream()
                .filter(one -> one.elevation() > elevation && one.from() < right)
                .sorted(Comparator.comparingDouble(Block::from))
                .toList()) {
            if (block.from() > start) {
                spans.add(new double[] {start, block.from()});
            }
            start = Math.max(start, block.to());
        }
        if (start < right) {
            spans.add(new double[] {start, right});
        }
        return spans;
    }

    static double along(Point from, Point to, double x) {
        return x == to.x() ? to.y() : from.y() + (to.y() - from.y()) * (x - from.x()) / (to.x() - from.x());
    }

    private static List<Point> raised(List<Point> ground, Block block) {
        List<Point> raised = new ArrayList<>();
        for (int i = 1; i < ground.size(); i++) {
            Point from = ground.get(i - 1);
            Point to = ground.get(i);
            double crossing = from.x() + (to.x() - from.x()) * (block.elevation() - from.y()) / (to.y() - from.y());
            double[] cuts = DoubleStream.of(from.x(), to.x(), block.from(), block.to(), crossing)
                    .filter(x -> x >= from.x() && x <= to.x())
                    .sorted()
                    .distinct()
                    .toArray();
            for (int cut = 1; cut < cuts.length; cut++) {
                double floor = cuts[cut - 1] >= block.from() && cuts[cut] <= block.to()
                        ? block.elevation()
                        : Double.NEGATIVE_INFINITY;
                raised.add(new Point(cuts[cut - 1], Math.max(floor, along(from, to, cuts[cut - 1]))));
                raised.add(new Point(cuts[cut], Math.max(floor, along(from, to, cuts[cut]))));
            }
        }
        // The walls at the two ends, which have no width to be cut.
        raised.add(
                0,
                new Point(
                        raised.get(0).x(),
                        Math.max(raised.get(0).y(), ground.get(0).y())));
        Point last = raised.get(raised.size() - 1);
        raised.add(new Point(
                last.x(), Math.max(last.y(), ground.get(ground.size() - 1).y())));
        return IntStream.range(0, raised.size())
                .filter(i -> i == 0 || !raised.get(i).equals(raised.get(i - 1)))
                .mapToObj(raised::get)
                .toList();
    }
}
