package org.cauce.hydraulics.internal.profile;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.cauce.hydraulics.CriticalDepth;

/** Tells the minima of energy that can control a flow from mere dips of the curve. */
public final class Controls {
    /**
     * Critical flow has a velocity head of half its mean depth, and so at most 1.5 times its depth in energy (Chow
     * 1959). A true minimum therefore never has 1.5 times the energy of a deeper one.
     */
    private static final double MOST_ENERGY = 1.5;

    private Controls() {}

    /** The depths, rising, of the minima that are controls. The deepest minimum always is one. */
    public static List<Double> among(List<CriticalDepth> criticalDepths, DoubleUnaryOperator energy) {
        Deque<Double> controls = new ArrayDeque<>();
        double least = Double.POSITIVE_INFINITY;
        for (int i = criticalDepths.size() - 1; i >= 0; i--) {
            CriticalDepth turn = criticalDepths.get(i);
            if (turn.kind() == CriticalDepth.Kind.MINIMUM) {
                double depth = foot(turn, energy);
                double own = energy.applyAsDouble(depth);
                if (own <= MOST_ENERGY * least) {
                    controls.addFirst(depth);
                }
                least = Math.min(least, own);
            }
        }
        return List.copyOf(controls);
    }

    /** Where an ineffective area floods, the energy steps down, and the minimum is just over the step. */
    public static double foot(CriticalDepth minimum, DoubleUnaryOperator energy) {
        double over = Math.nextUp(minimum.depth());
        return minimum.atCorner() && energy.applyAsDouble(over) < (1 - 1e-9) * energy.applyAsDouble(minimum.depth())
                ? over
                : minimum.depth();
    }
}
