package org.cauce.hydraulics.internal.unsteady;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The box scheme, with weights ψ in space and θ in time. Over a cell of length Δx, with a bar for the ψ-mean and L for the
 * lateral inflow, the two equations are Δx·∂Ā/∂t + ΔQ − L = 0 and Δx·∂Q̄/∂t + Δ(βQ²/A) + gĀ·(Δh + Δx·S̄f) − L·u = 0.
 */
final class Preissmann {
    private static final int MOST_ITERATIONS = 50;

    /** After this many iterations, Newton's method is given help. */
    private static final int PATIENCE = 8;

    /** The last correction, as a share of the depth. The error that it leaves is about its square. */
    private static final double TOLERANCE = 1e-5;

    private static final double SETTLED = 1e-11;

    /** The share of its first depth at which a node is taken as dry. */
    private static final double DRY = 0.02;

    private final BoxCanal canal;
    private final NodeGrid grid;
    private final double theta;
    private final double psi;
    private final Nodes nodes;
    private final Laterals laterals;
    private final Sweep sweep;
    private final Sweep.Row mass = new Sweep.Row();
    private final Sweep.Row momentum = new Sweep.Row();
    private final double[] firstDepth;
    private final double[] oldDepth;
    private final double[] oldDischarge;
    private final double[] oldArea;
    private final double[] oldMass;
    private final double[] oldForce;
    private final double[] depthRate;
    private final double[] dischargeRate;
    private final double firstCurvature;
    private double time;
    private int iterations;

    /** Starts from steady flow, settled on this grid so that constant inputs give no motion. */
    Preissmann(BoxCanal canal, NodeGrid grid, double theta, double psi) {
        this.canal = canal;
        this.grid = grid;
        this.theta = theta;
        this.psi = psi;
        int size = grid.size();
        nodes = new Nodes(grid);
        laterals = new Laterals(canal, grid);
        sweep = new Sweep(size);
        oldDepth = new double[size];
        oldDischarge = new double[size];
        oldArea = new double[size];
        oldMass = new double[size];
        oldForce = new double[size];
        depthRate = new double[size];
        dischargeRate = new double[size];
        new SteadyStart(canal, grid, nodes).fill();
        firstDepth = nodes.depth.clone();
        solve(0, 0).ifPresent(stop -> {
            throw new Stop.AtStart(stop.cause(), stop.x());
        });
        firstCurvature = curvature();
        keep();
    }

    double time() {
        return time;
    }

    int iterations() {
        return iterations;
    }

    Nodes nodes() {
        return nodes;
    }

    Laterals laterals() {
        return laterals;
    }

    /** How fast each depth changed over the last step. */
    double[] depthRate() {
        return depthRate;
    }

    /** The water in the canal, from the true areas by the scheme's own rule. */
    double volume() {
        double[] areas = IntStream.range(0, grid.size())
                .mapToDouble(i -> grid.section(i).at(oldDepth[i]).area())
                .toArray();
        return IntStream.range(1, grid.size())
                .mapToDouble(i -> (grid.x[i] - grid.x[i - 1]) * mean(areas, i - 1))
                .sum();
    }

    /** Steps to a later time. If that fails, it says why, and the next step starts from the same state as this one did. */
    Optional<Stop> stepTo(double next) {
        double step = next - time;
        for (int i = 0; i < oldDepth.length; i++) {
            nodes.depth[i] = Math.max(oldDepth[i] / 2, oldDepth[i] + step * depthRate[i]);
            nodes.discharge[i] = oldDischarge[i] + step * dischargeRate[i];
        }
        double perSecond = 1 / step;
        Optional<Stop> stop = solve(next, perSecond);
        for (int i = 0; i < oldDepth.length; i++) {
            depthRate[i] = stop.isEmpty() ? (nodes.depth[i] - oldDepth[i]) * perSecond : 0;
            dischargeRate[i] = stop.isEmpty() ? (nodes.discharge[i] - oldDischarge[i]) * perSecond : 0;
        }
        if (stop.isEmpty()) {
            time = next;
            keep();
        }
        return stop;
    }

    /** Newton's method. With no steps per second, it solves the steady equations. */
    private Optional<Stop> solve(double at, double perSecond) {
        boolean steady = perSecond == 0;
        for (iterations = 1; iterations <= MOST_ITERATIONS; iterations++) {
            nodes.evaluate();
            if (steady || iterations == 1) {
                laterals.set(at, nodes.perimeter);
            }
            sweep.start(canal.inflow().applyAsDouble(at) - nodes.discharge[0]);
            for (int i = 0; i < grid.junction.length; i++) {
                BoxJunction junction = grid.junction[i];
                if (junction == null) {
                    cell(i, perSecond, steady ? 1 : theta);
                } else {
                    junction(junction, i, at);
                }
                sweep.link(i, mass, momentum);
            }
            outlet(at, steady);
            double correction = correct();
            if (Double.isNaN(correction)) {
                break;
            }
            if (correction < (steady ? SETTLED : TOLERANCE)) {
                return check(at);
            }
        }
        return check(at).or(() -> Optional.of(new Stop(Stop.Cause.NO_CONVERGENCE, grid.x[worstNode()], at)));
    }

