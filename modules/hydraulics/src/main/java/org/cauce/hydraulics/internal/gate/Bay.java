package org.cauce.hydraulics.internal.gate;

import java.util.function.DoubleUnaryOperator;
import org.cauce.hydraulics.internal.Roots;

/**
 * The rectangular passage that gates leave when they are lifted clear. It chokes the flow if that has less than its
 * critical energy, and otherwise loses a share of each change of velocity head.
 */
public record Bay(double width, double contraction, double expansion, double gravity) {
    public double criticalDepth(double discharge) {
        return Math.cbrt(discharge * discharge / (width * width * gravity));
    }

    /** The depth in it for a positive discharge, from the depth over its sill and the velocity head downstream. */
    public double depth(double discharge, double tailwater, double tailVelocityHead) {
        DoubleUnaryOperator excess = depth -> {
            double own = velocityHead(discharge, depth);
            return depth + own - loss(own, tailVelocityHead) - tailwater - tailVelocityHead;
        };
        double critical = criticalDepth(discharge);
        return excess.applyAsDouble(critical) >= 0 ? critical : Roots.above(excess, critical);
    }

    /** The specific energy upstream that a depth in it needs, given the velocity head there. */
    public double energyUpstream(double discharge, double depth, double approachVelocityHead) {
        double own = velocityHead(discharge, depth);
        return depth + own + loss(approachVelocityHead, own);
    }

    /** The depth upstream of it in a rectangular channel at least as wide, which has a tailwater depth past it. */
    public double upstreamDepth(double discharge, double tailwater, double channelWidth) {
        Bay channel = new Bay(channelWidth, contraction, expansion, gravity);
        double critical = channel.criticalDepth(discharge);
        double inside = tailwater > critical
                ? depth(discharge, tailwater, channel.velocityHead(discharge, tailwater))
                : criticalDepth(discharge);
        DoubleUnaryOperator excess = depth -> {
            double own = channel.velocityHead(discharge, depth);
            return depth + own - energyUpstream(discharge, inside, own);
        };
        return excess.applyAsDouble(inside) >= 0 ? inside : Roots.above(excess, inside);
    }

    private double loss(double velocityHeadBefore, double velocityHeadAfter) {
        double growth = velocityHeadAfter - velocityHeadBefore;
        return growth > 0 ? contraction * growth : -expansion * growth;
    }

    private double velocityHead(double discharge, double depth) {
        return Math.pow(discharge / (width * depth), 2) / (2 * gravity);
    }
}
