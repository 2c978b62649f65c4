package org.cauce.hydraulics.internal.steady;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cauce.hydraulics.internal.Roots;
import org.cauce.hydraulics.internal.canal.Link;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.canal.StructureSite;
import org.cauce.hydraulics.internal.profile.Jump;
import org.cauce.hydraulics.internal.profile.MixedRegime;
import org.cauce.hydraulics.internal.profile.Regime;
import org.cauce.hydraulics.structure.StructureLaw;

/**
 * Puts supercritical flow into one canal's subcritical pass, from the head down. Each length that fast water can run along is
 * joined on its own, and hands what leaves it to the next: a jet from a free gate, or water that is still fast.
 */
final class MixedProfile {
    private final List<StationFlow> path = new ArrayList<>();
    private final List<Jump> jumps = new ArrayList<>();
    private final Set<String> struck = new HashSet<>();
    private final DoubleFunction<OptionalDouble> inletDepth;
    private final Map<String, StationFlow> tailwaters = new HashMap<>();
    private final boolean subcritical;
    private boolean inletHolds;

    /** @param subcritical whether to leave the subcritical pass as it is */
    MixedProfile(DoubleFunction<OptionalDouble> inletDepth, boolean subcritical) {
        this.subcritical = subcritical;
        this.inletDepth = inletDepth;
    }

    List<StationFlow> path() {
        return path;
    }

    List<Jump> jumps() {
        return jumps;
    }

    boolean inletHolds() {
        return inletHolds;
    }

    /** Whether supercritical flow runs into a structure, with no room for its jump. */
    boolean strikes(StructureSite site) {
        return struck.contains(site.id());
    }

    /** The subcritical flow that a structure discharges against, whether or not a jet sweeps it away. */
    StationFlow tailwaterOf(StructureSite site) {
        return requireNonNull(tailwaters.get(site.id()));
    }

    void add(Segment segment, List<StationFlow> slow, Stepper stepper) {
        Map<Integer, Link.Crossing> structures = new HashMap<>();
        for (int i = 0; i < segment.links().size(); i++) {
            if (segment.links().get(i) instanceof Link.Crossing crossing) {
                structures.put(segment.stations().get(i).stretch().number(), crossing);
            }
        }
        // A gate that limits the discharge ends its segment, and the next starts at the same station.
        int start = 0;
        Optional<StationFlow> again =
                path.isEmpty() || !last().station().equals(slow.get(0).station())
                        ? Optional.empty()
                        : Optional.of(path.remove(path.size() - 1));
        for (int end = 1; end <= slow.size(); end++) {
            if (end < slow.size()
                    && carriesOn(slow.get(end - 1), slow.get(end))
                    && between(slow.get(end - 1), slow.get(end), structures).isEmpty()) {
                continue;
            }
            List<StationFlow> piece = slow.subList(start, end);
            Optional<Link.Crossing> before =
                    start == 0 ? Optional.empty() : between(slow.get(start - 1), slow.get(start), structures);
            Optional<StationFlow> inflow = start == 0 && again.isPresent()
                    ? again.filter(flow -> flow.kind() == StationFlow.Kind.SUPERCRITICAL)
                    : entering(piece.get(0), before, stepper);
            before.ifPresent(crossing -> tailwaters.put(crossing.site().id(), piece.get(0)));
            join(piece, inflow, stepper);
            if (end < slow.size()) {
                between(slow.get(end - 1), slow.get(end), structures)
                        .ifPresent(crossing -> meet(crossing, piece.get(piece.size() - 1)));
            }
            start = end;
        }
    }

