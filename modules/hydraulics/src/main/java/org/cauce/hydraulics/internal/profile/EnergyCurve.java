package org.cauce.hydraulics.internal.profile;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.Roots;

/**
 * Specific energy against depth, for one discharge in one section.
 *
 * @param branches by rising depth; on each the energy is continuous, and only rises or only falls
 * @param controls the minima of energy that can control the flow, rising; there is at least one
 */
public record EnergyCurve(
        Section section, double discharge, double gravity, List<Branch> branches, List<Double> controls) {
    /** The first starts at 0 and the last ends at infinity. */
    public record Branch(double low, double high, Regime regime) {
        public boolean holds(double depth) {
            return depth >= low && depth <= high;
        }
    }

    public double energy(double depth) {
        return depth == 0 || Double.isInfinite(depth)
                ? Double.POSITIVE_INFINITY
                : section.at(depth).specificEnergy(discharge, gravity);
    }

    public double momentum(double depth) {
        return section.at(depth).momentum(discharge, gravity);
    }

    public double frictionSlope(double depth) {
        return section.at(depth).frictionSlope(discharge);
    }

    public Branch branchAt(double depth) {
        for (Branch branch : branches) {
            if (depth <= branch.high()) {
                return branch;
            }
        }
        throw new ArithmeticException("depth " + depth);
    }

    /** The branch of a regime that holds a depth. A critical depth belongs to the branches on both of its sides. */
    public Branch branchAt(double depth, Regime regime) {
        Branch branch = branchAt(depth);
        if (branch.regime() == regime) {
            return branch;
        }
        return branchAt(
                branch.high() - depth < depth - branch.low() || branch.low() == 0
                        ? Math.nextUp(branch.high())
                        : Math.nextDown(branch.low()));
    }

    /** Water in a mere dip of the curve is as fast as that on both sides of it, and so counts as supercritical. */
    public Regime regime(double depth) {
        return holdsSlowFlow(branchAt(depth)) ? Regime.SUBCRITICAL : Regime.SUPERCRITICAL;
    }

    /** Whether a branch is subcritical and rises from a control, rather than from a dip. */
    public boolean holdsSlowFlow(Branch branch) {
        if (branch.regime() == Regime.SUPERCRITICAL) {
            return false;
        }
        if (branch.low() >= controls.get(controls.size() - 1)) {
            return true;
        }
        int foot = branches.indexOf(branch);
        while (branches.get(foot - 1).regime() == Regime.SUBCRITICAL) {
            foot--;
        }
        return controls.contains(branches.get(foot - 1).high())
                || controls.contains(branches.get(foot).low());
    }

    /** The control that flow at a depth meets first: subcritical flow as it falls, supercritical flow as it rises. */
    public double controlFor(double depth) {
        boolean falling = regime(depth) == Regime.SUBCRITICAL;
        double under = controls.get(0);
        for (double control : controls) {
            if (control >= depth) {
                return falling && control > depth ? under : control;
            }
            under = control;
        }
        return under;
    }

    /** The control that passes the flow with the least head. */
    public double easiestControl() {
        return controls.size() == 1
                ? controls.get(0)
                : Collections.min(controls, Comparator.comparingDouble(this::energy));
    }

    /** The depth on a branch that has an energy, if the branch reaches it. */
    public OptionalDouble depthOn(Branch branch, double energy) {
        if ((energy(branch.low()) > energy) == (energy(branch.high()) > energy)) {
            return OptionalDouble.empty();
        }
        DoubleUnaryOperator excess = depth -> energy(depth) - energy;
        return OptionalDouble.of(
                branch.low() == 0
                        ? Roots.below(excess, branch.high())
                        : Roots.between(excess, branch.low(), Math.min(branch.high(), energy)));
    }

    /** Of the depths that have an energy and a regime, the one nearest to a given depth. */
    public OptionalDouble depth(double energy, Regime regime, double near) {
        return branches.stream()
                .filter(branch -> branch.regime() == regime)
                .flatMapToDouble(branch -> depthOn(branch, energy).stream())
                .reduce((a, b) -> Math.abs(a - near) <= Math.abs(b - near) ? a : b);
    }
}
