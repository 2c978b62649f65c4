package org.cauce.hydraulics.structure;

import java.util.OptionalDouble;
import org.cauce.hydraulics.SectionState;

/**
 * Energy from the pool to the jet, and momentum from the jet to the tailwater (Henry 1950; Henderson 1966). Under a cover at
 * level ys the jet takes k·Q² of head, and S(tailwater) − S(ys) = c·Q², where S is the static moment of the section
 * downstream, k = (1/Aj² − α/A1²)/2g and c = (1/Aj − β/A3)/g.
 *
 * @param contraction the jet's depth over the opening
 */
public record MomentumGate(double width, double sill, double contraction) implements GateLaw {
    /**
     * Just as the jet is uncovered, more flow would need less head. There Q² is made to grow with the head, this many times
     * as fast as in free flow, until it is free.
     */
    private static final double CHANGEOVER = 20;

    @Override
    public Passage underLip(Conditions conditions) {
        double gravity = conditions.gravity();
        double area = contraction * conditions.opening() * width;
        double jet = sill + contraction * conditions.opening();
        double jetHead = 1 / (2 * gravity * area * area);
        double k = Math.max(0.05 * jetHead, jetHead - conditions.upstream().velocityHead(1, gravity));
        double free = (conditions.upstream().level() - jet) / k;
        Pool tail = conditions.downstream();
        double c = tail.state()
                .map(state -> (1 / area - state.beta() / state.area()) / gravity)
                .orElse(0.0);
        double drowned = tail.level() <= jet
                ? free
                : c <= 0 ? conditions.fall() / k : squared(conditions, Math.max(jet, tail.bed() + 1e-9), k, c);
        return drowned < free
                ? new Passage(Math.sqrt(drowned), FlowState.DROWNED)
                : new Passage(Math.sqrt(free), FlowState.FREE, OptionalDouble.of(Math.sqrt(free) / area));
    }

    /** Q², by Newton's method down from the tailwater. The head that a cover needs is concave in it, so no root is passed. */
    private static double squared(Conditions conditions, double leastCover, double k, double c) {
        Pool tail = conditions.downstream();
        double thrust = tail.state().orElseThrow().staticMoment();
        Pool cover = tail;
        double high = tail.level();
        double low = leastCover;
        for (int i = 0; i < 100 && high - low > 1e-13; i++) {
            SectionState state = cover.state().orElseThrow();
            double slope = k * state.area() / c - 1;
            double squared = (thrust - state.staticMoment()) / c;
            double spare = conditions.upstream().level() - cover.level() - k * squared;
            if (slope > 0 && spare < 1e-14 * (1 + tail.depth())) {
                return squared + spare / k;
            }
            // With no root, this closes in on the cover that needs the most head.
            low = slope > 0 ? low : cover.level();
            high = slope > 0 ? cover.level() : high;
            double next = slope > 0 ? high - spare / slope : low;
            cover = tail.at(next > low ? next : i == 0 || (slope > 0 && low == leastCover) ? low : (low + high) / 2);
        }
        double squared = (thrust - tail.at(high).state().orElseThrow().staticMoment()) / c;
        return squared + CHANGEOVER * Math.max(0, conditions.upstream().level() - high - k * squared) / k;
    }
}
