package org.cauce.internal.unsteady;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.Curve;
import org.cauce.platform.report.Ratings;
import org.cauce.platform.report.Report;
import org.cauce.platform.text.Quantity;

/** Reads a study's schedules, and notes when they turn and how sharply they change. */
final class Schedules {
    /**
     * A stretch of a schedule along which it changes.
     *
     * @param quickness the time that it would take, at its rate, to cover the schedule's whole range
     */
    record Ramp(double start, double end, double quickness) {}

    private static final double LATE = 20;

    private final double duration;
    private final List<Double> landings = new ArrayList<>();
    private final List<Ramp> ramps = new ArrayList<>();

    Schedules(double duration) {
        this.duration = duration;
    }

    List<Double> landings() {
        return List.copyOf(landings);
    }

    /** A time so far past the end of the run was probably meant in another unit. */
    void warnOfLateTimes(Report.Builder report) {
        landings.stream()
                .filter(time -> duration > 0 && time > LATE * duration)
                .min(Double::compare)
                .ifPresent(time -> report.warn("timeAfterEnd", Quantity.CLOCK.of(time), Quantity.CLOCK.of(duration)));
    }

    /** Those within the run. */
    List<Ramp> ramps() {
        return ramps.stream()
                .filter(ramp -> ramp.end() > 0 && ramp.start() < duration)
                .toList();
    }

    /** Through points that are known to be in order, and then the typed rows of a field. */
    DoubleUnaryOperator through(List<Point> checked, List<Point> typed, String rows) {
        List<Point> points = Stream.concat(
                        checked.stream(), Ratings.rising(withSteps(typed), rows, "time", Quantity.CLOCK).stream())
                .toList();
        DoubleSummaryStatistics values = points.stream().mapToDouble(Point::y).summaryStatistics();
        for (int i = 0; i < points.size(); i++) {
            landings.add(points.get(i).x());
            double change =
                    i == 0 ? 0 : Math.abs(points.get(i).y() - points.get(i - 1).y());
            if (change > 0) {
                double start = points.get(i - 1).x();
                double end = points.get(i).x();
                ramps.add(new Ramp(start, end, (end - start) * (values.getMax() - values.getMin()) / change));
            }
        }
        return Curve.straight(points)::held;
    }

    DoubleUnaryOperator inflow(UnsteadyInputs.Inflow inflow) {
        return inflow.type() == UnsteadyInputs.Source.TABLE
                ? through(
                        List.of(),
                        inflow.points().stream()
                                .map(point -> new Point(point.time(), point.discharge()))
                                .toList(),
                        "inflow.point")
                : wave(
                        requireNonNull(inflow.base()),
                        requireNonNull(inflow.peak()),
                        requireNonNull(inflow.start()),
                        requireNonNull(inflow.period()));
    }

    /** One sine-squared pulse. */
    private DoubleUnaryOperator wave(double base, double peak, double start, double period) {
        landings.addAll(List.of(start, start + period / 2, start + period));
        ramps.add(new Ramp(start, start + period, period / 2));
        return time -> time <= start || time >= start + period
                ? base
                : base + (peak - base) * Math.pow(Math.sin(Math.PI * (time - start) / period), 2);
    }

    /** A time that is typed twice is a sudden change, which is given a second, or half the time to the next point. */
    private static List<Point> withSteps(List<Point> typed) {
        List<Point> points = new ArrayList<>(typed);
        for (int i = 1; i < typed.size(); i++) {
            double room =
                    i + 1 < typed.size() ? (typed.get(i + 1).x() - typed.get(i).x()) / 2 : 1;
            if (typed.get(i).x() == typed.get(i - 1).x() && room > 0) {
                points.set(
                        i,
                        new Point(
                                typed.get(i).x() + Math.min(1, room),
                                typed.get(i).y()));
            }
        }
        return points;
    }
}
