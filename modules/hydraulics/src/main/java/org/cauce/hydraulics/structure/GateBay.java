package org.cauce.hydraulics.structure;

import org.cauce.hydraulics.internal.Roots;
import org.cauce.hydraulics.internal.Transitions;
import org.cauce.hydraulics.internal.gate.Bay;

/** Joins a gate's law to that of its bay, with no step. */
record GateBay(GateLaw gate, Conditions conditions) {
    /**
     * Once the water touches the lip, the gate's own law passes less than the bay did. The discharge then grows by this
     * share for each opening's height that the water rises, until that law catches up.
     */
    private static final double TOUCHING = 0.1;
    /** The least fall, in velocity heads of the bay: a law must have none at equal levels. */
    private static final double LEAST_LOSS = 0.02;

    private static final double ENTRANCE = 0.5;

    Passage passage() {
        double depth = conditions.upstream().level() - gate.sill();
        double opening = conditions.opening();
        if (depth <= opening) {
            return new Passage(limit(conditions, Double.POSITIVE_INFINITY), FlowState.CLEAR);
        }
        Passage under = gate.underLip(conditions);
        double discharge = under.discharge();
        double lip = gate.sill() + opening;
        if (conditions.downstream().level() < lip && conditions.upstream().bed() < lip) {
            Conditions touching =
                    conditions.between(lip, conditions.downstream().level());
            double growth = 1 + TOUCHING * (depth / opening - 1);
            if (discharge / growth < most(touching) && lack(touching, discharge / growth) < 0) {
                discharge = growth * limit(touching, Double.POSITIVE_INFINITY);
            }
        }
        return under.with(limit(conditions, discharge));
    }

    /** As much of a discharge as the bay passes. */
    private double limit(Conditions levels, double wanted) {
        double most = Math.min(wanted, most(levels));
        return most <= 0 || lack(levels, most) <= 0
                ? most
                : Roots.between(trial -> lack(levels, trial), 1e-12 * most, most);
    }

    private double most(Conditions levels) {
        double depth = levels.upstream().level() - gate.sill();
        return Math.min(
                gate.width() * depth * Math.sqrt(levels.gravity() * depth),
                levels.upstream().criticalDischarge(levels.gravity()));
    }

    /** The head that a discharge needs, less what there is. */
    private double lack(Conditions levels, double discharge) {
        double gravity = levels.gravity();
        // Water turns sharply into a turnout, and the field or the ditch past it gives no velocity head back.
        boolean turnsIn = levels.upstream().section().isEmpty();
        Pool tail = levels.downstream().carrying(discharge, gravity);
        Bay bay = new Bay(
                Math.min(gate.width(), Math.max(spread(levels.upstream()), spread(tail))),
                turnsIn ? ENTRANCE : Transitions.CONTRACTION,
                levels.downstream().section().isEmpty() ? 1 : Transitions.EXPANSION,
                gravity);
        double inside = bay.depth(discharge, tail.level() - gate.sill(), tail.velocityHead(discharge, gravity));
        double approach = levels.upstream().velocityHead(discharge, gravity);
        double depth = levels.upstream().level() - gate.sill();
        double speed = discharge / (gate.width() * depth);
        // Just over critical depth the bay's loss falls faster than its energy rises, and a tailwater must never help.
        double needed = Math.max(
                bay.energyUpstream(discharge, inside, approach),
                bay.energyUpstream(discharge, bay.criticalDepth(discharge), approach));
        return Math.max(needed - depth - approach, LEAST_LOSS * speed * speed / (2 * gravity) - levels.fall());
    }

    /** The width of bay in which a pool's water would keep its speed. It has no room to slow down in a wider one. */
    private double spread(Pool pool) {
        double depth = pool.level() - gate.sill();
        return depth <= 0 ? Double.POSITIVE_INFINITY : pool.meanWidth() * pool.depth() / depth;
    }
}
