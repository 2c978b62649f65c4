package org.cauce.hydraulics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Linear equations with few terms in each, by Gauss's elimination with partial pivoting. Hipparchus factors only dense
 * matrices, whose cost grows with the cube of a network's size.
 */
public final class SparseSystem {
    private final List<Map<Integer, Double>> rows;

    public SparseSystem(int size) {
        rows = Stream.<Map<Integer, Double>>generate(HashMap::new).limit(size).toList();
    }

    public void add(int row, int column, double value) {
        if (value != 0) {
            rows.get(row).merge(column, value, Double::sum);
        }
    }

    public SparseSystem copy() {
        SparseSystem copy = new SparseSystem(rows.size());
        IntStream.range(0, rows.size()).forEach(row -> copy.rows.get(row).putAll(rows.get(row)));
        return copy;
    }

    /** Uses the system up. The columns are eliminated in the given order. Absent if it is singular. */
    public Optional<double[]> solve(double[] rightSide, int[] order) {
        double[] right = rightSide.clone();
        List<List<Integer>> holders = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(rows.size())
                .toList();
        IntStream.range(0, rows.size())
                .forEach(row -> rows.get(row)
                        .keySet()
                        .forEach(column -> holders.get(column).add(row)));
        int[] pivots = new int[order.length];
        boolean[] used = new boolean[order.length];
        for (int column : order) {
            int pivot = -1;
            for (int row : holders.get(column)) {
                pivot = !used[row] && Math.abs(entry(row, column)) > (pivot < 0 ? 0 : Math.abs(entry(pivot, column)))
                        ? row
                        : pivot;
            }
            if (pivot < 0) {
                return Optional.empty();
            }
            used[pivot] = true;
            pivots[column] = pivot;
            for (int row : holders.get(column)) {
                if (!used[row]) {
                    right[row] -= eliminate(row, pivot, column, holders) * right[pivot];
                }
            }
        }
        double[] solution = new double[order.length];
        for (int i = order.length - 1; i >= 0; i--) {
            int row = pivots[order[i]];
            double rest = right[row];
            for (Map.Entry<Integer, Double> term : rows.get(row).entrySet()) {
                rest -= term.getValue() * solution[term.getKey()];
            }
            solution[order[i]] = rest / entry(row, order[i]);
        }
        return Optional.of(solution).filter(values -> Arrays.stream(values).allMatch(Double::isFinite));
    }

    /** Returns the multiple of the pivot's row that was taken from the row. */
    private double eliminate(int row, int pivot, int column, List<List<Integer>> holders) {
        double factor = entry(row, column) / entry(pivot, column);
        Map<Integer, Double> changed = rows.get(row);
        rows.get(pivot).forEach((other, value) -> {
            if (!changed.containsKey(other)) {
                holders.get(other).add(row);
            }
            changed.merge(other, -factor * value, Double::sum);
        });
        changed.remove(column);
        return factor;
    }

    private double entry(int row, int column) {
        return rows.get(row).getOrDefault(column, 0.0);
    }
}
