package org.cauce.hydraulics.internal.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.profile.Jump;
import org.cauce.hydraulics.internal.profile.MixedRegime;
import org.cauce.hydraulics.internal.profile.Regime;

/** The subcritical pass, with each supercritical part put in its place, and the jump that ends it. */
final class JoinedPath {
    private final Stepper stepper;
    private final List<StationFlow> slow;
    private final List<StationFlow> path = new ArrayList<>();
    private final List<Jump> jumps = new ArrayList<>();

    /** The first flow of the subcritical pass that has been neither taken nor replaced. */
    private int next;

    JoinedPath(Stepper stepper, List<StationFlow> slow, List<MixedRegime.Part<StationTrace>> parts) {
        this.stepper = stepper;
        this.slow = slow;
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i).regime() == Regime.SUPERCRITICAL) {
                add(
                        parts.get(i),
                        i + 1 < parts.size() ? Optional.of(parts.get(i + 1).trace()) : Optional.empty());
            }
        }
        path.addAll(slow.subList(next, slow.size()));
    }

    List<StationFlow> flows() {
        return List.copyOf(path);
    }

    List<Jump> jumps() {
        return List.copyOf(jumps);
    }

    private void add(MixedRegime.Part<StationTrace> part, Optional<StationTrace> after) {
        double end = after.isEmpty() ? Double.POSITIVE_INFINITY : part.to();
        List<StationFlow> fast = part.trace().flows().stream()
                .filter(flow -> flow.kind() == StationFlow.Kind.SUPERCRITICAL && flow.x() < end)
                .toList();
        int resumed = next;
        while (resumed < slow.size() && slow.get(resumed).x() < end) {
            resumed++;
        }
        int held = withHeadFor(fast, resumed);
        if (held > 0) {
            replace(fast.subList(0, held), part.from(), resumed);
        }
        if (held > 0 && held == fast.size()) {
            after.filter(run -> !run.isAssumed()).ifPresent(run -> addJump(part.trace(), run, end));
        }
    }

    /**
     * How many of the supercritical flows hold. Among several controls they can run on with less head than the water
     * downstream needs, and that water then backs up over them.
     */
    private int withHeadFor(List<StationFlow> fast, int resumed) {
        int held = fast.size();
        while (held > 0
                && resumed < slow.size()
                && fast.get(held - 1).head() < slow.get(resumed).head()) {
            held--;
        }
        return held;
    }

    /** The control that the fast flow leaves from stays, and so does any listed station that it does not reach. */
    private void replace(List<StationFlow> fast, double from, int resumed) {
        while (slow.get(next).x() < fast.get(0).x() && slow.get(next).x() <= from) {
            path.add(slow.get(next++));
        }
        path.addAll(fast);
        double reached = fast.get(fast.size() - 1).x();
        while (next < resumed
                && (slow.get(next).x() <= reached || !slow.get(next).station().isListed())) {
            next++;
        }
    }

    /** In a prism both sides of the jump join the path, since the water may be deepest just past it. */
    private void addJump(StationTrace fast, StationTrace tail, double toe) {
        double chainage = path.get(path.size() - 1).station().chainageOf(toe);
        Jump jump = new Jump(
                chainage,
                chainage,
                fast.at(toe, StationFlow::depth),
                tail.at(toe, StationFlow::depth),
                fast.at(toe, flow -> flow.froude().orElse(1)),
                fast.at(toe, StationFlow::head) - tail.at(toe, StationFlow::head));
        StationFlow from = path.get(path.size() - 1);
        StationFlow to = tail.after(toe);
        if (from.station().sharesSectionWith(to.station()) && toe < to.x()) {
            Station place = between(from, to, toe);
            // The traces are straight between their flows, so one step of Newton's method mends the toe.
            double excess = stepper.step(from, place, from.discharge()).momentum()
                    - stepper.step(to, place, from.discharge()).momentum();
            double gradient = (tail.at(from.x(), StationFlow::momentum) - from.momentum()) / (toe - from.x());
            double mended = toe - excess / gradient;
            if (mended > from.x() && mended < to.x()) {
                place = between(from, to, mended);
            }
            StationFlow before = stepper.step(from, place, from.discharge());
            StationFlow after = stepper.step(to, place, from.discharge());
            if (before.kind() == StationFlow.Kind.SUPERCRITICAL
                    && !after.isAssumed()
                    && before.head() >= after.head()) {
                path.addAll(List.of(before, after));
                jump = new Jump(
                        place.chainage(),
                        place.chainage(),
                        before.depth(),
                        after.depth(),
                        before.froude().orElse(1),
                        before.head() - after.head());
            }
        }
        jumps.add(jump);
    }

    private static Station between(StationFlow from, StationFlow to, double x) {
        return from.station().towards(to.station(), (x - from.x()) / (to.x() - from.x()), Station.Origin.INTERMEDIATE);
    }
}
