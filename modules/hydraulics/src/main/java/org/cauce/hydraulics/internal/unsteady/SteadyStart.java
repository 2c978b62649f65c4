package org.cauce.hydraulics.internal.unsteady;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.Network;
import org.cauce.hydraulics.internal.canal.Outlet;
import org.cauce.hydraulics.internal.canal.Reach;
import org.cauce.hydraulics.internal.canal.Setting;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.canal.StructureSite;
import org.cauce.hydraulics.internal.canal.TurnoutSite;
import org.cauce.hydraulics.internal.profile.EnergyCurves;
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
        Map<Section, EnergyCurves> curves = new HashMap<>();
        List<Station> stations = Reach.stations(
                IntStream.range(0, canal.reaches().size())
                        .mapToObj(index -> {
                            var reach = canal.reaches().get(index);
                            return new Reach(
                                    curves.computeIfAbsent(
                                            reach.section(), section -> new EnergyCurves(section, canal.gravity())),
                                    "",
                                    reach.length(),
                                    reach.slope(),
                                    index == 0 ? 0 : reach.drop(),
                                    reach.seepage(),
                                    reach.contraction(),
                                    reach.expansion());
                        })
                        .toList(),
                0,
                grid.bed[0]);
        List<StructureSite> gates = IntStream.range(0, grid.junction.length)
                .boxed()
                .flatMap(i -> Stream.ofNullable(grid.junction[i])
                        .filter(junction -> junction.check().isPresent())
                        .map(junction -> new StructureSite(
                                "gate " + i,
                                grid.x[i],
                                junction.law(),
                                Setting.of(
                                        null,
                                        junction.check().orElseThrow().opening().applyAsDouble(0),
                                        null))))
                .toList();
        List<TurnoutSite> turnouts = new ArrayList<>();
        for (BoxCanal.Offtake offtake : canal.offtakes()) {
            for (int slice = 0; slice < SLICES; slice++) {
                turnouts.add(new TurnoutSite(
                        "offtake " + turnouts.size(),
                        offtake.at() + offtake.length() * (slice + 0.5) / SLICES,
                        Optional.empty(),
                        Setting.of(offtake.discharge().applyAsDouble(0) / SLICES, null, null),
                        OptionalDouble.empty()));
            }
        }
        try {
            return new SteadySolver(
                            Network.of(new Canal("", stations, gates, turnouts, Optional.empty(), 0, outlet())),
                            SteadySolver.Method.USUAL)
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

    /** The bed at the outlet is at elevation 0. */
    private Outlet outlet() {
        if (canal.outlet() instanceof BoxCanal.Outlet.Depth fixed) {
            return new Outlet.Level(fixed.depth().applyAsDouble(0));
        }
        return canal.outlet() instanceof BoxCanal.Outlet.Rating rating
                ? new Outlet.Rating(rating.depth(), 0, Double.POSITIVE_INFINITY)
                : new Outlet.Normal(grid.reach[grid.size() - 1].slope());
    }
}
