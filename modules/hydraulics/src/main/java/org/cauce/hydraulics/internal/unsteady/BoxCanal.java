package org.cauce.hydraulics.internal.unsteady;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.cauce.hydraulics.Section;

/** A canal and what happens to it. Schedules are functions of the time in seconds. */
public record BoxCanal(
        List<Reach> reaches,
        List<Offtake> offtakes,
        List<Check> checks,
        DoubleUnaryOperator inflow,
        Outlet outlet,
        double gravity) {
    /**
     * A prism. The drop and the loss coefficients are those of the transition at its head.
     *
     * @param seepage the speed at which water soaks through the wetted perimeter
     */
    public record Reach(
            Section section,
            double length,
            double slope,
            double seepage,
            double drop,
            double contraction,
            double expansion) {}

    /**
     * A discharge that leaves evenly over a length, or enters if it is negative.
     *
     * @param velocity its own along the canal; if absent, the canal's for water that leaves, and 0 for water that enters
     */
    public record Offtake(double at, double length, DoubleUnaryOperator discharge, OptionalDouble velocity) {}

    /** Gates across the canal, with their sill on its bed. */
    public record Check(double at, DoubleUnaryOperator opening, CheckLaw law) {}

    /** What holds at the downstream end. */
    public sealed interface Outlet {
        /** A depth on a schedule. */
        record Depth(DoubleUnaryOperator depth) implements Outlet {}

        /** Uniform flow on the last reach's slope. */
        record Normal() implements Outlet {}

        /** The depth as a function of the discharge. */
        record Rating(DoubleUnaryOperator depth) implements Outlet {}

        /** The level follows the two nodes before it. It starts from normal depth. */
        record Extrapolated() implements Outlet {}
    }

    public double length() {
        return Math.rint(1e8 * reaches.stream().mapToDouble(Reach::length).sum()) / 1e8;
    }
}
