package org.cauce.hydraulics.internal.steady;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.cauce.hydraulics.internal.Roots;
import org.cauce.hydraulics.internal.canal.Canal;

/**
 * The greatest inflow that leaves some freeboard all through a network, with its gates as they are set.
 *
 * @param inflow absent if the water is too high with next to no flow
 * @param limit the place where the freeboard runs out
 */
public record Capacity(OptionalDouble inflow, Canal canal, StationFlow limit) {
    private static final double ACCURACY = 1e-4;

    /** Absent if no open channel limits it, or a flow on the way has no solution. */
    public static Optional<Capacity> of(SteadySolver solver, NetworkFlow known, double freeboard) {
        TreeMap<Double, Optional<Capacity>> tried = new TreeMap<>(Map.of(known.inflow(), tightest(known)));
        DoubleUnaryOperator lack = inflow -> tried.computeIfAbsent(inflow, unsolved -> tightest(solver.fed(unsolved)))
                .map(place -> freeboard - place.limit.freeboard())
                // A check may hold the water just at the limit, over a whole range of inflows.
                .map(excess -> Math.abs(excess) < 1e-7 ? -2 * ACCURACY : excess)
                .orElse(-1.0);
        try {
            double near = known.inflow();
            double atNear = lack.applyAsDouble(near);
            for (int i = 0; i < 12 && near > 0; i++) {
                double depth = tried.getOrDefault(near, Optional.empty())
                        .map(place -> place.limit.depth())
                        .orElse(1.0);
                // A little past what Manning's formula would give, and bolder each time.
                double factor = Math.pow(Math.max(0.2, Math.min(2.5, 1 - atNear / Math.max(depth, 1e-3))), 2 + i);
                double far = near
                        * Math.max(
                                0.1,
                                Math.min(
                                        4,
                                        atNear > 0 ? Math.min(i < 3 ? 0.99 : 0.25, factor) : Math.max(1.01, factor)));
                double atFar = lack.applyAsDouble(far);
                if ((atFar > 0) != (atNear > 0)) {
                    double root = far > near
                            ? Roots.between(lack, near, atNear, far, atFar, ACCURACY)
                            : Roots.between(lack, far, atFar, near, atNear, ACCURACY);
                    return tried.getOrDefault(root, Optional.empty());
                }
                if (far < 1e-3 * known.inflow()) {
                    return requireNonNull(tried.get(far))
                            .map(place -> new Capacity(OptionalDouble.empty(), place.canal, place.limit));
                }
                near = far;
                atNear = atFar;
            }
            return Optional.empty();
        } catch (NoSteadyFlow none) {
            return Optional.empty();
        }
    }

    /** The open place with the least freeboard. */
    private static Optional<Capacity> tightest(NetworkFlow flow) {
        return flow.canals().stream()
                .flatMap(profile -> profile
                        .tightest(true)
                        .map(place -> new Capacity(OptionalDouble.of(flow.inflow()), profile.canal(), place))
                        .stream())
                .min(Comparator.comparingDouble(place -> place.limit.freeboard()));
    }
}
