package org.cauce.hydraulics.internal.steady;

import java.util.List;
import java.util.Optional;
import org.cauce.hydraulics.internal.canal.Junction;
import org.cauce.hydraulics.internal.canal.Outlet;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.profile.Regime;

/** The flow at the tail of a segment, for a positive discharge. */
final class Tailwater {
    private Tailwater() {}

    /** A level in the main channel cannot hold back overbank flow that has more energy at its own critical depth. */
    static StationFlow of(Segment segment, double discharge, double downstream, Stepper stepper) {
        Station tail = segment.tailStation();
        Optional<StationFlow> held = held(segment, discharge, downstream);
        if (held.isPresent() && tail.curves().isSimple()) {
            return held.get();
        }
        List<Double> all = tail.curves().at(discharge).controls();
        if (held.isPresent() && held.get().depth() >= all.get(all.size() - 1)) {
            return held.get();
        }
        StationFlow control = new ControlChoice(segment.stations(), stepper, discharge)
                .at(segment.stations().size() - 1, all);
        return held.filter(flow -> flow.depth() >= control.depth() || flow.head() >= control.head())
                .orElse(control);
    }

    /** Whether the outlet asks for uniform flow that its conduit cannot give. */
    static boolean lacksNormalDepth(Segment segment, double discharge) {
        return segment.last()
                && discharge > 0
                && segment.outlet() instanceof Outlet.Normal normal
                && segment.tailStation()
                        .curves()
                        .uniform()
                        .depths(discharge, normal.slope())
                        .isEmpty();
    }

    /** The subcritical flow that the outlet or the node asks for, if there is one. */
    private static Optional<StationFlow> held(Segment segment, double discharge, double downstream) {
        Station tail = segment.tailStation();
        if (!segment.last()) {
            return Optional.of(StationFlow.withHead(tail, discharge, downstream, downstream - tail.bed()))
                    .filter(flow -> !flow.isAssumed());
        }
        double depth = depth(segment.outlet(), tail, discharge, downstream);
        return depth <= 0
                ? Optional.empty()
                : Optional.of(StationFlow.of(tail, discharge, depth, StationFlow.Kind.SUBCRITICAL))
                        .filter(flow -> tail.curves().isSimple()
                                ? flow.froudeSquared() < 1
                                : flow.curve().regime(depth) == Regime.SUBCRITICAL);
    }

    private static double depth(Outlet outlet, Station tail, double discharge, double downstream) {
        if (outlet instanceof Outlet.Normal normal) {
            List<Double> depths = tail.curves().uniform().depths(discharge, normal.slope());
            return depths.isEmpty() ? tail.section().height() : depths.get(0);
        }
        if (outlet instanceof Outlet.Level fixed) {
            return fixed.level() - tail.bed();
        }
        if (outlet instanceof Outlet.Rating rating) {
            return rating.level().applyAsDouble(discharge) - tail.bed();
        }
        return outlet instanceof Junction || outlet instanceof Outlet.Confluence ? downstream - tail.bed() : 0;
    }
}
