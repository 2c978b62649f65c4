package org.cauce.hydraulics.internal;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.cauce.hydraulics.RoughnessMethod;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.SectionState;

/** Friction in a section by Colebrook and White's whole law, where {@link Section} takes sand roughness as fully rough. */
public record ViscousFlow(Section section, RoughnessMethod method, double viscosity) {
    /** Of water at 20 °C, in m²/s. */
    public static final double WATER = 1e-6;

    /** Another method's conveyance is corrected in the same proportion as the divided one. */
    public double discharge(double depth, double slope) {
        SectionState state = section.at(depth);
        double viscous = state.subsections().stream()
                .mapToDouble(wet -> wet.conveyance(slope, viscosity))
                .sum();
        return method.conveyance(section, depth) * viscous / state.conveyance() * Math.sqrt(slope);
    }

    public double slope(double depth, double discharge) {
        double rough = Math.pow(discharge / method.conveyance(section, depth), 2);
        return Roots.above(slope -> discharge(depth, slope) - discharge, rough);
    }

    /** The first depth over the fully rough one that carries a discharge; absent if a conduit fills before that. */
    public OptionalDouble depth(double discharge, double slope, double roughDepth) {
        DoubleUnaryOperator excess = depth -> discharge(depth, slope) - discharge;
        double top = section.closed() ? Math.nextDown(section.height()) : 1e3 * roughDepth;
        for (double low = roughDepth; low < top; low *= 1.01) {
            double high = Math.min(top, 1.01 * low);
            if (excess.applyAsDouble(high) >= 0) {
                return OptionalDouble.of(Roots.between(excess, low, high));
            }
        }
        return OptionalDouble.empty();
    }
}
