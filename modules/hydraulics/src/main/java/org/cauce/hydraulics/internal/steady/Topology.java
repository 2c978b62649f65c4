package org.cauce.hydraulics.internal.steady;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.CanalLayout;
import org.cauce.hydraulics.internal.canal.Junction;
import org.cauce.hydraulics.internal.canal.Link;
import org.cauce.hydraulics.internal.canal.Network;

/** A network cut into segments. They are listed canal by canal, and from head to tail in each. */
record Topology(List<Segment> segments, List<Node> nodes) {
    /**
     * A place where a canal is cut.
     *
     * @param upstream the canal's own segment that ends there; the next one starts there
     * @param link what stands there
     * @param arriving every segment that ends there
     * @param leaving every segment that starts there
     */
    record Node(int upstream, Link link, List<Integer> arriving, List<Integer> leaving) {
        Stream<Integer> segments() {
            return Stream.concat(arriving.stream(), leaving.stream());
        }
    }

    /** @param fine whether every turnout is a node, and not only those that may feed the canal */
    static Topology of(Network network, boolean fine) {
        List<CanalLayout> layouts = network.layouts();
        Map<Junction, Integer> meetings = new HashMap<>();
        int count = 0;
        for (CanalLayout layout : layouts) {
            for (Link link : layout.links()) {
                if (link instanceof Link.Meeting meeting) {
                    meetings.put(new Junction(layout.canal().id(), meeting.at()), count);
                }
                count += cuts(link, fine) ? 1 : 0;
            }
        }
        Topology topology = new Topology(new ArrayList<>(), new ArrayList<>());
        layouts.forEach(layout -> topology.cut(layout, meetings, fine));
        for (int i = 0; i < topology.segments.size(); i++) {
            Segment segment = topology.segments.get(i);
            if (segment.head() != Segment.NONE) {
                topology.nodes.get(segment.head()).leaving().add(i);
            }
            if (segment.tail() != Segment.NONE) {
                topology.nodes.get(segment.tail()).arriving().add(i);
            }
        }
        return topology;
    }

    /** What all its turnouts ask for. */
    double demand() {
        return Stream.concat(
                        segments.stream().flatMap(segment -> segment.links().stream()),
                        nodes.stream().map(Node::link))
                .mapToDouble(link -> link instanceof Link.Draw draw
                        ? draw.demand()
                        : link instanceof Link.Channel channel ? channel.demand() : 0)
                .sum();
    }

    /** Each after all those that it feeds, loops apart. */
    List<Integer> fromTheTails() {
        List<Integer> order = new ArrayList<>();
        Deque<Integer> waiting = new ArrayDeque<>();
        IntStream.range(0, segments.size())
                .filter(i -> segments.get(i).head() == Segment.NONE)
                .forEach(waiting::push);
        while (!waiting.isEmpty()) {
            Segment segment = segments.get(waiting.element());
            order.add(waiting.pop());
            if (!segment.last()) {
                nodes.get(segment.tail()).leaving().forEach(waiting::push);
            }
        }
        Collections.reverse(order);
        return order;
    }

    private static boolean cuts(Link link, boolean fine) {
        return link instanceof Link.Meeting
                || (link instanceof Link.Draw draw && (fine || draw.site().mayFeed()))
                || (link instanceof Link.Crossing crossing && crossing.site().limitsDischarge());
    }

    private void cut(CanalLayout layout, Map<Junction, Integer> meetings, boolean fine) {
        Canal canal = layout.canal();
        Section section = canal.first().section();
        double depth = section.bankFullDepth() / 2;
        // About what a mild canal carries when half full.
        double discharge =
                section.at(depth).area() * Math.sqrt(canal.first().curves().gravity() * depth) / 4;
        int head = canal.from().map(meetings::get).orElse(Segment.NONE);
        int start = 0;
        for (int i = 0; i <= layout.links().size(); i++) {
            boolean last = i == layout.links().size();
            if (last || cuts(layout.links().get(i), fine)) {
                int end = last || !(layout.links().get(i) instanceof Link.Crossing) ? i : i + 1;
                int tail = last ? canal.to().map(meetings::get).orElse(Segment.NONE) : nodes.size();
                if (!last) {
                    nodes.add(new Node(segments.size(), layout.links().get(i), new ArrayList<>(), new ArrayList<>()));
                }
                segments.add(new Segment(
                        canal,
                        layout.stations().subList(start, end + 1),
                        layout.links().subList(start, end),
                        head,
                        tail,
                        start == 0,
                        last,
                        canal.outlet(),
                        discharge,
                        depth));
                head = tail;
                start = i + 1;
            }
        }
    }
}
