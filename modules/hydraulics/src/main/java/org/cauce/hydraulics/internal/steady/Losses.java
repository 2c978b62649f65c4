package org.cauce.hydraulics.internal.steady;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.cauce.hydraulics.internal.canal.Link;
import org.cauce.hydraulics.internal.profile.Jump;

/**
 * The head that is lost between two stations.
 *
 * @param other in a jump, a structure, or the fall from a control
 */
public record Losses(double friction, double local, double other) {
    public static final Losses NONE = new Losses(0, 0, 0);

    public Losses plus(Losses more) {
        return new Losses(friction + more.friction, local + more.local, other + more.other);
    }

    /** Those from each listed station of a path to the next. */
    static List<Losses> along(List<StationFlow> path, List<Jump> jumps, Friction friction, List<Link> links) {
        List<Losses> steps = new ArrayList<>();
        Deque<Jump> ahead = new ArrayDeque<>(jumps);
        ahead.removeIf(jump -> StationTrace.along(path, StationFlow::chainage, jump.toe(), StationFlow::discharge) < 0);
        Losses sum = NONE;
        for (int i = 1; i < path.size(); i++) {
            StationFlow from = path.get(i - 1);
            StationFlow to = path.get(i);
            boolean slows =
                    from.discharge() > 0 && from.kind() == StationFlow.Kind.SUPERCRITICAL && to.kind() != from.kind();
            if (slows && !ahead.isEmpty() && ahead.element().toe() <= to.chainage()) {
                sum = sum.plus(overJump(from, to, ahead.remove()));
            } else if (links.get(Math.min(links.size() - 1, steps.size())) instanceof Link.Crossing
                    || from.discharge() <= 0
                    || to.discharge() <= 0) {
                boolean flows = from.discharge() < 0 && from.station().blendsInto(to.station());
                double fall = from.isDry() || to.isDry() ? 0 : from.head() - to.head();
                sum = sum.plus(flows ? new Losses(fall, 0, 0) : new Losses(0, 0, fall));
            } else {
                sum = sum.plus(overStep(from, to, friction, slows));
            }
            if (to.station().isListed()) {
                steps.add(sum);
                sum = NONE;
            }
        }
        return steps;
    }

    /** The mean of a fast and a slow friction slope means nothing, so friction is what the jump leaves of the fall. */
    private static Losses overJump(StationFlow from, StationFlow to, Jump jump) {
        double fall = from.head() - to.head();
        double inJump = Math.min(fall, Math.max(0, jump.headLoss()));
        return new Losses(fall - inJump, 0, inJump);
    }

    /** Supercritical flow that dies within the step does not have its friction all the way. */
    private static Losses overStep(StationFlow from, StationFlow to, Friction friction, boolean dies) {
        double fall = from.head() - to.head();
        double byFriction = friction.loss(from, to);
        double local = Friction.localLoss(from, to);
        boolean integrated = from.station().sharesSectionWith(to.station())
                && !dies
                && (!from.isAssumed() || to.kind() == StationFlow.Kind.SUPERCRITICAL);
        if (integrated) {
            return new Losses(Math.max(0, fall - local), local, 0);
        }
        double share = dies || from.kind() == StationFlow.Kind.STEP ? Math.min(1, fall / (byFriction + local)) : 1;
        return new Losses(share * byFriction, share * local, fall - share * (byFriction + local));
    }
}
