package org.cauce.hydraulics.internal.steady;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.internal.canal.Link;
import org.cauce.hydraulics.internal.canal.Outlet;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.canal.StructureSite;

/**
 * The unknowns of a network and what they must meet. Each segment has a draft, and its head must meet its source. Each node
 * has a total head, with continuity, and the level that its branches see. Unknown i goes with equation i, and both are
 * scaled by their canal's usual discharge and depth.
 */
final class NetworkEquations {
    /**
     * A branch starts at its canal's level, as is usual where velocity heads are small. It may not gain more total head by
     * that than this share of its depth.
     */
    private static final double MOST_GAIN = 0.01;
    /** A node that nothing feeds has no level of its own. This leak, which stops once water passes, drains it to under its beds. */
    private static final double DRAIN = 2e-6;

    /** A discharge at the tail of a segment, which the inflow must leave there; or with no segment, the inflow itself. */
    record Aim(int tail, double discharge) {}

    private final Topology topology;
    private final Stepper stepper;
    private final int segments;
    private final double[] unknowns;
    /** The lowest bed at each node. */
    private final double[] floors;

    private final SegmentFlow[] flows;
    /** Each segment as it is marched: mirrored while its water leaves by its head. */
    private final Segment[] marched;
    /** The segments whose tails let water in. Most never need to, and are far simpler without. */
    private final BitSet twoWay = new BitSet();

    private FastFlowSites fast = FastFlowSites.NONE;
    private Aim aim = new Aim(Segment.NONE, 0);

    NetworkEquations(Topology topology, Stepper stepper) {
        this.topology = topology;
        this.stepper = stepper;
        this.segments = topology.segments().size();
        this.unknowns = new double[segments + 2 * topology.nodes().size()];
        this.flows = new SegmentFlow[segments];
        this.floors = topology.nodes().stream()
                .mapToDouble(node -> Stream.concat(
                                node.arriving().stream()
                                        .map(index ->
                                                topology.segments().get(index).tailStation()),
                                node.leaving().stream()
                                        .map(index -> topology.segments()
                                                .get(index)
                                                .stations()
                                                .get(0)))
                        .mapToDouble(Station::bed)
                        .min()
                        .orElseThrow())
                .toArray();
        this.marched = topology.segments().toArray(Segment[]::new);
    }

    Topology topology() {
        return topology;
    }

    int size() {
        return unknowns.length;
    }

    /** To be changed in place. The flows follow once they are marched again. */
    double[] unknowns() {
        return unknowns;
    }

    SegmentFlow[] flows() {
        return flows;
    }

    int headOf(int node) {
        return segments + 2 * node;
    }

    int levelOf(int node) {
        return headOf(node) + 1;
    }

    void know(FastFlowSites sites) {
        fast = sites;
    }

    Aim aim() {
        return aim;
    }

    void aim(Aim other) {
        aim = other;
    }

    /** The segment whose equation an unknown is scaled by. */
    Segment ownerOf(int unknown) {
        return topology.segments()
                .get(
                        unknown < segments
                                ? unknown
                                : topology.nodes().get((unknown - segments) / 2).upstream());
    }

    double scaleOf(int unknown) {
        return unknown < segments
                ? ownerOf(unknown).dischargeScale()
                : ownerOf(unknown).depthScale();
    }

    /** The unknown that a segment's tail takes from its node; or none. */
    int tailUnknown(Segment segment) {
        return segment.tail() == Segment.NONE
                ? Segment.NONE
                : segment.last() ? levelOf(segment.tail()) : headOf(segment.tail());
    }