    private void cell(int i, double perSecond, double weight) {
        int j = i + 1;
        double length = grid.x[j] - grid.x[i];
        double storage = length * perSecond;
        double[] q = nodes.discharge;
        mass.set(
                storage * (1 - psi) * nodes.width[i],
                -weight,
                storage * psi * nodes.width[j],
                weight,
                -storage * (mean(nodes.area, i) - mean(oldArea, i))
                        - weight * (q[j] - q[i] - laterals.total[i])
                        - (1 - weight) * oldMass[i]);
        double gravity = canal.gravity();
        double gravityArea = gravity * mean(nodes.area, i);
        double fall = fall(i);
        double friction = gravityArea * length;
        double before = -q[i] * q[i] * nodes.fluxRate[i]
                - gravityArea
                + (1 - psi)
                        * (gravity * nodes.width[i] * fall
                                + friction * q[i] * Math.abs(q[i]) * nodes.resistanceRate[i]);
        double after = q[j] * q[j] * nodes.fluxRate[j]
                + gravityArea
                + psi * (gravity * nodes.width[j] * fall + friction * q[j] * Math.abs(q[j]) * nodes.resistanceRate[j]);
        double beforeQ = 2 * (-q[i] * nodes.flux[i] + (1 - psi) * friction * Math.abs(q[i]) * nodes.resistance[i]);
        double afterQ = 2 * (q[j] * nodes.flux[j] + psi * friction * Math.abs(q[j]) * nodes.resistance[j]);
        double carried = laterals.carried[i];
        if (carried != 0) {
            before += carried * (1 - psi) * q[i] * nodes.width[i] / (nodes.area[i] * nodes.area[i]);
            after += carried * psi * q[j] * nodes.width[j] / (nodes.area[j] * nodes.area[j]);
            beforeQ -= carried * (1 - psi) / nodes.area[i];
            afterQ -= carried * psi / nodes.area[j];
        }
        momentum.set(
                weight * before,
                storage * (1 - psi) + weight * beforeQ,
                weight * after,
                storage * psi + weight * afterQ,
                -storage * (mean(q, i) - mean(oldDischarge, i)) - weight * force(i, fall) - (1 - weight) * oldForce[i]);
    }

    /** Δh + Δx·S̄f. */
    private double fall(int i) {
        int j = i + 1;
        double[] q = nodes.discharge;
        return grid.bed[j]
                - grid.bed[i]
                + nodes.depth[j]
                - nodes.depth[i]
                + (grid.x[j] - grid.x[i])
                        * ((1 - psi) * q[i] * Math.abs(q[i]) * nodes.resistance[i]
                                + psi * q[j] * Math.abs(q[j]) * nodes.resistance[j]);
    }

    /** The momentum equation, less its time derivative. */
    private double force(int i, double fall) {
        int j = i + 1;
        double[] q = nodes.discharge;
        double carried = laterals.carried[i] == 0
                ? 0
                : laterals.carried[i] * ((1 - psi) * q[i] / nodes.area[i] + psi * q[j] / nodes.area[j]);
        return q[j] * q[j] * nodes.flux[j]
                - q[i] * q[i] * nodes.flux[i]
                + canal.gravity() * mean(nodes.area, i) * fall
                - carried
                - laterals.momentum[i];
    }

    private void junction(BoxJunction junction, int i, double at) {
        double before = nodes.depth[i];
        double after = nodes.depth[i + 1];
        double discharge = nodes.discharge[i];
        double residual = junction.residual(at, before, discharge, after);
        double depthChange = 1e-7 * before;
        double dischargeChange = 1e-7 * Math.abs(discharge) + 1e-9 * nodes.area[i];
        double byDischarge =
                (junction.residual(at, before, discharge + dischargeChange, after) - residual) / dischargeChange;
        if (iterations > PATIENCE && !junction.isShut(at)) {
            // Just as a gate drowns, more flow can need less head. The tangent then cycles, and a chord carries the
            // flow across.
            byDischarge = Math.min(
                    byDischarge,
                    -Math.abs(before - after + junction.drop()) / (Math.abs(discharge) + dischargeChange) / 4);
        }
        mass.set(0, -1, 0, 1, discharge - nodes.discharge[i + 1]);
        momentum.set(
                (junction.residual(at, before + depthChange, discharge, after) - residual) / depthChange,
                byDischarge,
                (junction.residual(at, before, discharge, after + depthChange) - residual) / depthChange,
                0,
                -residual);
    }

