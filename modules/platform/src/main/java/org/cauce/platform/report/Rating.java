package org.cauce.platform.report;

import java.util.List;
import org.cauce.hydraulics.Point;

/**
 * The level at one place against the discharge there. A study hands it to others through {@link Report.Builder#output}.
 *
 * @param points (discharge, level), by rising discharge
 */
public record Rating(List<Point> points) {
    public Rating {
        points = List.copyOf(points);
    }
}
