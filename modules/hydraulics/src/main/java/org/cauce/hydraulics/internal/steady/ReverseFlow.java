package org.cauce.hydraulics.internal.steady;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.cauce.hydraulics.internal.Roots;
import org.cauce.hydraulics.internal.canal.Setting;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.structure.PlacedStructure;

/** Subcritical flow that runs towards a canal's head. It is followed in its own direction, and so can choke. */
final class ReverseFlow {
    private ReverseFlow() {}

    /** The flows up to the station before; none if the water cannot get there. */
    static List<StationFlow> across(StationFlow known, Station station, Leak leak, Stepper stepper) {

        if (station.sharesSectionWith(known.station())) {
            return new PrismIntegrator(known, station, leak, stepper.isDense())
                    .flows()
                    .orElse(List.of());
        }
        double length = known.x() - station.x();
        double discharge = Math.min(0, known.discharge() + leak.at(known.state()) * length);
        DoubleFunction<StationFlow> at =
                depth -> StationFlow.of(station, discharge, depth, StationFlow.Kind.SUBCRITICAL);
        DoubleUnaryOperator excess = depth -> {
            StationFlow trial = at.apply(depth);
            double growth = trial.velocityHead() - known.velocityHead();
            return trial.head()
                    - stepper.friction().loss(trial, known)
                    + (growth > 0 ? station.contraction() * growth : -station.expansion() * growth)
                    - known.head();
        };
        for (double high = known.head() - station.bed();
                high > 1e-6 && at.apply(high).froudeSquared() < 1;
                high *= 0.95) {
            if (excess.applyAsDouble(0.95 * high) < 0) {
                return Stream.of(at.apply(Roots.between(excess, 0.95 * high, high)))
                        .filter(flow -> flow.froudeSquared() < 1)
                        .toList();
            }
        }
        return List.of();
    }

    /** The depth on the upstream side of a structure that draws a negative discharge through it, if one does. */
    static OptionalDouble behind(
            PlacedStructure placed, Station station, double discharge, double tailwater, Setting setting) {
        double least = Math.max(
                setting.targetDepth().orElse(0), station.curves().at(-discharge).easiestControl());
        DoubleUnaryOperator excess = depth ->
                placed.pass(depth, tailwater, setting.greatestOpening()).discharge() - discharge;
        return least >= tailwater || excess.applyAsDouble(least) >= 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(Roots.between(excess, least, tailwater));
    }
}
