package org.cauce.hydraulics.internal.volumes;

import java.util.Arrays;
import java.util.function.Predicate;

/** Finds the levels at which every node holds the water that its edges bring, by Newton's method (Casulli 2009). */
final class Continuity {
    private static final int MOST_ITERATIONS = 40;

    /** In metres. What a level lacks stays in the node's volume, and is made up in the next step. */
    private static final double TOLERANCE = 1e-5;

    /** The same, in a pass that another will follow. */
    private static final double ROUGH = 1e-3;

    /** In metres: the width that keeps the matrix regular where the water is under the bed. */
    private static final double CRACK = 1e-7;

    private final Node[] nodes;
    private final Edge[] edges;
    private final Elimination matrix;

    /** Of each edge, in its left node's row; or -1 if it leads outside. */
    private final int[] entries;

    /** Each node's seepage is lost + lostRate·δ. */
    private final double[] lost;

    private final double[] lostRate;
    private final double[] entering;
    private double tolerance;

    Continuity(Node[] nodes, Edge[] edges) {
        this.nodes = nodes;
        this.edges = edges;
        Predicate<Edge> inside = edge -> edge.left.index != Node.OUTSIDE && edge.right.index != Node.OUTSIDE;
        matrix = new Elimination(
                nodes.length,
                Arrays.stream(edges)
                        .filter(inside)
                        .map(edge -> new int[] {edge.left.index, edge.right.index})
                        .toList());
        entries = Arrays.stream(edges)
                .mapToInt(edge -> inside.test(edge) ? matrix.entry(edge.left.index, edge.right.index) : -1)
                .toArray();
        lost = new double[nodes.length];
        lostRate = new double[nodes.length];
        entering = new double[nodes.length];
    }

    /** Of the whole network, by the last pass. */
    double seepage() {
        double sum = 0;
        for (int i = 0; i < nodes.length; i++) {
            sum += lost[i];
        }
        return sum;
    }

    /** Sets each node's rise, geometry, next volume and gain, and says whether it converged. */
    boolean solve(double step, boolean last) {
        tolerance = last ? TOLERANCE : ROUGH;
        for (int i = 0; i < nodes.length; i++) {
            Node node = nodes[i];
            node.rise = 0;
            if (node.leak > 0) {
                // Seepage fades over the last millimetre, and can take no more than there is.
                double whole = node.leak * Math.max(node.wet.perimeter, node.wet.width);
                lost[i] = whole * Math.min(1, node.depth / 1e-3);
                lostRate[i] =
                        node.depth < 1e-3 || 2 * step * whole > node.volume ? whole / Math.max(1e-3, node.depth) : 0;
            }
        }
        boolean converged = false;
        for (int iteration = 0; iteration <= MOST_ITERATIONS; iteration++) {
            converged = balance(step) && iteration > 0;
            if (converged || iteration == MOST_ITERATIONS) {
                break;
            }
            assemble(step);
            matrix.solve();
            move();
        }
        for (int i = 0; i < nodes.length; i++) {
            lost[i] += lostRate[i] * nodes[i].rise;
            nodes[i].gain = entering[i];
            nodes[i].nextVolume = nodes[i].volume + step * (entering[i] - lost[i]);
        }
        return converged;
    }

    private boolean balance(double step) {
        Arrays.fill(entering, 0);
        for (Edge edge : edges) {
            double discharge = edge.discharge();
            if (edge.left.index != Node.OUTSIDE) {
                entering[edge.left.index] -= discharge;
            }
            if (edge.right.index != Node.OUTSIDE) {
                entering[edge.right.index] += discharge;
            }
        }
        boolean holds = true;
        for (int i = 0; i < nodes.length; i++) {
            Node node = nodes[i];
            // A node that ran dry may owe a little water, which it cannot find until more comes.
            double excess = (node.volume > 0 ? node.volume : 0)
                    + step * (entering[i] - lost[i] - lostRate[i] * node.rise)
                    - node.length * node.wet.storage;
            matrix.side[i] = excess;
            holds &= Math.abs(excess)
                    <= node.length
                            * (node.depth + node.rise > 10 * tolerance ? tolerance : TOLERANCE)
                            * (node.wet.width > 1e-3 ? node.wet.width : 1e-3);
        }
        return holds;
    }

    private void assemble(double step) {
        double[] diagonal = matrix.diagonal;
        for (int i = 0; i < nodes.length; i++) {
            Node node = nodes[i];
            diagonal[i] = node.length * (node.depth + node.rise >= 0 ? node.wet.width : CRACK) + step * lostRate[i];
        }
        Arrays.fill(matrix.entries, 0);
        for (int e = 0; e < edges.length; e++) {
            Edge edge = edges[e];
            if (edge.left.index != Node.OUTSIDE) {
                diagonal[edge.left.index] += step * edge.byLeft;
            }
            if (edge.right.index != Node.OUTSIDE) {
                diagonal[edge.right.index] += step * edge.byRight;
            }
            if (entries[e] >= 0) {
                matrix.entries[entries[e]] -= step * edge.byRight;
                matrix.entries[entries[e] ^ 1] -= step * edge.byLeft;
            }
        }
    }

    private void move() {
        for (int i = 0; i < nodes.length; i++) {
            Node node = nodes[i];
            double from = node.depth + node.rise;
            double to = from + matrix.side[i];
            double turn = node.table.height / 2;
            // A conduit's storage bends both ways, and Newton's method would leap over its widest part for ever.
            if (node.table.closed && (from - turn) * (to - turn) < -1e-12) {
                to = turn;
            } else if (from <= 0 && to > node.table.height) {
                to = turn;
            }
            node.rise = to - node.depth;
            if (from > 0 || to > 0) {
                node.table.read(Math.max(0, to), node.wet);
            }
        }
    }
}
