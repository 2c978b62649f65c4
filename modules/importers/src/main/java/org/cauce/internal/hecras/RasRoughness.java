package org.cauce.internal.hecras;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.Survey;
import org.cauce.internal.file.FileException;

/** A section's values of Manning's n, and HEC-RAS's rules for dividing it by them. */
final class RasRoughness {
    /** Each row's station and n, which is 0 where it is blank. */
    private final List<Point> rows = new ArrayList<>();

    /** Whether the three rows are those of the overbanks and the channel, whatever their stations say. */
    private boolean byBanks;

    void read(RasText text, String section) throws FileException {
        if (text.optional(2).orElse(0) != 0) {
            throw text.fault("sandRoughness", section);
        }
        byBanks = text.count() == 3 && text.optional(1).orElse(0) == 0;
        List<OptionalDouble> numbers = text.block(3 * text.count(), 9);
        for (int i = 0; i < numbers.size(); i += 3) {
            rows.add(new Point(
                    numbers.get(i).orElse(0), Math.max(0, numbers.get(i + 1).orElse(0))));
        }
    }

    /**
     * The n from each station on, or nothing if there is none. There is a zone from each bank, and the channel is divided only where n changes.
     *
     * @param borrowed is told of ground with no n, which takes its neighbour's
     */
    SortedMap<Double, Double> zones(double first, double last, Optional<Survey.Banks> banks, Runnable borrowed) {
        TreeMap<Double, Double> zones = new TreeMap<>();
        double start = first;
        for (int i = 0; i < rows.size(); i++) {
            double station = byBanks && banks.isPresent()
                    ? new double[] {first, banks.get().left(), banks.get().right()}[i]
                    : rows.get(i).x();
            boolean placeholder = !byBanks && station == 0 && rows.get(i).y() == 0 && !zones.isEmpty();
            start = zones.isEmpty() ? first : placeholder ? start : Math.max(first, station);
            if (!placeholder && start < last) {
                zones.put(start, rows.get(i).y());
            }
        }
        double n =
                zones.values().stream().filter(value -> value > 0).findFirst().orElse(0.0);
        if (n == 0) {
            return new TreeMap<>();
        }
        for (Map.Entry<Double, Double> zone : zones.entrySet()) {
            if (zone.getValue() == 0) {
                borrowed.run();
                zone.setValue(n);
            }
            n = zone.getValue();
        }
        banks.ifPresent(both -> divide(zones, both, last));
        return zones;
    }

    /** Whether n changes within the channel, and the ground from either bank to the nearest change is steep. */
    static boolean isComposite(SortedMap<Double, Double> zones, Survey.Banks banks, List<Point> ground, double slope) {
        SortedMap<Double, Double> within = zones.subMap(Math.nextUp(banks.left()), banks.right());
        return !within.isEmpty()
                && (isSteep(ground, banks.left(), within.firstKey(), slope)
                        || isSteep(ground, banks.right(), within.lastKey(), slope));
    }

    private static boolean isSteep(List<Point> ground, double bank, double change, double slope) {
        return Math.abs(change - bank)
                < slope * Math.abs(Profiles.highest(ground, bank) - Profiles.lowest(ground, change));
    }

    private static void divide(NavigableMap<Double, Double> zones, Survey.Banks banks, double last) {
        DoubleStream.of(banks.left(), banks.right())
                .filter(bank -> bank < last)
                .forEach(bank ->
                        zones.put(bank, requireNonNull(zones.floorEntry(bank)).getValue()));
        for (Double station : List.copyOf(
                zones.subMap(banks.left(), false, banks.right(), false).keySet())) {
            if (requireNonNull(zones.lowerEntry(station)).getValue().equals(zones.get(station))) {
                zones.remove(station);
            }
        }
    }
}
