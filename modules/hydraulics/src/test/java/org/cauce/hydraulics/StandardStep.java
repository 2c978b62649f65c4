package org.cauce.hydraulics;

import java.util.List;
import java.util.OptionalDouble;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.Network;
import org.cauce.hydraulics.internal.canal.Outlet;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.steady.CanalProfile;
import org.cauce.hydraulics.internal.steady.Friction;
import org.cauce.hydraulics.internal.steady.SteadySolver;

/** One discharge through some stations, by the steady solver. */
final class StandardStep {
    record Ends(OptionalDouble upstreamDepth, OptionalDouble downstreamDepth) {
        static final Ends FREE = new Ends(OptionalDouble.empty(), OptionalDouble.empty());
    }

    private StandardStep() {}

    static CanalProfile solve(List<Station> stations, Friction friction, double discharge, Ends ends) {
        return solve(stations, friction, discharge, ends, false);
    }

    static CanalProfile integrate(List<Station> stations, Friction friction, double discharge, Ends ends) {
        return solve(stations, friction, discharge, ends, true);
    }

    private static CanalProfile solve(
            List<Station> stations, Friction friction, double discharge, Ends ends, boolean all) {
        Outlet outlet = ends.downstreamDepth().isEmpty()
                ? new Outlet.Overfall()
                : new Outlet.Level(stations.get(stations.size() - 1).bed()
                        + ends.downstreamDepth().getAsDouble());
        return new SteadySolver(
                        Network.of(Canal.of("canal", stations, discharge, outlet)),
                        new SteadySolver.Method(friction, all, any -> ends.upstreamDepth()))
                .fed(discharge)
                .main();
    }
}
