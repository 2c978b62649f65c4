package org.cauce.hydraulics.internal.volumes;

import java.util.function.DoubleUnaryOperator;

/** A discharge that enters at the head of a canal. */
final class Intake extends Edge {
    final DoubleUnaryOperator inflow;

    Intake(Node head, DoubleUnaryOperator inflow) {
        super(head.outside(), head);
        this.inflow = inflow;
    }

    @Override
    void begin(Stride stride) {
        flow = inflow.applyAsDouble(stride.middle());
        set(flow, 0, 0);
    }

    @Override
    void linearise(Stride stride) {
        // It does not depend on the level.
    }
}