    private void outlet(double at, boolean steady) {
        int last = grid.size() - 1;
        double depth = nodes.depth[last];
        double discharge = nodes.discharge[last];
        if (canal.outlet() instanceof BoxCanal.Outlet.Depth fixed) {
            sweep.finish(1, 0, fixed.depth().applyAsDouble(at) - depth);
        } else if (canal.outlet() instanceof BoxCanal.Outlet.Rating rating) {
            double dischargeChange = 1e-7 * nodes.area[last];
            double wanted = rating.depth().applyAsDouble(discharge);
            sweep.finish(
                    1,
                    (wanted - rating.depth().applyAsDouble(discharge + dischargeChange)) / dischargeChange,
                    wanted - depth);
        } else if (canal.outlet() instanceof BoxCanal.Outlet.Extrapolated && !steady) {
            sweep.finishExtrapolated(cellRatio(), firstCurvature - curvature());
        } else {
            double uniform = Math.sqrt(grid.reach[last].slope() / nodes.resistance[last]);
            sweep.finish(uniform * nodes.resistanceRate[last] / (2 * nodes.resistance[last]), 1, uniform - discharge);
        }
    }

    /** How far the last depth is from the straight line through the two before it. */
    private double curvature() {
        int last = grid.size() - 1;
        return nodes.depth[last] - (1 + cellRatio()) * nodes.depth[last - 1] + cellRatio() * nodes.depth[last - 2];
    }

    private double cellRatio() {
        int last = grid.size() - 1;
        return (grid.x[last] - grid.x[last - 1]) / (grid.x[last - 1] - grid.x[last - 2]);
    }

    /** Applies the sweep's corrections, shortened so that no depth changes by more than half, and returns their size. */
    private double correct() {
        double most = 0;
        double mostDischargeChange = 0;
        for (int i = 0; i < oldDepth.length; i++) {
            // Compared before dividing: this loop is a good part of the whole cost.
            if (!(Math.abs(sweep.depthChange[i]) <= most * nodes.depth[i])) {
                most = Math.max(most, Math.abs(sweep.depthChange[i]) / nodes.depth[i]);
            }
            double scale = Math.abs(nodes.discharge[i]) + nodes.area[i];
            if (!(Math.abs(sweep.dischargeChange[i]) <= mostDischargeChange * scale)) {
                mostDischargeChange = Math.max(mostDischargeChange, Math.abs(sweep.dischargeChange[i]) / scale);
            }
        }
        if (!Double.isFinite(most + mostDischargeChange)) {
            return Double.NaN;
        }
        // Late iterations are damped, to end a hopping to and fro across a kink.
        double share = Math.min(
                iterations > MOST_ITERATIONS / 2 && iterations % 2 == 0 && most > TOLERANCE ? 0.5 : 1, 0.5 / most);
        for (int i = 0; i < oldDepth.length; i++) {
            nodes.move(i, share * sweep.depthChange[i], share * sweep.dischargeChange[i]);
        }
        return Math.max(most, mostDischargeChange / 10);
    }

    private Optional<Stop> check(double at) {
        for (int i = 0; i < oldDepth.length; i++) {
            boolean fast =
                    -nodes.fluxRate[i] * nodes.discharge[i] * nodes.discharge[i] >= canal.gravity() * nodes.area[i];
            if (nodes.depth[i] < (fast ? 10 : 1) * DRY * firstDepth[i]) {
                return Optional.of(new Stop(Stop.Cause.RUNS_DRY, grid.x[i], at));
            }
            if (fast || nodes.width[i] == 0) {
                return Optional.of(new Stop(fast ? Stop.Cause.SUPERCRITICAL : Stop.Cause.RUNS_FULL, grid.x[i], at));
            }
        }
        return Optional.empty();
    }

    private int worstNode() {
        return IntStream.range(0, grid.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(sweep.depthChange[i]) / nodes.depth[i]))
                .orElseThrow();
    }

    private void keep() {
        System.arraycopy(nodes.depth, 0, oldDepth, 0, oldDepth.length);
        System.arraycopy(nodes.discharge, 0, oldDischarge, 0, oldDepth.length);
        System.arraycopy(nodes.area, 0, oldArea, 0, oldDepth.length);
        for (int i = 0; i < grid.junction.length; i++) {
            oldMass[i] = nodes.discharge[i + 1] - nodes.discharge[i] - laterals.total[i];
            oldForce[i] = force(i, fall(i));
        }
    }

    private double mean(double[] values, int i) {
        return (1 - psi) * values[i] + psi * values[i + 1];
    }
}
