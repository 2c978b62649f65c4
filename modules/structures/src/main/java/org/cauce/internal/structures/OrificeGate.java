package org.cauce.internal.structures;

import java.util.OptionalDouble;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.FlowState;
import org.cauce.hydraulics.structure.GateLaw;
import org.cauce.hydraulics.structure.Passage;

/** Q = C·b·a·√(2g·(h1 − max(h2, a/2))), with the opening a and the levels over the sill. */
record OrificeGate(double width, double sill, double coefficient) implements GateLaw {
    @Override
    public Passage underLip(Conditions conditions) {
        double centre = sill + conditions.opening() / 2;
        boolean free = conditions.downstream().level() <= centre;
        double speed = Math.sqrt(2
                * conditions.gravity()
                * (conditions.upstream().level()
                        - Math.max(centre, conditions.downstream().level())));
        return new Passage(
                coefficient * width * conditions.opening() * speed,
                free ? FlowState.FREE : FlowState.DROWNED,
                free ? OptionalDouble.of(speed) : OptionalDouble.empty());
    }
}
