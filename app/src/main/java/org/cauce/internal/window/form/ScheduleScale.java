package org.cauce.internal.window.form;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.stream.DoubleStream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.platform.Starters;
import org.cauce.platform.internal.canal.LongProfile;

/** The times and values that a schedule's sketch spans, and the pixels that they fill. */
record ScheduleScale(double start, double end, double low, double high, Rectangle2D area) {
    Point2D pixel(Point point) {
        return new Point2D.Double(
                area.getMinX() + area.getWidth() * (point.x() - start) / (end - start),
                area.getMaxY() - area.getHeight() * (point.y() - low) / (high - low));
    }

    /** In round numbers. A pointer over the top gives a greater value, so that a schedule can outgrow its sketch. */
    Point at(Point2D pixel) {
        double time = start + (end - start) * (pixel.getX() - area.getMinX()) / area.getWidth();
        double value = low + (high - low) * (area.getMaxY() - pixel.getY()) / area.getHeight();
        return new Point(
                Math.max(start, LongProfile.snap(time, timeStep())),
                Math.max(low, Canal.snap(LongProfile.snap(value, Starters.step(high - low, 60)))));
    }

    /** A step that a clock would show. */
    double timeStep() {
        return DoubleStream.of(1, 5, 10, 30, 60, 300, 600, 900, 1800, 3600, 21_600)
                .filter(step -> (end - start) / step <= 100)
                .findFirst()
                .orElse(86_400);
    }
}
