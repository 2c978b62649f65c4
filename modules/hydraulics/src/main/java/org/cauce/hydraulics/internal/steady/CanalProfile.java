package org.cauce.hydraulics.internal.steady;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.profile.Jump;

/**
 * The water along one canal.
 *
 * @param stations the flow at the given and the interpolated ones, and on both sides of each site
 * @param path those, and the points between them that the integration added
 * @param losses from each of the stations to the next
 * @param upstreamHolds whether a depth given upstream is the flow's
 * @param doubtful whether a step between different sections is long enough for its error to matter
 */
public record CanalProfile(
        Canal canal,
        List<StationFlow> stations,
        List<StationFlow> path,
        List<Losses> losses,
        List<Jump> jumps,
        double seepage,
        boolean upstreamHolds,
        boolean downstreamHolds,
        boolean doubtful) {
    /** A property at a chainage, straight between the points of the path; at a site, on its upstream side. */
    public double at(double chainage, ToDoubleFunction<StationFlow> property) {
        return StationTrace.along(path, StationFlow::chainage, chainage, property);
    }

    /** The first point of the path at or past a chainage. */
    public StationFlow near(double chainage) {
        return path.get(StationTrace.index(path, StationFlow::chainage, chainage));
    }

    public StationFlow inlet() {
        return stations.get(0);
    }

    public StationFlow outlet() {
        return stations.get(stations.size() - 1);
    }

    /** The points that have banks of their own.  */
    public List<StationFlow> banked() {
        double head = canal.first().x();
        return canal.hasOwnBanksAt(head)
                ? path
                : path.subList(StationTrace.index(path, StationFlow::x, Math.nextUp(head)), path.size());
    }

    /** The place with the least freeboard. A conduit under pressure has none to run short of. */
    public Optional<StationFlow> tightest() {
        return tightest(false);
    }

    /** The same, in open channels alone or in conduits too. */
    public Optional<StationFlow> tightest(boolean onlyOpen) {
        StationFlow found = null;
        double least = Double.POSITIVE_INFINITY;
        for (StationFlow flow : banked()) {
            double freeboard = flow.freeboard();
            // Of places that are as tight to a tenth of a millimetre, a listed station is the one named.
            double rank = freeboard - (flow.station().isListed() ? 1e-4 : 0);
            if (rank < least && (!flow.station().section().closed() || (!onlyOpen && freeboard > 0))) {
                found = flow;
                least = rank;
            }
        }
        return Optional.ofNullable(found);
    }
}