    void march(int index) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        flows[index] = march(marched[index], index, stepper);
    }

    Segment marched(int index) {
        return marched[index];
    }

    boolean isMirrored(int index) {
        return !marched[index].equals(topology.segments().get(index));
    }

    /** Turns a segment round if its water runs backwards all through it, and says whether it did. */
    boolean reorient(int index) {
        Segment own = topology.segments().get(index);
        SegmentFlow flow = flows[index];
        double least = 1e-7 * own.dischargeScale();
        if (flow.head().discharge() > -least
                || flow.tail().discharge() > least
                || index == aim.tail()
                || !own.isReversible()) {
            return false;
        }
        marched[index] = isMirrored(index) ? own : own.mirrored();
        unknowns[index] = -flow.head().discharge();
        march(index);
        return true;
    }

    /** Lets water into each segment whose tail is holding some back, and says whether there was one. */
    boolean release() {
        int before = twoWay.cardinality();
        for (int index = 0; index < segments; index++) {
            Segment segment = marched[index];
            double level = segment.tail() != Segment.NONE
                    ? unknowns[tailUnknown(segment)]
                    : segment.outlet() instanceof Outlet.Level fixed ? fixed.level() : Double.NEGATIVE_INFINITY;
            if (!twoWay.get(index)
                    && unknowns[index] < -1e-9 * segment.dischargeScale()
                    && level > segment.tailStation().bed() + 1e-4
                    && segment.regulator().filter(StructureSite::isShut).isEmpty()) {
                twoWay.set(index);
                unknowns[index] = Math.max(unknowns[index], -0.05 * segment.dischargeScale());
                march(index);
            }
        }
        return twoWay.cardinality() > before;
    }

    /** Makes every segment point downstream again. */
    void reset(boolean allTwoWay) {
        twoWay.set(0, segments, allTwoWay);
        Arrays.setAll(marched, topology.segments()::get);
    }

    /** Towards the canal's tail, at a segment's head or at its tail. */
    private double discharge(int index, boolean atHead) {
        boolean mirrored = isMirrored(index);
        return (mirrored ? -1 : 1) * (atHead == mirrored ? flows[index].tail() : flows[index].head()).discharge();
    }

    /** A segment, or its twin with more stations, with the present unknowns. */
    SegmentFlow march(Segment segment, int index, Stepper with) {
        return UpstreamMarch.of(
                segment,
                unknowns[index],
                segment.tail() == Segment.NONE
                        ? 0
                        : isConfluence(segment)
                                ? aboveConfluence(segment, unknowns[index], with)
                                : unknowns[tailUnknown(segment)],
                !twoWay.get(index),
                with,
                fast);
    }

    private static boolean isConfluence(Segment segment) {
        return segment.last() && segment.outlet() instanceof Outlet.Confluence;
    }

    /** The level at a segment's tail. The node's head over its level tells the whole discharge past the junction. */
    private double aboveConfluence(Segment segment, double discharge, Stepper with) {
        double level = unknowns[levelOf(segment.tail())];
        Station tail = segment.tailStation();
        Segment next =
                topology.segments().get(topology.nodes().get(segment.tail()).upstream() + 1);
        Station past = next.stations().get(0);
        StationFlow still = StationFlow.still(past, level);
        if (discharge <= 0 || still.isDry()) {
            return level;
        }
        double whole = still.state().area()
                * Math.sqrt(2
                        * still.gravity()
                        * Math.max(0, unknowns[headOf(segment.tail())] - level)
                        / still.state().alpha());
        Station placed = new Station(
                tail.x() + ((Outlet.Confluence) segment.outlet()).length(),
                past.bed(),
                past.curves(),
                0,
                0,
                Station.Bend.NONE,
                Station.Origin.GIVEN);
        // What a turnout takes or adds at the junction itself has gone, or come, by the section below.
        double below = whole
                - next.canal().turnouts().stream()
                        .filter(site -> site.at() == past.chainage() && site.spread() == 0 && !site.dependsOnLevel())
                        .mapToDouble(site -> site.setting().discharge().orElse(0))
                        .sum();
        StationFlow known = below == whole || below <= 0
                ? StationFlow.of(placed, whole, still.state(), still.kind())
                : StationFlow.withHead(placed, below, unknowns[headOf(segment.tail())], still.depth());
        return with.step(known, tail, discharge).level();
    }

    void marchAll() {
        IntStream.range(0, segments).forEach(this::march);
    }

    double[] residuals() {
        return IntStream.range(0, unknowns.length).mapToDouble(this::residual).toArray();
    }

    /** Each rises with its own unknown. */
    double residual(int equation) {
        if (equation < segments) {
            return source(equation);
        }
        int node = (equation - segments) / 2;
        return equation == headOf(node) ? continuity(node) : (unknowns[equation] - seen(node)) / scaleOf(equation);
    }

    /** The level that a node's branches see. */
    double seen(int node) {
        int upstream = topology.nodes().get(node).upstream();
        Segment segment = topology.segments().get(upstream);
        OptionalDouble known = fast.level(segment.canal(), segment.tailStation());
        return known.isPresent()
                ? known.getAsDouble()
                : Withdrawal.seen(
                        segment.tailStation(),
                        unknowns[headOf(node)],
                        discharge(upstream, false),
                        discharge(upstream + 1, true));
    }

    private double source(int index) {
        Segment segment = marched[index];
        StationFlow head = flows[index].head();
        if (index == 0 && aim.tail() != Segment.NONE) {
            return (unknowns[aim.tail()] - aim.discharge()) / scaleOf(aim.tail());
        }
        if (segment.head() == Segment.NONE && isMirrored(index)) {
            return (head.level()
                            - flows[index].lack()
                            - ((Outlet.Level) segment.canal().outlet()).level())
                    / segment.depthScale();
        }
        if (segment.head() == Segment.NONE) { // With no inflow, the head stays just dry.
            return (head.discharge()
                                    - (index == 0
                                            ? aim.discharge()
                                            : segment.canal().inflow()))
                            / segment.dischargeScale()
                    - flows[index].lack() / segment.depthScale();
        }
        double excess = head.head() - unknowns[headOf(segment.head())];
        if (segment.first()) {
            excess = Math.max(head.level() - unknowns[levelOf(segment.head())], excess - MOST_GAIN * head.depth());
        }
        return (excess - flows[index].lack()) / segment.depthScale();
    }

    private double continuity(int index) {
        Topology.Node node = topology.nodes().get(index);
        Segment own = topology.segments().get(node.upstream());
        double leaving = node.link() instanceof Link.Draw draw
                ? Withdrawal.atNode(draw, own.tailStation(), unknowns[levelOf(index)], fast)
                : 0;
        double passing = 0;
        for (int segment : node.leaving()) {
            leaving += discharge(segment, true);
            passing += Math.abs(discharge(segment, true));
        }
        for (int segment : node.arriving()) {
            leaving -= discharge(segment, false);
            passing += Math.abs(discharge(segment, false));
        }
        double stillness = Math.max(0, 1 - passing / (1000 * DRAIN * own.dischargeScale()));
        return leaving / own.dischargeScale()
                + DRAIN * stillness * ((unknowns[headOf(index)] - floors[index]) / own.depthScale() + 1);
    }

    /** The segments whose flow an unknown changes. */
    List<Integer> segmentsMovedBy(int unknown) {
        return unknown < segments
                ? List.of(unknown)
                : topology.nodes()
                        .get((unknown - segments) / 2)
                        .segments()
                        .filter(index -> tailUnknown(marched[index]) == unknown
                                || (isConfluence(marched[index]) && headOf(marched[index].tail()) == unknown))
                        .distinct()
                        .toList();
    }

    /** The equations that an unknown enters. */
    int[] equationsMovedBy(int unknown) {
        Set<Integer> equations = new HashSet<>(List.of(0, unknown));
        if (unknown >= segments) {
            int node = (unknown - segments) / 2;
            topology.nodes().get(node).segments().forEach(equations::add);
            equations.addAll(List.of(headOf(node), levelOf(node)));
        }
        for (int index : segmentsMovedBy(unknown)) {
            Segment segment = topology.segments().get(index);
            equations.add(index);
            IntStream.of(segment.head(), segment.tail())
                    .filter(node -> node != Segment.NONE)
                    .forEach(node -> equations.addAll(List.of(headOf(node), levelOf(node))));
        }
        return equations.stream().mapToInt(equation -> equation).toArray();
    }
}
