package org.cauce.internal.structures;

import java.util.List;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Point;

/** A published table, read straight between its rows and level past its ends. */
record Lookup(List<Point> rows) {
    /** From x, y, x, y… */
    static Lookup of(double... pairs) {
        return new Lookup(IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new Point(pairs[2 * i], pairs[2 * i + 1]))
                .toList());
    }

    double at(double x) {
        Point before = rows.get(0);
        for (Point row : rows) {
            if (row.x() >= x) {
                return row.x() == before.x()
                        ? row.y()
                        : before.y() + (row.y() - before.y()) * (x - before.x()) / (row.x() - before.x());
            }
            before = row;
        }
        return before.y();
    }
}
