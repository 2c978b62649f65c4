package org.cauce.hydraulics.internal.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cauce.hydraulics.internal.profile.Trace;

/**
 * A trace through consecutive stations, taken as straight between them. It ends with the critical depth of the first
 * station that it cannot reach, so that a jump can be placed in that last step too.
 */
final class StationTrace implements Trace {
    private final List<StationFlow> flows;

    private final boolean assumed;
    private Function<StationFlow, List<StationFlow>> onward;

    /**
     * A run that starts with some flows.
     *
     * @param assumed whether it is no more than one critical depth, which any real solution overrules
     * @param onward gives the flows up to the next station when they are needed; none ends the run
     */
    StationTrace(List<StationFlow> flows, boolean assumed, Function<StationFlow, List<StationFlow>> onward) {
        this.flows = new ArrayList<>(flows);
        this.assumed = assumed;
        this.onward = onward;
    }

    List<StationFlow> flows() {
        return flows;
    }

    boolean isAssumed() {
        return assumed;
    }

    StationFlow last() {
        return flows.get(flows.size() - 1);
    }

    @Override
    public double from() {
        return flows.get(0).x();
    }

    @Override
    public double reach(double x) {
        while (last().x() < x) {
            List<StationFlow> next = onward.apply(last());
            flows.addAll(next);
            if (next.isEmpty() || last().kind() == StationFlow.Kind.CRITICAL) {
                onward = flow -> List.of();
                break;
            }
        }
        return Math.min(x, last().x());
    }

    @Override
    public Strength strength(double x) {
        if (assumed) {
            return new Strength(Double.MIN_NORMAL, -Double.MAX_VALUE);
        }
        return new Strength(at(x, StationFlow::momentum), at(x, StationFlow::head));
    }

    @Override
    public DoubleStream probes(double from, double to) {
        return IntStream.range(index(from), index(to))
                .mapToDouble(i -> flows.get(i).x())
                .filter(x -> x > from);
    }

    double at(double x, ToDoubleFunction<StationFlow> property) {
        return along(flows, StationFlow::x, x, property);
    }

    /** A property at a place, straight between stations. */
    static double along(
            List<StationFlow> flows,
            ToDoubleFunction<StationFlow> place,
            double x,
            ToDoubleFunction<StationFlow> property) {
        int index = index(flows, place, x);
        StationFlow after = flows.get(index);
        StationFlow before = flows.get(Math.max(0, index - 1));
        double end = place.applyAsDouble(after);
        double share = x >= end || index == 0 ? 0 : (end - x) / (end - place.applyAsDouble(before));
        return property.applyAsDouble(after) + share * (property.applyAsDouble(before) - property.applyAsDouble(after));
    }

    /** The first flow at or past a place, or the last of all. */
    StationFlow after(double x) {
        return flows.get(index(x));
    }

    private int index(double x) {
        return index(flows, StationFlow::x, x);
    }

    /** The first station at or past a place; or the last. */
    static int index(List<StationFlow> flows, ToDoubleFunction<StationFlow> place, double x) {
        int low = 0;
        int high = flows.size() - 1;
        while (low < high) {
            int middle = (low + high) / 2;
            if (place.applyAsDouble(flows.get(middle)) < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
