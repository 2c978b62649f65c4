package org.cauce.hydraulics.internal.gate;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * A law for radial gates, with what is known of its accuracy. A gate study gives one, and other studies use it.
 *
 * @param gate the shape that it was set up for
 * @param width of all those gates together
 * @param published whether its parameters are a published set, untouched by any measurement
 * @param measured the flows to which it was calibrated, or compared; there may be none
 */
public record GateRule(RadialLaw law, RadialGate gate, double width, boolean published, List<GateBank.Flow> measured) {
    /** The share by which a law may differ from energy and momentum. */
    public static final double TOLERANCE = 0.15;

    /** A flow may lie this share beyond the measurements. */
    private static final double MARGIN = 0.1;

    public GateRule {
        measured = List.copyOf(measured);
    }

    /** The same rule for gates of another size, which is taken as a model of these by the heights of the pins. */
    public GateRule at(RadialGate other, double otherWidth) {
        double scale = other.pinHeight() / gate.pinHeight();
        return new GateRule(
                law.widened(otherWidth / width),
                other,
                otherWidth,
                published,
                measured.stream()
                        .map(flow -> new GateBank.Flow(
                                new GateBank.Setting(
                                        List.of(), 1, scale * flow.setting().widest()),
                                scale * flow.upstreamDepth(),
                                Math.pow(scale, 1.5) * otherWidth / width * flow.discharge(),
                                scale * flow.tailwaterDepth(),
                                flow.outcome()))
                        .toList());
    }

    /** Whether the measurements span a flow's state, opening, depth and fall. With none, there is no range to leave. */
    public boolean covers(GateBank.Flow flow) {
        return measured.isEmpty()
                || flow.discharge() == 0
                || (measured.stream().anyMatch(point -> point.outcome() == flow.outcome())
                        && spans(flow, point -> point.setting().widest())
                        && spans(flow, GateBank.Flow::upstreamDepth)
                        && spans(flow, point -> point.upstreamDepth() - point.tailwaterDepth()));
    }

    /**
     * What energy and momentum give between a flow's two levels, if the flow is too far from that to be believed. Less than
     * that is possible, so only a published set is doubted for it.
     */
    public OptionalDouble contradiction(GateBank bank, GateBank.Flow flow, double channelWidth) {
        double ideal = bank.with(RadialLaw.EnergyMomentum.ideal(channelWidth))
                .passed(flow.setting(), flow.upstreamDepth(), flow.tailwaterDepth());
        boolean beyond =
                flow.discharge() > (1 + TOLERANCE) * ideal || (published && flow.discharge() < (1 - TOLERANCE) * ideal);
        return beyond && ideal > 0 ? OptionalDouble.of(ideal) : OptionalDouble.empty();
    }

    private boolean spans(GateBank.Flow flow, ToDoubleFunction<GateBank.Flow> size) {
        DoubleSummaryStatistics range = measured.stream().mapToDouble(size).summaryStatistics();
        return size.applyAsDouble(flow) >= (1 - MARGIN) * range.getMin()
                && size.applyAsDouble(flow) <= (1 + MARGIN) * range.getMax();
    }
}
