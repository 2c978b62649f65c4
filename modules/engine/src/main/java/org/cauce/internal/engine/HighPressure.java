package org.cauce.internal.engine;

import java.util.List;
import java.util.Optional;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Warning;
import org.cauce.platform.report.Water;
import org.cauce.platform.text.Quantity;

/** Finds a closed conduit under more pressure than a canal gives, which is usually a wrong unit or level. */
final class HighPressure {
    /** The head over the floor, in heights of the conduit. */
    private static final double MOST_HEIGHTS = 10;

    private Optional<Water> worst = Optional.empty();

    void meet(List<Water> flow) {
        for (Water water : flow) {
            if (water.section().closed()
                    && heights(water) > worst.map(HighPressure::heights).orElse(MOST_HEIGHTS)) {
                worst = Optional.of(water);
            }
        }
    }

    void addTo(Report.Builder report) {
        worst.ifPresent(water -> report.warn(
                Warning.Severity.GRAVE,
                "highPressure",
                Plausibility.place(water),
                Quantity.LENGTH.of(water.depth() - water.section().height()),
                Quantity.LENGTH.of(water.section().height())));
    }

    private static double heights(Water water) {
        return water.depth() / water.section().height();
    }
}
