package org.cauce.internal.tables;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Some points in plan, and the straight line that fits them best. */
final class Transect {
    /** In metres: a point may be this far off a line, however close its neighbours are. */
    private static final double WANDER = 0.15;

    /** A point of a total station, in metres. */
    record Fix(TableReader.Row row, double east, double north, double elevation) {
        double distance(Fix other) {
            return Math.hypot(east - other.east, north - other.north);
        }

        boolean isAxis() {
            return ColumnSpec.plain(row.text("description"))
                    .matches("(.* )?(eje|cl|axis|centro|centreline|centerline)( .*)?");
        }
    }

    final List<Fix> fixes;
    private final double east;
    private final double north;
    private final double angle;

    /** The line is the principal axis. One point that is far from all the rest is left out of the fit. */
    Transect(List<Fix> fixes) {
        this.fixes = fixes;
        List<Fix> fitted = withoutOutlier(fixes);
        east = fitted.stream().mapToDouble(Fix::east).average().orElseThrow();
        north = fitted.stream().mapToDouble(Fix::north).average().orElseThrow();
        angle = Math.atan2(
                        2
                                * fitted.stream()
                                        .mapToDouble(fix -> (fix.east() - east) * (fix.north() - north))
                                        .sum(),
                        fitted.stream()
                                .mapToDouble(fix -> Math.pow(fix.east() - east, 2) - Math.pow(fix.north() - north, 2))
                                .sum())
                / 2;
    }

    double along(Fix fix) {
        return (fix.east() - east) * Math.cos(angle) + (fix.north() - north) * Math.sin(angle);
    }

    double off(Fix fix) {
        return (fix.north() - north) * Math.cos(angle) - (fix.east() - east) * Math.sin(angle);
    }

    double width() {
        DoubleSummaryStatistics span =
                withoutOutlier(fixes).stream().mapToDouble(this::along).summaryStatistics();
        return span.getMax() - span.getMin();
    }

    boolean isAstray(Fix fix) {
        return Math.abs(off(fix)) > Math.max(0.5, 0.15 * width()) || Math.abs(along(fix)) > 3 * width();
    }

    /** Whether the points follow one another along the line. Several sections side by side would zigzag across it. */
    boolean isStraight() {
        List<Fix> ordered = ordered();
        long sideways = IntStream.range(1, ordered.size())
                .filter(i -> Math.abs(off(ordered.get(i)) - off(ordered.get(i - 1)))
                        > Math.max(WANDER, along(ordered.get(i)) - along(ordered.get(i - 1))))
                .count();
        double width = width();
        return 4 * sideways < ordered.size()
                && ordered.stream()
                                        .filter(fix -> Math.abs(off(fix)) > Math.max(WANDER, 0.1 * width))
                                        .count()
                                * 8
                        <= ordered.size();
    }

    /** Whether it dips between its ends by more than a survey's noise. */
    boolean holdsWater() {
        List<Fix> ordered = ordered();
        return fixes.size() > 2
                && Math.min(
                                        ordered.get(0).elevation(),
                                        ordered.get(ordered.size() - 1).elevation())
                                - lowest()
                        > 0.002 * width();
    }

    double lowest() {
        return fixes.stream().mapToDouble(Fix::elevation).min().orElseThrow();
    }

    /** The point that is described as the axis, or else the middle of the bed. */
    Fix axis() {
        double bed = lowest()
                + 0.1 * (fixes.stream().mapToDouble(Fix::elevation).max().orElseThrow() - lowest());
        DoubleSummaryStatistics low = withoutOutlier(fixes).stream()
                .filter(fix -> fix.elevation() <= bed)
                .mapToDouble(this::along)
                .summaryStatistics();
        double middle = low.getCount() == 0 ? 0 : (low.getMin() + low.getMax()) / 2;
        return fixes.stream()
                .filter(Fix::isAxis)
                .findFirst()
                .orElse(new Fix(
                        fixes.get(0).row().without("description"),
                        east + middle * Math.cos(angle),
                        north + middle * Math.sin(angle),
                        lowest()));
    }

    /** 1 if the line runs from left to right for one who looks from one place towards another, and else -1. */
    int sense(Fix from, Fix to) {
        return off(to) > off(from) ? 1 : -1;
    }

    private List<Fix> ordered() {
        return fixes.stream().sorted(Comparator.comparingDouble(this::along)).toList();
    }

    private static List<Fix> withoutOutlier(List<Fix> fixes) {
        if (fixes.size() < 4) {
            return fixes;
        }
        Fix middle = new Fix(fixes.get(0).row(), median(fixes, Fix::east), median(fixes, Fix::north), 0);
        List<Fix> outwards = fixes.stream()
                .sorted(Comparator.comparingDouble(middle::distance))
                .toList();
        int last = fixes.size() - 1;
        return middle.distance(outwards.get(last)) > 4 * middle.distance(outwards.get(last - 1))
                ? outwards.subList(0, last)
                : fixes;
    }

    private static double median(List<Fix> fixes, ToDoubleFunction<Fix> value) {
        return fixes.stream().mapToDouble(value).sorted().toArray()[fixes.size() / 2];
    }
}
