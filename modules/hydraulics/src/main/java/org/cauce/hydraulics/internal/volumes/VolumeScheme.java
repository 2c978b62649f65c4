package org.cauce.hydraulics.internal.volumes;

import java.util.stream.Stream;

/** One step: a few passes, each of which makes every discharge linear in the levels, and then solves continuity. */
final class VolumeScheme {
    private static final int PASSES = 3;

    /** In metres: a first pass that moves no level by more needs no other; nor does a second, with ten times this. */
    private static final double SETTLED = 2e-5;

    /** In metres: the last pass should move no level by more. */
    private static final double LAST_MOVE = 0.005;

    /** A depth should change in one step by no more than this share, and this many metres. */
    private static final double CHANGE_SHARE = 0.05;

    private static final double CHANGE = 0.02;

    /** A step is calm if it changes no depth by this share of what is allowed, and its last pass moves none by so many metres. */
    private static final double CALM_SHARE = 0.01;

    private static final double CALM_MOVE = 1e-4;

    private final Mesh mesh;
    private final Node[] nodes;
    private final Cell[] cells;
    private final Edge[] links;
    private final Continuity continuity;
    private int passes;
    private double unrest;
    private double crossing = Double.POSITIVE_INFINITY;
    private Node worst;

    VolumeScheme(Mesh mesh) {
        this.mesh = mesh;
        nodes = mesh.nodes.toArray(Node[]::new);
        cells = mesh.cells.toArray(Cell[]::new);
        links = mesh.links.toArray(Edge[]::new);
        continuity = new Continuity(
                nodes, Stream.concat(mesh.cells.stream(), mesh.links.stream()).toArray(Edge[]::new));
        worst = nodes[0];
    }

    int passes() {
        return passes;
    }

    /** Of the last try: under 1 if it was calm. */
    double unrest() {
        return unrest;
    }

    /** The node that strained the last try most. */
    Node worst() {
        return worst;
    }

    double seepage() {
        return continuity.seepage();
    }

    /** Tries a step, and returns how far it strains the scheme: over 1 it is too long, and infinite if it has no solution. */
    double attempt(Stride stride) {
        for (Cell cell : cells) {
            cell.begin(stride);
        }
        for (Edge link : links) {
            link.begin(stride);
        }
        double moved = 0;
        for (passes = 1; ; passes++) {
            if (!pass(stride)) {
                return Double.POSITIVE_INFINITY;
            }
            moved = finishPass();
            if (passes == PASSES || moved < (passes == 1 ? SETTLED : 10 * SETTLED)) {
                break;
            }
        }
        double strain = moved / LAST_MOVE;
        unrest = passes == PASSES ? moved / CALM_MOVE : 0;
        for (Node node : nodes) {
            double height = node.table.height;
            double change = Math.abs(
                    node.table.closed
                            ? Math.min(height, node.depth) - Math.min(height, node.oldDepth)
                            : node.depth - node.oldDepth);
            // A short node holds little of the water, and may change faster.
            double allowed = (CHANGE_SHARE * node.oldDepth + CHANGE * scale(node))
                    * Math.max(1, Math.min(4, mesh.spacing / (2 * node.length)));
            unrest = change > unrest * CALM_SHARE * allowed ? change / (CALM_SHARE * allowed) : unrest;
            if (change > strain * allowed) {
                strain = change / allowed;
                worst = node;
            }
        }
        return strain;
    }

    void accept(Stride stride) {
        readCrossing();
        for (Node node : nodes) {
            node.volume = node.nextVolume;
            node.keep();
        }
        for (Cell cell : cells) {
            cell.accept(stride);
        }
        for (Edge link : links) {
            link.accept(stride);
        }
    }

    void reject() {
        for (Node node : nodes) {
            node.set(node.oldDepth);
            node.gain = node.oldGain;
        }
        for (Cell cell : cells) {
            cell.faceArea = (cell.left.wet.area + cell.right.wet.area) / 2;
        }
    }

    /** The time in which the fastest water crosses a usual cell. */
    double crossing() {
        return crossing;
    }

    /** Short cells, and those whose depth barely changes, are nearly steady, and count for less. */
    private void readCrossing() {
        double fastest = 0;
        for (Cell cell : cells) {
            double speed = Math.abs(cell.velocity);
            if (speed > fastest) {
                double change =
                        Math.abs(cell.right.depth - cell.right.oldDepth) / (0.005 * cell.right.depth + Node.DRY);
                fastest = Math.max(
                        fastest, speed * (cell.length < 0.3 * mesh.spacing ? 0.3 : Math.max(0.3, Math.min(1, change))));
            }
        }
        crossing = mesh.spacing / fastest;
    }

    private boolean pass(Stride stride) {
        for (Mesh.Tail tail : mesh.tails) {
            tail.set(stride);
        }
        for (Edge link : links) {
            link.linearise(stride);
        }
        for (Cell cell : cells) {
            if (cell.next != null) {
                Advection.between(cell, cell.next, stride);
            }
        }
        for (Cell cell : cells) {
            cell.linearise(stride);
        }
        return continuity.solve(stride.length(), passes == PASSES);
    }

    /** Returns how far the pass moved a level. */
    private double finishPass() {
        for (Cell cell : cells) {
            cell.solved();
        }
        for (Edge link : links) {
            link.solved();
        }
        double most = 0;
        for (Node node : nodes) {
            double depth = node.depth + node.rise > 0 ? node.depth + node.rise : 0;
            double moved = Math.abs(depth - node.depth);
            if (moved > most * scale(node)) {
                boolean pressed = node.table.closed && depth > node.table.height;
                moved /= pressed ? 10 : scale(node);
                worst = moved > most ? node : worst;
                most = Math.max(most, moved);
            }
            node.depth = depth;
        }
        return most;
    }

    /** Limits in metres are for a canal, and shrink for a laboratory flume. */
    private static double scale(Node node) {
        return node.table.height < 1 ? node.table.height : 1;
    }
}