    /** A segment that was marched as its mirror. No fast water passes between it and its neighbours. */
    void addReversed(Segment segment, Segment mirror, List<StationFlow> slow, Stepper stepper) {
        MixedProfile own = new MixedProfile(discharge -> OptionalDouble.empty(), subcritical);
        own.add(mirror, slow, stepper);
        Map<Double, Station> stations =
                segment.stations().stream().collect(Collectors.toMap(station -> -station.x(), station -> station));
        UnaryOperator<StationFlow> back = flow -> new StationFlow(
                flow.station().isListed()
                        ? requireNonNull(stations.get(flow.x()))
                        : flow.station().mirrored(flow.station()),
                0 - flow.discharge(),
                flow.state(),
                flow.kind());
        if (!path.isEmpty() && last().station().equals(segment.stations().get(0))) {
            path.remove(path.size() - 1);
        }
        IntStream.iterate(own.path.size() - 1, i -> i >= 0, i -> i - 1)
                .mapToObj(own.path::get)
                .map(back)
                .forEach(path::add);
        own.jumps.stream()
                .sorted(Comparator.comparingDouble(jump -> -jump.toe()))
                .forEach(jump -> jumps.add(new Jump(
                        -jump.toe(),
                        -jump.heel(),
                        jump.depthBefore(),
                        jump.depthAfter(),
                        jump.froude(),
                        jump.headLoss())));
        own.tailwaters.forEach((site, flow) -> tailwaters.put(site, back.apply(flow)));
        struck.addAll(own.struck);
    }

    private static boolean carriesOn(StationFlow from, StationFlow to) {
        return from.discharge() > 0 && to.discharge() > 0 && !isDrawnDown(from, to);
    }

    /** A turnout that takes most of the water draws it down to critical depth. What is left is not thrown on as a jet. */
    private static boolean isDrawnDown(StationFlow from, StationFlow to) {
        return from.kind() == StationFlow.Kind.CRITICAL
                && !to.isAssumed()
                && to.discharge() < from.discharge()
                && !from.station().blendsInto(to.station());
    }

    private static Optional<Link.Crossing> between(
            StationFlow from, StationFlow to, Map<Integer, Link.Crossing> structures) {
        int stretch = from.station().stretch().number();
        return stretch == to.station().stretch().number()
                ? Optional.empty()
                : Optional.ofNullable(structures.get(stretch));
    }

    /** The supercritical flow that could enter a length, at its first station. */
    private Optional<StationFlow> entering(StationFlow first, Optional<Link.Crossing> structure, Stepper stepper) {
        double discharge = first.discharge();
        if (discharge <= 0) {
            return Optional.empty();
        }
        if (path.isEmpty()) {
            return inletDepth.apply(discharge).stream()
                    .filter(depth -> first.curve().regime(depth) == Regime.SUPERCRITICAL)
                    .mapToObj(
                            depth -> StationFlow.of(first.station(), discharge, depth, StationFlow.Kind.SUPERCRITICAL))
                    .findFirst();
        }
        StationFlow before = last();
        OptionalDouble jet = structure
                .map(crossing -> StructureFlow.passage(crossing, before, first).jetSpeed())
                .orElse(OptionalDouble.empty());
        if (jet.isPresent() && before.kind() != StationFlow.Kind.SUPERCRITICAL) {
            return jet(before, first, jet.getAsDouble());
        }
        boolean passes = before.kind() == StationFlow.Kind.SUPERCRITICAL
                || (before.kind() == StationFlow.Kind.CRITICAL && !isDrawnDown(before, first));
        return !passes
                        || before.discharge() <= 0
                        || before.x() >= first.x()
                        || structure
                                .filter(crossing -> crossing.site().law().length() > 0)
                                .isPresent()
                ? Optional.empty()
                : Optional.of(stepper.step(before, first.station(), discharge))
                        .filter(flow -> flow.kind() == StationFlow.Kind.SUPERCRITICAL);
    }

    /** It keeps its speed as it spreads over the bed, and gains that of any fall. */
    private static Optional<StationFlow> jet(StationFlow pool, StationFlow tail, double speed) {
        Station station = tail.station();
        double spread = Roots.rising(
                depth -> depth == 0 ? -1 : station.section().at(depth).area() * speed / tail.discharge() - 1,
                tail.depth());
        double head = Math.min(pool.head(), pool.station().bed() + spread + speed * speed / (2 * tail.gravity()));
        return head <= station.bed()
                ? Optional.empty()
                : tail.curve().depth(head - station.bed(), Regime.SUPERCRITICAL, spread).stream()
                        .mapToObj(depth ->
                                StationFlow.of(station, tail.discharge(), depth, StationFlow.Kind.SUPERCRITICAL))
                        .findFirst();
    }

