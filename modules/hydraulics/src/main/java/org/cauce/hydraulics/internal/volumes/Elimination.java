package org.cauce.hydraulics.internal.volumes;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gauss's elimination for the levels of a network, planned once. The node with the fewest neighbours goes first, so a tree has
 * no fill. The matrix is an M-matrix, and needs no pivoting.
 */
final class Elimination {
    final double[] diagonal;

    /** The right side, and then the solution. */
    final double[] side;

    /** Entry e is that of a pair's first row and second column, and e ^ 1 its mirror. */
    final double[] entries;

    private final Map<Long, Integer> pairs = new HashMap<>();
    private final int[] order;

    /** For pivot k, from starts[k]: each neighbour that is left, and the entry in the pivot's row. */
    private final int[] starts;

    private final int[] neighbours;
    private final int[] rowEntries;

    /** The entries between those neighbours, in the order in which they are changed. */
    private final int[] fills;

    /** @param joined pairs of different nodes */
    Elimination(int size, List<int[]> joined) {
        diagonal = new double[size];
        side = new double[size];
        order = new int[size];
        starts = new int[size + 1];
        List<Set<Integer>> around =
                Stream.<Set<Integer>>generate(TreeSet::new).limit(size).toList();
        for (int[] pair : joined) {
            entry(pair[0], pair[1]);
            around.get(pair[0]).add(pair[1]);
            around.get(pair[1]).add(pair[0]);
        }
        TreeSet<Integer> waiting = new TreeSet<>(
                Comparator.<Integer>comparingInt(node -> around.get(node).size())
                        .thenComparingInt(node -> -node));
        IntStream.range(0, size).forEach(waiting::add);
        IntStream.Builder others = IntStream.builder();
        IntStream.Builder own = IntStream.builder();
        IntStream.Builder between = IntStream.builder();
        for (int k = 0; k < size; k++) {
            int pivot = requireNonNull(waiting.pollFirst());
            order[k] = pivot;
            starts[k + 1] = starts[k] + around.get(pivot).size();
            for (int row : around.get(pivot)) {
                others.add(row);
                own.add(entry(pivot, row));
                waiting.remove(row);
                around.get(row).remove(pivot);
                for (int column : around.get(pivot)) {
                    if (column != row) {
                        between.add(entry(row, column));
                        around.get(row).add(column);
                    }
                }
                waiting.add(row);
            }
        }
        neighbours = others.build().toArray();
        rowEntries = own.build().toArray();
        fills = between.build().toArray();
        entries = new double[2 * pairs.size()];
    }

    int entry(int row, int column) {
        long key = (long) Math.min(row, column) * diagonal.length + Math.max(row, column);
        pairs.putIfAbsent(key, 2 * pairs.size());
        return requireNonNull(pairs.get(key)) + (row < column ? 0 : 1);
    }

    /** It uses up the matrix. */
    void solve() {
        int fill = 0;
        for (int k = 0; k < order.length; k++) {
            int pivot = order[k];
            double inverse = 1 / diagonal[pivot];
            diagonal[pivot] = inverse;
            for (int i = starts[k]; i < starts[k + 1]; i++) {
                double factor = entries[rowEntries[i] ^ 1] * inverse;
                side[neighbours[i]] -= factor * side[pivot];
                diagonal[neighbours[i]] -= factor * entries[rowEntries[i]];
                for (int j = starts[k]; j < starts[k + 1]; j++) {
                    if (j != i) {
                        entries[fills[fill++]] -= factor * entries[rowEntries[j]];
                    }
                }
            }
        }
        for (int k = order.length - 1; k >= 0; k--) {
            double sum = side[order[k]];
            for (int i = starts[k]; i < starts[k + 1]; i++) {
                sum -= entries[rowEntries[i]] * side[neighbours[i]];
            }
            side[order[k]] = sum * diagonal[order[k]];
        }
    }
}
