package org.cauce.hydraulics.internal.steady;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cauce.hydraulics.internal.profile.Jump;

/**
 * One discharge through all the stations.
 *
 * @param stations the flow at the given and the interpolated ones
 * @param path those, and the points between them that the integration added
 * @param losses from each of the stations to the next
 * @param upstreamHolds whether a depth given upstream is the flow's
 * @param doubtful whether a step between different sections is long enough for its error to matter
 */
public record BackwaterProfile(
        double discharge,
        List<StationFlow> stations,
        List<StationFlow> path,
        List<Losses> losses,
        List<Jump> jumps,
        boolean upstreamHolds,
        boolean downstreamHolds,
        boolean doubtful) {
    /** A property at a place, straight between the points of the path. */
    public double at(double x, ToDoubleFunction<StationFlow> property) {
        return StationTrace.along(path, x, property);
    }

    public StationFlow inlet() {
        return stations.get(0);
    }

    public StationFlow outlet() {
        return stations.get(stations.size() - 1);
    }
}
