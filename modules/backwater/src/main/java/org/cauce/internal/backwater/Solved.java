package org.cauce.internal.backwater;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.steady.BackwaterProfile;

/** A study with a profile for each of its flows. */
record Solved(
        BackwaterInputs inputs,
        Canal canal,
        Boundaries boundaries,
        List<BackwaterInputs.Flow> flows,
        List<BackwaterProfile> profiles) {
    /** The index of the greatest discharge. */
    int greatest() {
        return IntStream.range(0, flows.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> flows.get(i).discharge()))
                .orElseThrow();
    }

    double ratingAt() {
        return Objects.requireNonNullElse(inputs.ratingAt(), canal.first().x());
    }

    /** The indices of the flows by rising discharge; of several with one discharge, the first. */
    List<Integer> rated() {
        Map<Double, Integer> first = new TreeMap<>();
        IntStream.range(0, flows.size())
                .forEach(i -> first.putIfAbsent(flows.get(i).discharge(), i));
        return List.copyOf(first.values());
    }

    /** The levels measured with a discharge, as points (x, level). */
    List<Point> measured(double discharge) {
        return inputs.measurements().stream()
                .filter(row -> same(row.discharge(), discharge))
                .map(row -> new Point(row.x(), row.level()))
                .toList();
    }

    /** The levels measured where the rating is, as points (discharge, level). */
    List<Point> measuredRating() {
        return inputs.measurements().stream()
                .filter(row -> Math.abs(row.x() - ratingAt()) < 1e-6)
                .map(row -> new Point(row.discharge(), row.level()))
                .toList();
    }

    /** A few of some items, evenly spread, with the first and the last. */
    static <T> List<T> few(List<T> items, int most) {
        return items.size() <= most
                ? items
                : IntStream.range(0, most)
                        .mapToObj(i -> items.get(i * (items.size() - 1) / (most - 1)))
                        .toList();
    }

    static boolean same(double discharge, double other) {
        return Math.abs(discharge / other - 1) < 1e-6;
    }
}
