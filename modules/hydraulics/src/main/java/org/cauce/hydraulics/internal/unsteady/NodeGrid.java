package org.cauce.hydraulics.internal.unsteady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Section;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a canal. Link i joins nodes i and i + 1, and is a cell or a junction. There is a node at each end of every
 * reach and offtake, and two at each junction. The bed at the outlet is at elevation 0.
 */
public final class NodeGrid {
    private static final int LEAST_CELLS = 2;
    private static final int LEAST_OFFTAKE_CELLS = 4;

    final double[] x;
    final double[] bed;
    final BoxCanal.Reach[] reach;
    final @Nullable BoxJunction[] junction;

    private record Node(
            double x,
            double bed,
            BoxCanal.Reach reach,
            @Nullable BoxJunction before) {}

    public NodeGrid(BoxCanal canal, double spacing) {
        List<Node> nodes = new ArrayList<>();
        double start = 0;
        double level = 0;
        for (BoxCanal.Reach part : canal.reaches()) {
            double end = snap(start + part.length());
            level -= nodes.isEmpty() ? 0 : part.drop();
            double[] marks = marks(canal, start, end);
            for (int i = 1; i < marks.length; i++) {
                double from = marks[i - 1];
                double to = marks[i];
                join(canal, nodes, new Node(from, level - part.slope() * (from - start), part, null));
                boolean offtake = canal.offtakes().stream()
                        .anyMatch(one -> one.at() < (from + to) / 2 && (from + to) / 2 < one.at() + one.length());
                int cells = Math.max(
                        offtake ? LEAST_OFFTAKE_CELLS : LEAST_CELLS, (int) Math.ceil((to - from) / spacing - 1e-9));
                for (int cell = 1; cell <= cells; cell++) {
                    double at = cell == cells ? to : from + (to - from) * cell / cells;
                    nodes.add(new Node(at, level - part.slope() * (at - start), part, null));
                }
            }
            level = nodes.get(nodes.size() - 1).bed();
            start = end;
        }
        double datum = level;
        x = nodes.stream().mapToDouble(Node::x).toArray();
        bed = nodes.stream().mapToDouble(node -> node.bed() - datum).toArray();
        reach = nodes.stream().map(Node::reach).toArray(BoxCanal.Reach[]::new);
        junction = new BoxJunction[x.length - 1];
        for (int i = 1; i < x.length; i++) {
            junction[i - 1] = nodes.get(i).before();
        }
    }

    public int size() {
        return x.length;
    }

    public double x(int node) {
        return x[node];
    }

    public double bed(int node) {
        return bed[node];
    }

    public Section section(int node) {
        return reach[node].section();
    }

    /** The first node at or past a place. */
    public int nodeAt(double at) {
        int found = Arrays.binarySearch(x, snap(at));
        int node = Math.min(x.length - 1, found >= 0 ? found : -found - 1);
        return node > 0 && x[node - 1] == x[node] ? node - 1 : node;
    }

    Places places(BoxCanal canal, Simulation.Origin origin) {
        Set<Integer> marked = canal.offtakes().stream()
                .flatMap(one -> Stream.of(nodeAt(one.at()), nodeAt(one.at() + one.length())))
                .collect(Collectors.toSet());
        return new Places(IntStream.range(0, size())
                .mapToObj(i -> new Places.Place(
                        origin.canal(),
                        origin.x() + x[i],
                        origin.bed() + bed[i],
                        section(i),
                        i == 0
                                || i == size() - 1
                                || marked.contains(i)
                                || junction[i] != null
                                || junction[i - 1] != null
                                || !reach[i].equals(reach[i + 1])))
                .toList());
    }

    private static void join(BoxCanal canal, List<Node> nodes, Node next) {
        if (nodes.isEmpty()) {
            nodes.add(next);
            return;
        }
        Node last = nodes.get(nodes.size() - 1);
        Optional<BoxCanal.Check> check = canal.checks().stream()
                .filter(one -> snap(one.at()) == next.x())
                .findFirst();
        double drop = last.bed() - next.bed();
        if (check.isPresent()
                || Math.abs(drop) > 1e-9
                || !last.reach().section().equals(next.reach().section())) {
            nodes.add(new Node(
                    next.x(),
                    next.bed(),
                    next.reach(),
                    new BoxJunction(last.reach().section(), next.reach(), drop, check, canal.gravity())));
        }
    }

    private static double[] marks(BoxCanal canal, double start, double end) {
        DoubleStream inside = DoubleStream.concat(
                canal.checks().stream().mapToDouble(BoxCanal.Check::at),
                canal.offtakes().stream().flatMapToDouble(one -> DoubleStream.of(one.at(), one.at() + one.length())));
        return DoubleStream.concat(
                        DoubleStream.of(start, end), inside.map(NodeGrid::snap).filter(at -> at > start && at < end))
                .sorted()
                .distinct()
                .toArray();
    }

    static double snap(double at) {
        return Math.rint(at * 1e8) / 1e8;
    }
}
