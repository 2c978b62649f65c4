package org.cauce.internal.normal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.cauce.hydraulics.RoughnessMethod;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.UniformFlow;

/** Uniform flow by one method. The depths are every normal depth, rising, or the one that was given; there may be none. */
record Solution(UniformFlow flow, List<Double> depths, double discharge, double slope) {

    static Solution of(Section section, RoughnessMethod method, NormalFlowInputs inputs) {
        UniformFlow flow = new UniformFlow(section, method);
        if (inputs.depth() == null
                || (inputs.solveFor() == NormalFlowInputs.Unknown.WIDTH && method != inputs.method())) {
            double discharge = requireNonNull(inputs.discharge());
            double slope = requireNonNull(inputs.slope());
            return new Solution(flow, flow.depths(discharge, slope), discharge, slope);
        }
        double depth = inputs.depth();
        double discharge =
                inputs.discharge() == null ? flow.discharge(depth, requireNonNull(inputs.slope())) : inputs.discharge();
        return new Solution(
                flow,
                List.of(depth),
                discharge,
                inputs.slope() == null ? flow.slope(depth, discharge) : inputs.slope());
    }

    RoughnessMethod method() {
        return flow.method();
    }

    /** The lowest depth. */
    double depth() {
        return depths.get(0);
    }

    /** Something of the lowest depth, if there is one. */
    OptionalDouble atLowest(DoubleUnaryOperator value) {
        return depths.stream().limit(1).mapToDouble(value::applyAsDouble).findFirst();
    }
}
