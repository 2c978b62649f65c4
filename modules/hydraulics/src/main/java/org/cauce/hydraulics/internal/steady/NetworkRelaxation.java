package org.cauce.hydraulics.internal.steady;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import org.cauce.hydraulics.internal.Roots;

/** The fallback from Newton's method: each node's head in turn is bracketed, with the others held. It is slow, but no kink stops it. */
record NetworkRelaxation(NetworkEquations equations) {
    /** In usual discharges or depths: how far a bracket is widened before it is given up. */
    private static final double FURTHEST = 2000;

    /** Down the network and back. It needs an inflow: the present one, with what the tail lacks. */
    void sweep() {
        NetworkEquations.Aim aim = equations.aim();
        if (aim.tail() != Segment.NONE) {
            equations.aim(new NetworkEquations.Aim(
                    Segment.NONE,
                    Math.max(
                            0,
                            equations.flows()[0].head().discharge()
                                    + aim.discharge()
                                    - equations.unknowns()[aim.tail()])));
        }
        pass(false);
        pass(true);
        equations.aim(aim);
    }

    private void pass(boolean fromTheTails) {
        List<Integer> order = new ArrayList<>(equations.topology().fromTheTails());
        if (!fromTheTails) {
            Collections.reverse(order);
        }
        for (int index : order) {
            Segment segment = equations.topology().segments().get(index);
            if (segment.last()) {
                relaxSegment(index);
            } else {
                relaxNode(segment.tail());
            }
        }
        equations.marchAll();
    }

    private void relaxSegment(int index) {
        bracket(index, () -> equations.march(index), 1e-7);
        if (equations.reorient(index)) {
            bracket(index, () -> equations.march(index), 1e-7);
        }
    }

    private void relaxNode(int index) {
        Topology.Node node = equations.topology().nodes().get(index);
        int level = equations.levelOf(index);
        bracket(
                equations.headOf(index),
                () -> {
                    relaxSegment(node.upstream());
                    relaxSegment(node.upstream() + 1);
                    equations.unknowns()[level] = equations.seen(index);
                    node.segments()
                            .filter(branch -> branch != node.upstream() && branch != node.upstream() + 1)
                            .forEach(this::relaxSegment);
                },
                1e-5);
    }

    /** Moves an unknown until its own equation holds, or else as far as it may go. */
    private void bracket(int unknown, Runnable follow, double accuracy) {
        double start = equations.unknowns()[unknown];
        DoubleConsumer move = change -> {
            equations.unknowns()[unknown] = start + change * equations.scaleOf(unknown);
            follow.run();
        };
        DoubleUnaryOperator residual = change -> {
            move.accept(change);
            return equations.residual(unknown);
        };
        double near = 0;
        double atNear = residual.applyAsDouble(0);
        double far = -Math.copySign(Math.max(1e-4, Math.min(0.5, Math.abs(atNear))), atNear);
        for (; Math.abs(atNear) > accuracy && Math.abs(far) < FURTHEST; far *= 4) {
            double atFar = residual.applyAsDouble(far);
            if (atFar * atNear <= 0) {
                move.accept(
                        far > near
                                ? Roots.between(residual, near, atNear, far, atFar, accuracy)
                                : Roots.between(residual, far, atFar, near, atNear, accuracy));
                return;
            }
            near = far;
            atNear = atFar;
        }
        if (Math.abs(atNear) > accuracy) {
            move.accept(unknown < equations.flows().length ? Math.max(-10, Math.min(10, near)) : Math.signum(near));
        }
    }
}
