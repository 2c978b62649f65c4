package org.cauce.internal.tables;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the cross-sections among points that nothing but their places tells apart. */
final class Transects {
    /** The search takes time as the square of this. */
    static final int MOST_POINTS = 20_000;

    private record Branch(int from, int to, double length) {}

    private Transects() {}

    /** By nearness, in whatever order they were shot; or else, for sections that are wider than they are apart, by that order. */
    static Optional<List<Transect>> among(List<Transect.Fix> fixes) {
        return Optional.of(byNearness(fixes))
                .filter(Transects::areSections)
                .or(() -> Optional.of(byOrder(fixes)).filter(Transects::areSections));
    }

    /** In their order along the canal, from one end or the other. */
    static List<Transect> chained(List<Transect> transects) {
        List<Transect.Fix> axes = transects.stream().map(Transect::axis).toList();
        List<Branch> tree = shortestTree(axes);
        double[] fromAny = distances(tree, 0);
        int end = IntStream.range(0, axes.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> fromAny[i]))
                .orElseThrow();
        double[] fromEnd = distances(tree, end);
        return IntStream.range(0, axes.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> fromEnd[i]))
                .map(transects::get)
                .toList();
    }

    /** A few points may belong to none, such as bench marks. */
    private static boolean areSections(List<Transect> found) {
        int all = found.stream().mapToInt(transect -> transect.fixes.size()).sum();
        return found.stream()
                        .filter(Transect::holdsWater)
                        .mapToInt(transect -> transect.fixes.size())
                        .sum()
                >= 0.75 * all;
    }

    /** Cuts the longest branch of the shortest tree through the points, until every piece is straight. */
    private static List<Transect> byNearness(List<Transect.Fix> fixes) {
        record Cluster(List<Integer> members, List<Cluster> parts) {}
        Cluster[] clusters = IntStream.range(0, fixes.size())
                .mapToObj(i -> new Cluster(List.of(i), List.of()))
                .toArray(Cluster[]::new);
        for (Branch branch : shortestTree(fixes).stream()
                .sorted(Comparator.comparingDouble(Branch::length))
                .toList()) {
            List<Cluster> parts = List.of(clusters[branch.from()], clusters[branch.to()]);
            Cluster joined = new Cluster(
                    parts.stream().flatMap(part -> part.members().stream()).toList(), parts);
            joined.members().forEach(member -> clusters[member] = joined);
        }
        List<Transect> found = new ArrayList<>();
        for (Deque<Cluster> open = new ArrayDeque<>(List.of(clusters[0])); !open.isEmpty(); ) {
            Cluster cluster = open.pop();
            Transect transect = new Transect(
                    cluster.members().stream().sorted().map(fixes::get).toList());
            if (transect.fixes.size() < 3 || transect.isStraight()) {
                found.add(transect);
            } else {
                open.addAll(cluster.parts());
            }
        }
        return found;
    }

    /** A section ends where the next point leaves its line. */
    private static List<Transect> byOrder(List<Transect.Fix> fixes) {
        List<Transect> found = new ArrayList<>();
        int start = 0;
        for (int i = 2; i < fixes.size(); i++) {
            Transect open = new Transect(fixes.subList(start, i));
            double ahead = fixes.get(i).distance(fixes.get(i - 1));
            if (i - start >= 2
                    && Math.abs(open.off(fixes.get(i))) > Math.max(1, Math.min(0.3 * ahead, 0.1 * open.width()))) {
                found.add(open);
                start = i;
            }
        }
        found.add(new Transect(fixes.subList(start, fixes.size())));
        return found;
    }

    /** Prim's method. Each branch starts at a point that an earlier one has reached. */
    private static List<Branch> shortestTree(List<Transect.Fix> fixes) {
        double[] nearest = new double[fixes.size()];
        int[] from = new int[fixes.size()];
        boolean[] reached = new boolean[fixes.size()];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        List<Branch> tree = new ArrayList<>();
        for (int last = 0; tree.size() < fixes.size() - 1; ) {
            reached[last] = true;
            int next = -1;
            for (int i = 0; i < fixes.size(); i++) {
                double east = fixes.get(i).east() - fixes.get(last).east();
                double north = fixes.get(i).north() - fixes.get(last).north();
                if (!reached[i] && east * east + north * north < nearest[i]) {
                    nearest[i] = east * east + north * north;
                    from[i] = last;
                }
                next = !reached[i] && (next < 0 || nearest[i] < nearest[next]) ? i : next;
            }
            tree.add(new Branch(from[next], next, Math.sqrt(nearest[next])));
            last = next;
        }
        return tree;
    }

    /** Along a tree, from one of its points to each. */
    private static double[] distances(List<Branch> tree, int origin) {
        double[] distances = new double[tree.size() + 1];
        Arrays.fill(distances, -1);
        distances[origin] = 0;
        for (int i = tree.size() - 1; i >= 0; i--) {
            Branch branch = tree.get(i);
            distances[branch.from()] =
                    distances[branch.to()] >= 0 ? distances[branch.to()] + branch.length() : distances[branch.from()];
        }
        for (Branch branch : tree) {
            distances[branch.to()] =
                    distances[branch.to()] < 0 ? distances[branch.from()] + branch.length() : distances[branch.to()];
        }
        return distances;
    }
}
