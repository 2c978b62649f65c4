package org.cauce.hydraulics;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.cauce.hydraulics.internal.unsteady.BoxCanal;
import org.cauce.hydraulics.internal.unsteady.Settings;
import org.cauce.hydraulics.internal.unsteady.Simulation;

/** Short ways to lay out an unsteady canal and run it. */
final class TestCanals {
    static final double G = TestSections.G;

    /** An n whose friction is lost in rounding. */
    static final double SMOOTH = 1e-7;

    private TestCanals() {}

    static Section rectangle(double width, double n) {
        return Sections.of(TestSections.trapezoid(width, 0, 5, n));
    }

    /** Manning's formula in a rectangle. */
    static double conveyance(double width, double depth, double n) {
        return width * depth * Math.pow(width * depth / (width + 2 * depth), 2.0 / 3) / n;
    }

    static BoxCanal.Reach reach(Section section, double length, double slope) {
        return new BoxCanal.Reach(section, length, slope, 0, 0, 0, 0);
    }

    static BoxCanal canal(
            BoxCanal.Reach reach, DoubleUnaryOperator inflow, BoxCanal.Outlet outlet, BoxCanal.Offtake... offtakes) {
        return new BoxCanal(List.of(reach), List.of(offtakes), List.of(), inflow, outlet, G);
    }

    static BoxCanal.Outlet depth(double depth) {
        return new BoxCanal.Outlet.Depth(time -> depth);
    }

    /** Straight from one value to another between two times, and level outside them. */
    static DoubleUnaryOperator ramp(double start, double from, double end, double to) {
        return time -> from + (to - from) * Math.max(0, Math.min(1, (time - start) / (end - start)));
    }

    /** With θ = 0.6, and a sample at every step. */
    static Simulation run(BoxCanal canal, double spacing, double step, double duration, double... places) {
        return run(canal, new Settings(spacing, step, duration, 0.6, 0.5, step, List.of()), places);
    }

    static Simulation run(BoxCanal canal, Settings settings, double... places) {
        return new Simulation(canal, settings, Arrays.stream(places).boxed().toList(), done -> {});
    }
}
