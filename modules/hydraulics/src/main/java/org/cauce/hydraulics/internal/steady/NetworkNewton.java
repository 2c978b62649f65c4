package org.cauce.hydraulics.internal.steady;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cauce.hydraulics.internal.SparseSystem;

/**
 * Newton's method on all of a network's equations at once, with a line search. A dry or shut part makes the equations flat,
 * so each segment is given a little storage and resistance in the Jacobian, and more whenever a step fails.
 */
final class NetworkNewton {
    /** In usual discharges and depths. The second is accepted where the steps of the integration stop the search. */
    private static final double SETTLED = 3e-7;

    private static final double NEARLY_SETTLED = 2e-6;
    private static final double NUDGE = 1e-5;
    private static final int MOST_ITERATIONS = 15;
    private static final int MOST_WANDERS = 60;
    /** How far an unknown may first move while wandering, in its usual size. */
    private static final double FIRST_REACH = 0.3;

    private static final double[] DAMPINGS = {1e-10, 1e-3, 0.1};

    private final NetworkEquations equations;
    private final int[] order;
    private List<List<Integer>> segmentsMoved = List.of();
    private List<int[]> equationsMoved = List.of();
    private double[] residuals = {};

    NetworkNewton(NetworkEquations equations) {
        this.equations = equations;
        order = equations.topology().fromTheTails().stream()
                .flatMapToInt(index -> {
                    Segment segment = equations.topology().segments().get(index);
                    return segment.last()
                            ? IntStream.of(index)
                            : IntStream.of(equations.levelOf(segment.tail()), equations.headOf(segment.tail()), index);
                })
                .toArray();
    }

    /** Goes on from the present unknowns, whose flows have been marched, and says whether they settled. */
    boolean settle() {
        reorient();
        start();
        Optional<SparseSystem> kept = Optional.empty();
        for (int iteration = 0; iteration < MOST_ITERATIONS && greatest() > SETTLED; iteration++) {
            double before = norm(residuals);
            SparseSystem jacobian = kept.orElseGet(this::jacobian);
            boolean moved = improve(jacobian);

            if (reorient()) {
                start();
                kept = Optional.empty();
            } else if (kept.isEmpty() && (!moved || (greatest() < NEARLY_SETTLED && norm(residuals) > before / 2))) {
                break;
            } else {
                kept = Optional.of(jacobian).filter(good -> norm(residuals) < before / 20);
            }
        }
        return greatest() < NEARLY_SETTLED;
    }

    /**
     * Takes every step, better or worse, since the way out of a flat may lead uphill. An unknown that turns back is allowed
     * half as far the next time, and so closes in on a kink as bisection would.
     */
    boolean wander() {
        double[] reach = new double[equations.size()];
        double[] last = new double[equations.size()];
        Arrays.fill(reach, FIRST_REACH);
        start();
        for (int iteration = 0; iteration < MOST_WANDERS && greatest() > SETTLED; iteration++) {
            Optional<double[]> step =
                    damped(jacobian(), Math.min(1e-2, 1e-3 * greatest())).solve(residuals, order);
            if (step.isEmpty()) {
                return false;
            }
            for (int i = 0; i < reach.length; i++) {
                double wanted = -step.get()[i];
                if (wanted * last[i] < 0) {
                    reach[i] = Math.max(Math.abs(last[i]), reach[i] / 4) / 2;
                } else if (Math.abs(wanted) > reach[i]) {
                    reach[i] = Math.min(1.5 * reach[i], 100);
                }
                last[i] = Math.max(-reach[i], Math.min(reach[i], wanted));
                equations.unknowns()[i] += last[i] * equations.scaleOf(i);
            }
            equations.marchAll();
            if (reorient()) {
                start();
            } else {
                residuals = equations.residuals();
            }
        }
        return greatest() < NEARLY_SETTLED;
    }

    private boolean reorient() {
        return IntStream.range(0, equations.flows().length)
                        .filter(equations::reorient)
                        .count()
                > 0;
    }

    private void start() {
        segmentsMoved = IntStream.range(0, equations.size())
                .mapToObj(equations::segmentsMovedBy)
                .toList();
        equationsMoved = IntStream.range(0, equations.size())
                .mapToObj(equations::equationsMovedBy)
                .toList();
        residuals = equations.residuals();
    }

    private boolean improve(SparseSystem jacobian) {
        double[] start = equations.unknowns().clone();
        SegmentFlow[] flows = equations.flows().clone();
        for (double damping : DAMPINGS) {
            Optional<double[]> step = damped(jacobian, damping).solve(residuals, order);
            for (double share = 1; step.isPresent() && share > 0.05; share /= 3) {
                for (int i = 0; i < start.length; i++) {
                    double most = Math.max(1, i < flows.length ? Math.abs(start[i]) / equations.scaleOf(i) : 0);
                    equations.unknowns()[i] =
                            start[i] - share * Math.max(-most, Math.min(most, step.get()[i])) * equations.scaleOf(i);
                }
                equations.marchAll();
                double[] trial = equations.residuals();
                if (norm(trial) < (1 - 1e-3 * share) * norm(residuals)) {
                    residuals = trial;
                    return true;
                }
            }
        }
        System.arraycopy(start, 0, equations.unknowns(), 0, start.length);
        System.arraycopy(flows, 0, equations.flows(), 0, flows.length);
        return false;
    }

    private SparseSystem jacobian() {
        SparseSystem jacobian = new SparseSystem(equations.size());
        SegmentFlow[] flows = equations.flows().clone();
        for (int unknown = 0; unknown < equations.size(); unknown++) {
            double value = equations.unknowns()[unknown];
            equations.unknowns()[unknown] = value + NUDGE * equations.scaleOf(unknown);
            segmentsMoved.get(unknown).forEach(equations::march);
            for (int equation : equationsMoved.get(unknown)) {
                jacobian.add(equation, unknown, (equations.residual(equation) - residuals[equation]) / NUDGE);
            }
            equations.unknowns()[unknown] = value;
            segmentsMoved.get(unknown).forEach(index -> equations.flows()[index] = flows[index]);
        }
        return jacobian;
    }

    private SparseSystem damped(SparseSystem jacobian, double damping) {
        SparseSystem system = jacobian.copy();
        for (int i = 0; i < equations.flows().length; i++) {
            Segment segment = equations.marched(i);
            system.add(i, i, damping);
            if (segment.head() != Segment.NONE) {
                system.add(equations.headOf(segment.head()), i, damping);
            }
            if (!segment.last()) {
                system.add(equations.headOf(segment.tail()), i, -damping);
                system.add(equations.headOf(segment.tail()), equations.headOf(segment.tail()), damping);
            }
        }
        return system;
    }

    private double greatest() {
        return Arrays.stream(residuals).map(Math::abs).max().orElseThrow();
    }

    private static double norm(double[] values) {
        return Math.sqrt(Arrays.stream(values).map(value -> value * value).sum());
    }
}
