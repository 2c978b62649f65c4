package org.cauce.hydraulics.internal.unsteady;

import org.cauce.hydraulics.internal.steady.CanalProfile;
import org.cauce.hydraulics.internal.steady.NoSteadyFlow;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.cauce.hydraulics.internal.steady.SteadySolver;

/** The flow from which the box scheme settles on its own grid: the steady solver's, with an offtake taken in slices. */
record SteadyStart(BoxCanal canal, NodeGrid grid, Nodes nodes) {
    private static final int SLICES = 8;

    void fill() {
        CanalProfile profile = solve();
        for (StationFlow flow : profile.path()) {
            if (flow.isDry()) {
                throw new Stop.AtStart(Stop.Cause.RUNS_DRY, flow.chainage());
            }
        }
        for (int i = profile.path().size() - 1; i >= 0; i--) {
            StationFlow flow = profile.path().get(i);
            if (flow.kind() != StationFlow.Kind.SUBCRITICAL) {
                throw new Stop.AtStart(
                        flow.kind() == StationFlow.Kind.FULL ? Stop.Cause.RUNS_FULL : Stop.Cause.SUPERCRITICAL,
                        flow.chainage());
            }
        }
        for (int i = 0; i < grid.size(); i++) {
            // The second node of a junction has the flow on its downstream side.
            double x = grid.x[i] + (i > 0 && grid.junction[i - 1] != null ? 1e-6 : 0);
            nodes.depth[i] = profile.at(x, StationFlow::depth);
            nodes.discharge[i] = profile.at(x, StationFlow::discharge);
        }
        nodes.evaluate();
    }

    private CanalProfile solve() {
        try {
            return new SteadySolver(new BoxNetwork(canal, offtake -> SLICES).network(), SteadySolver.Method.USUAL)
                    .fed(canal.inflow().applyAsDouble(0))
                    .main();
        } catch (NoSteadyFlow none) {
            throw new Stop.AtStart(
                    none.reason() == NoSteadyFlow.Cause.NO_NORMAL_DEPTH
                            ? Stop.Cause.RUNS_FULL
                            : Stop.Cause.NO_CONVERGENCE,
                    none.at());
        }
    }
}
