package org.cauce.hydraulics.internal.volumes;

import org.jspecify.annotations.Nullable;

/**
 * What two cells of a reach exchange at the node between them: momentum, and the viscosity that keeps a bore from ringing. The
 * viscosity acts on differences of discharge, so steady flow has none, however uneven its channel.
 */
final class Advection {
    private Advection() {}

    static void between(Cell before, Cell after, Stride stride) {
        Node node = before.right;
        double through = before.rightFlow();
        double weight = node.depth < Node.DRY ? 0 : Math.min(before.centred, after.centred);
        node.velocity =
                weight == 0 ? 0 : weight * through / (node.oldArea + before.theta * (node.wet.area - node.oldArea));
        if (weight < 1) {
            node.velocity += (1 - weight)
                    * (through > 0 ? upwind(before.previous, before, after) : upwind(after.next, after, before));
        }
        node.squeeze = after.flow - before.flow;
        node.viscosity = 0;
        if (node.squeeze < 0 && !before.isClosed() && !after.isClosed()) {
            double rate = node.squeeze / node.length;
            double smooth = smoothness(ratio(before.previous, before, rate), ratio(after, after.next, rate));
            if (smooth < 1) {
                double least = Math.min(node.wet.area, Math.min(before.faceArea, after.faceArea));
                node.viscosity = least > 0
                        ? (1 - smooth)
                                * speed(node, node.length, stride)
                                * least
                                / Math.max(before.faceArea, after.faceArea)
                        : 0;
            }
        }
    }

    /** The viscosity at the end of a reach, for a difference of discharge over a cell's length. */
    static double atEnd(Cell cell, Node node, double squeeze, Stride stride) {
        if (squeeze >= 0 || cell.isClosed() || node.depth < Node.DRY || cell.faceArea == 0) {
            return 0;
        }
        double rate = squeeze / cell.length;
        double inner = node.equals(cell.left) ? ratio(cell, cell.next, rate) : ratio(cell.previous, cell, rate);
        return (1 - smoothness(1, inner))
                * speed(node, cell.length, stride)
                * Math.min(1, node.wet.area / cell.faceArea);
    }

    private static double upwind(@Nullable Cell far, Cell near, Cell next) {
        Node start = next.equals(near.next) ? near.left : near.right;
        double behind = far == null
                ? (near.velocity - start.velocity) / near.length
                : (near.velocity - far.velocity) / (near.length + far.length);
        return near.velocity
                + near.length * Limiter.vanLeer(behind, (next.velocity - near.velocity) / (near.length + next.length));
    }

    private static double ratio(@Nullable Cell before, @Nullable Cell after, double rate) {
        return before == null || after == null ? 1 : (after.flow - before.flow) / (before.right.length * rate);
    }

    private static double smoothness(double one, double other) {
        return Math.max(0, Math.min(Math.min(1, (one + other) / 2), 2 * Math.min(one, other)));
    }

    private static double speed(Node node, double length, Stride stride) {
        return Math.min(node.wet.critical / node.wet.area, length / stride.length()) / 2;
    }
}
