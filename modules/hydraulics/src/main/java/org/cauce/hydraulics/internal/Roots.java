package org.cauce.hydraulics.internal;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/** Bracketed roots and extremes of a function of one variable. */
public final class Roots {
    private static final int MAX_EVALUATIONS = 2000;
    private static final int MOST_DOUBLINGS = 200;
    private static final double FINEST = 1e-14;

    private Roots() {}

    /**
     * The root in a bracket, to 13 digits. The caller knows that the sign changes there; where rounding says it does
     * not, the root is at an end.
     */
    public static double between(DoubleUnaryOperator f, double low, double high) {
        return between(f, low, f.applyAsDouble(low), high, f.applyAsDouble(high), FINEST);
    }

    /** The same, from the values at the two ends, and to a relative accuracy. */
    public static double between(
            DoubleUnaryOperator f, double low, double atLow, double high, double atHigh, double accuracy) {
        if (atLow == 0 || atHigh == 0 || (atLow > 0) == (atHigh > 0) || high <= Math.nextUp(Math.nextUp(low))) {
            return Math.abs(atLow) <= Math.abs(atHigh) ? low : high;
        }
        double secant = low + (high - low) * atLow / (atLow - atHigh);
        double start = secant > low && secant < high ? secant : low + (high - low) / 2;
        return new BrentSolver(accuracy, 1e-15 * (high - low), 0)
                .solve(
                        MAX_EVALUATIONS,
                        x -> x == low ? atLow : x == high ? atHigh : f.applyAsDouble(x),
                        low,
                        high,
                        start);
    }

    /** Where a function that rises from zero, about as a power does, reaches 1. The secant on logarithms is tried first. */
    public static double ofPower(DoubleUnaryOperator f, double guess) {
        double x = guess;
        double log = Math.log(f.applyAsDouble(x));
        double power = 1;
        for (int i = 0; i < 8 && power > 0.05 && Double.isFinite(log); i++) {
            double step = Math.max(-3, Math.min(3, -log / power));
            if (Math.abs(log) < 1e-8) {
                return x * Math.exp(step);
            }
            x *= Math.exp(step);
            double next = Math.log(f.applyAsDouble(x));
            power = (next - log) / step;
            log = next;
        }
        return rising(trial -> f.applyAsDouble(trial) - 1, x);
    }

    /** The root of a function that is negative at zero and turns positive somewhere above it, from a positive guess. */
    public static double rising(DoubleUnaryOperator f, double guess) {
        double atGuess = f.applyAsDouble(guess);
        return atGuess > 0 ? between(f, 0, f.applyAsDouble(0), guess, atGuess, FINEST) : outwards(f, guess, atGuess, 2);
    }

    /** The root of a function that is not positive at a positive start, and turns positive somewhere above it. */
    public static double above(DoubleUnaryOperator f, double start) {
        return outwards(f, start, f.applyAsDouble(start), 2);
    }

    /** The root of a function that is not positive at a positive start, and turns positive on the way to zero. */
    public static double below(DoubleUnaryOperator f, double start) {
        return outwards(f, start, f.applyAsDouble(start), 0.5);
    }

    private static double outwards(DoubleUnaryOperator f, double start, double atStart, double factor) {
        double near = start;
        double atNear = atStart;
        for (int i = 0; i < MOST_DOUBLINGS; i++) {
            double far = near * factor;
            double atFar = f.applyAsDouble(far);
            if (atFar > 0) {
                return factor > 1
                        ? between(f, near, atNear, far, atFar, FINEST)
                        : between(f, far, atFar, near, atNear, FINEST);
            }
            near = far;
            atNear = atFar;
        }
        throw new ArithmeticException("no root beyond " + start);
    }

    /** The place of the one maximum or minimum in a bracket. Its value is true to about 13 digits. */
    public static double extreme(DoubleUnaryOperator f, double low, double start, double high, boolean maximum) {
        return new BrentOptimizer(1e-12, 1e-7 * (high - low))
                .optimize(
                        new MaxEval(MAX_EVALUATIONS),
                        new UnivariateObjectiveFunction(f::applyAsDouble),
                        maximum ? GoalType.MAXIMIZE : GoalType.MINIMIZE,
                        new SearchInterval(low, high, start))
                .getPoint();
    }
}
