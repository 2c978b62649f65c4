package org.cauce.internal.radial;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cauce.hydraulics.internal.gate.GateBank;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;

/** A tailwater that was typed as a depth lies far under the sill, and would pass for free flow. */
final class LowTailwater {
    private LowTailwater() {}

    /** Warns where the fall below the sill is greater than the depth over it. */
    static void warn(Report.Builder report, Site site, List<GateBank.Flow> operations, List<Measured> measured) {
        Stream.concat(
                        operations.stream(),
                        measured.stream()
                                .map(point -> point.asMeasured(site.bank().law())))
                .filter(flow -> flow.outcome().isAnswer() && flow.discharge() > 0)
                .filter(flow -> -flow.tailwaterDepth() > flow.upstreamDepth())
                .map(GateBank.Flow::tailwaterDepth)
                .findFirst()
                .or(() -> operations.isEmpty() ? ofRatings(site) : Optional.empty())
                .ifPresent(depth -> report.warn(
                        Warning.Severity.GRAVE,
                        "tailwaterUnderSill",
                        Quantity.DEPTH.of(site.inputs().sill() + depth),
                        Quantity.DEPTH.of(site.inputs().sill())));
    }

    /** With only rating curves to compute, the gate's own height stands for the depth over the sill. */
    private static Optional<Double> ofRatings(Site site) {
        return Optional.of(site.bank().tailwater().applyAsDouble(1))
                .filter(depth -> site.inputs().tailwater().type() == RadialGateInputs.Source.LEVEL
                        && -depth > site.bank().gate().greatestOpening());
    }
}
