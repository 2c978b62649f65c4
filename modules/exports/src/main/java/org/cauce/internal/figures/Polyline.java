package org.cauce.internal.figures;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import org.cauce.hydraulics.Point;

/** A line in pixels, without the points that could not be seen. Stroking the corners of a dense profile is most of its cost. */
final class Polyline {
    /** In pixels. */
    private static final double UNSEEN = 0.03;

    /** So that a line of many thousands of points is thinned in a time that grows only as their number. */
    private static final int LONGEST_RUN = 64;

    private Polyline() {}

    static Path2D of(Viewport view, List<Point> points) {
        double[] x = new double[points.size()];
        double[] y = new double[points.size()];
        for (int i = 0; i < x.length; i++) {
            x[i] = view.x(points.get(i).x());
            y[i] = view.y(points.get(i).y());
        }
        Path2D path = new Path2D.Double();
        if (x.length > 0) {
            path.moveTo(x[0], y[0]);
        }
        for (int from = 0; from < x.length - 1; from += LONGEST_RUN) {
            extend(path, x, y, from, Math.min(x.length - 1, from + LONGEST_RUN));
        }
        return path;
    }

    /** Douglas and Peucker (1973): split at the point farthest from the chord. */
    private static void extend(Path2D path, double[] x, double[] y, int from, int to) {
        int farthest = from;
        double most = UNSEEN * UNSEEN;
        for (int i = from + 1; i < to; i++) {
            double square = Line2D.ptSegDistSq(x[from], y[from], x[to], y[to], x[i], y[i]);
            if (square > most) {
                most = square;
                farthest = i;
            }
        }
        if (farthest == from) {
            path.lineTo(x[to], y[to]);
        } else {
            extend(path, x, y, from, farthest);
            extend(path, x, y, farthest, to);
        }
    }
}
