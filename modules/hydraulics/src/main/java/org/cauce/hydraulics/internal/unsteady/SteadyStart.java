package org.cauce.hydraulics.internal.unsteady;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Criterion;
import org.cauce.hydraulics.RoughnessMethod;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.UniformFlow;
import org.cauce.hydraulics.internal.Roots;

/**
 * Steady spatially varied flow, dy/dx = (S0 − Sf − (2βV − u)·q/(gA))/(1 − F²), by fourth-order Runge–Kutta from the outlet
 * upstream. Seepage depends on the depths, so the pass is repeated.
 */
record SteadyStart(BoxCanal canal, NodeGrid grid, Nodes nodes, Laterals laterals) {
    private static final int SEEPAGE_PASSES = 6;
    private static final int MOST_SUBSTEPS = 2000;

    void fill() {
        int last = grid.size() - 1;
        boolean seeps = canal.reaches().stream().anyMatch(reach -> reach.seepage() > 0);
        for (int pass = 0; pass < (seeps ? SEEPAGE_PASSES : 1); pass++) {
            laterals.set(0, nodes.perimeter);
            nodes.discharge[0] = canal.inflow().applyAsDouble(0);
            for (int i = 0; i < last; i++) {
                nodes.discharge[i + 1] = nodes.discharge[i] + laterals.total[i];
            }
            nodes.depth[last] = outletDepth(nodes.discharge[last]);
            for (int i = last - 1; i >= 0; i--) {
                Junction junction = grid.junction[i];
                nodes.depth[i] = junction == null ? acrossCell(i) : acrossJunction(junction, i);
            }
            nodes.evaluate();
        }
    }

    private double outletDepth(double discharge) {
        BoxCanal.Reach reach = grid.reach[grid.size() - 1];
        if (canal.outlet() instanceof BoxCanal.Outlet.Depth fixed) {
            return fixed.depth().applyAsDouble(0);
        }
        if (discharge <= 0) {
            throw new Stop.AtStart(
                    Stop.Cause.RUNS_DRY,
                    IntStream.range(0, grid.size())
                            .filter(i -> nodes.discharge[i] <= 0)
                            .mapToDouble(grid::x)
                            .findFirst()
                            .orElseThrow());
        }
        if (canal.outlet() instanceof BoxCanal.Outlet.Rating rating) {
            return rating.depth().applyAsDouble(discharge);
        }
        return new UniformFlow(reach.section(), RoughnessMethod.DIVIDED)
                .depths(discharge, reach.slope()).stream()
                        .findFirst()
                        .orElseThrow(() -> new Stop.AtStart(Stop.Cause.RUNS_FULL, canal.length()));
    }

    private double acrossCell(int cell) {
        double length = grid.x[cell + 1] - grid.x[cell];
        double depth = nodes.depth[cell + 1];
        for (double left = length; left > 0; ) {
            double k1 = gradient(cell, left, depth);
            // Short enough to follow the depth, and to be stable where it is near normal.
            SectionState state = grid.section(cell + 1).at(depth);
            double settling = 4
                    * Math.abs(state.frictionSlope(nodes.discharge[cell]))
                    / Math.max(
                            0.02,
                            1 - state.froudeSquared(Criterion.MOMENTUM, nodes.discharge[cell + 1], canal.gravity()));
            double step = Math.min(left, Math.max(length / MOST_SUBSTEPS, depth / (settling + 20 * Math.abs(k1))));
            double k2 = gradient(cell, left - step / 2, depth - step / 2 * k1);
            double k3 = gradient(cell, left - step / 2, depth - step / 2 * k2);
            double k4 = gradient(cell, left - step, depth - step * k3);
            depth -= step * (k1 + 2 * k2 + 2 * k3 + k4) / 6;
            left -= step;
        }
        gradient(cell, 0, depth);
        return depth;
    }

    private double gradient(int cell, double into, double depth) {
        double length = grid.x[cell + 1] - grid.x[cell];
        double discharge = nodes.discharge[cell] + laterals.total[cell] * into / length;
        if (!(depth > 0)) {
            throw new Stop.AtStart(
                    discharge == 0 ? Stop.Cause.RUNS_DRY : Stop.Cause.SUPERCRITICAL, grid.x[cell] + into);
        }
        SectionState state = grid.section(cell + 1).at(depth);
        double froudeSquared = state.froudeSquared(Criterion.MOMENTUM, discharge, canal.gravity());
        if (froudeSquared >= 1 || state.topWidth() == 0) {
            throw new Stop.AtStart(
                    froudeSquared >= 1 ? Stop.Cause.SUPERCRITICAL : Stop.Cause.RUNS_FULL, grid.x[cell] + into);
        }
        double velocity = discharge / state.area();
        double lateral = (2 * state.beta() * velocity * laterals.total[cell]
                        - velocity * laterals.carried[cell]
                        - laterals.momentum[cell])
                / (length * canal.gravity() * state.area());
        return (grid.reach[cell + 1].slope() - state.frictionSlope(discharge) - lateral) / (1 - froudeSquared);
    }

    /** The highest depth that balances, found from above so that it is the subcritical one. */
    private double acrossJunction(Junction junction, int link) {
        double discharge = nodes.discharge[link];
        DoubleUnaryOperator residual = depth -> junction.residual(0, depth, discharge, nodes.depth[link + 1]);
        double high = nodes.depth[link + 1];
        while (high < 1e5
                && (residual.applyAsDouble(high) <= 0
                        || junction.upstream().at(high).froudeSquared(Criterion.ENERGY, discharge, canal.gravity())
                                > 0.5)) {
            high *= 2;
        }
        for (double low = 0.98 * high;
                low > 1e-4
                        && junction.upstream().at(low).froudeSquared(Criterion.ENERGY, discharge, canal.gravity()) < 1;
                low *= 0.98) {
            if (residual.applyAsDouble(low) <= 0) {
                return Roots.between(residual, low, low / 0.98);
            }
        }
        throw new Stop.AtStart(Stop.Cause.SUPERCRITICAL, grid.x[link]);
    }
}