    private void join(List<StationFlow> slow, Optional<StationFlow> inflow, Stepper stepper) {
        boolean arrivesFast = !path.isEmpty() && last().kind() == StationFlow.Kind.SUPERCRITICAL;
        int first = path.size();
        if (subcritical
                || slow.get(0).discharge() <= 0
                || (inflow.isEmpty() && slow.stream().noneMatch(StationFlow::isAssumed))) {
            path.addAll(slow);
        } else {
            List<StationFlow> targets = IntStream.range(0, slow.size())
                    .filter(i -> slow.get(i).station().isListed() || i == slow.size() - 1)
                    .mapToObj(slow::get)
                    .toList();
            JoinedPath joined = new JoinedPath(
                    stepper,
                    slow,
                    new MixedRegime<>(
                                    inflow.map(flow -> supercritical(flow, targets, stepper)),
                                    traces(slow),
                                    trace -> Optional.of(supercritical(trace.last(), targets, stepper)),
                                    slow.get(slow.size() - 1).x())
                            .parts());
            path.addAll(joined.flows());
            jumps.addAll(joined.jumps());
        }
        inletHolds |= first == 0 && inflow.filter(path.get(0)::equals).isPresent();
        if (arrivesFast && path.get(first).discharge() > 0 && path.get(first).kind() == StationFlow.Kind.SUBCRITICAL) {
            addJump(path.get(first - 1), path.get(first));
        }
    }

    /** Fast water passes a structure that would not hold even slow water back. At any other it jumps to the pool. */
    private void meet(Link.Crossing crossing, StationFlow pool) {
        StationFlow fast = last();
        if (fast.kind() != StationFlow.Kind.SUPERCRITICAL) {
            return;
        }
        StructureLaw law = crossing.site().law();
        boolean clear = law.greatestOpening().isPresent()
                && crossing.site().setting().targetDepth().isEmpty()
                && !crossing.site().limitsDischarge()
                && Math.min(
                                crossing.site().setting().greatestOpening(),
                                law.greatestOpening().getAsDouble())
                        > pool.depth() - law.sill();
        if (!clear || pool.kind() != StationFlow.Kind.CRITICAL) {
            struck.add(crossing.site().id());
        }
        if (pool.kind() != StationFlow.Kind.CRITICAL) {
            path.set(path.size() - 1, fast.at(fast.station().as(Station.Origin.INTERMEDIATE)));
            path.add(pool);
            addJump(fast, pool);
        }
    }

    private void addJump(StationFlow fast, StationFlow slow) {
        jumps.add(new Jump(
                fast.chainage(),
                fast.chainage(),
                fast.depth(),
                slow.depth(),
                fast.froude().orElse(1),
                fast.head() - slow.head()));
        jumps.sort(Comparator.comparingDouble(Jump::toe));
    }

    /** The subcritical flow of each control. */
    private static List<StationTrace> traces(List<StationFlow> slow) {
        List<StationTrace> traces = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < slow.size(); i++) {
            boolean critical = slow.get(i).kind() == StationFlow.Kind.CRITICAL;
            if (critical || i == slow.size() - 1) {
                boolean assumed = critical && start == i;
                traces.add(new StationTrace(
                        slow.subList(assumed ? i : Math.max(0, start - 1), i + 1), assumed, flow -> List.of()));
                start = i + 1;
            }
        }
        return traces;
    }

    /** It has the discharges that the subcritical pass found. */
    private static StationTrace supercritical(StationFlow start, List<StationFlow> targets, Stepper stepper) {
        return new StationTrace(List.of(start), false, known -> {
            int found = Collections.binarySearch(targets, known, Comparator.comparingDouble(StationFlow::x));
            int index = found >= 0 ? found + 1 : -found - 1;
            if (index == targets.size()) {
                return List.of();
            }
            StationFlow next = targets.get(index);
            return known.station().blendsInto(next.station())
                    ? stepper.across(
                            known,
                            next.station(),
                            new Leak(0, (known.discharge() - next.discharge()) / (next.x() - known.x())))
                    : List.of(stepper.step(known, next.station(), next.discharge()));
        });
    }

    private StationFlow last() {
        return path.get(path.size() - 1);
    }
}
