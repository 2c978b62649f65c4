package org.cauce.internal.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One surveyed point, in metres.
 *
 * @param line its row in the table
 * @param n the Manning's n from it on, or an empty one
 * @param astray whether it lies well off its section's line
 */
record Shot(int line, double station, double elevation, String n, boolean astray) {
    Shot at(double other) {
        return new Shot(line, other, elevation, n, astray);
    }

    /** From left to right. Points within a tolerance are a wall, which runs from the ground before it to the ground after. */
    static List<Shot> sorted(List<Shot> shots, double tolerance) {
        List<Shot> all =
                shots.stream().sorted(Comparator.comparingDouble(Shot::station)).toList();
        List<Shot> sorted = new ArrayList<>();
        for (int start = 0; start < all.size(); ) {
            int end = start + 1;
            while (end < all.size() && all.get(end).station() - all.get(start).station() <= tolerance) {
                end++;
            }
            double before = start == 0
                    ? Double.POSITIVE_INFINITY
                    : sorted.get(sorted.size() - 1).elevation();
            double after =
                    end == all.size() ? Double.POSITIVE_INFINITY : all.get(end).elevation();
            double station = all.get(start).station();
            all.subList(start, end).stream()
                    .sorted(Comparator.comparingDouble(shot -> before > after ? -shot.elevation() : shot.elevation()))
                    .map(shot -> shot.at(station))
                    .filter(shot -> sorted.isEmpty() || !shot.isAt(sorted.get(sorted.size() - 1)))
                    .forEach(sorted::add);
            start = end;
        }
        return sorted;
    }

    private boolean isAt(Shot other) {
        return station == other.station && elevation == other.elevation;
    }
}
