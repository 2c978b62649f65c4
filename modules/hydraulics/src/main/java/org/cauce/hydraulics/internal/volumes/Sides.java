package org.cauce.hydraulics.internal.volumes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;

/** The turnouts and the other canals that meet a canal at one node, and the water that they see there. */
final class Sides {
    private final List<Edge> edges = new ArrayList<>(1);
    private final Node node;

    /** How far the level rises for the water that leaves or enters, before any change of section. */
    private double recovery;

    /** The head lost between a control and the sides that draw the canal down to it, which see no more than is left. */
    private double sag;

    /** How far that head is under the level. */
    private double under;

    Sides(Node node) {
        this.node = node;
    }

    void add(Edge edge) {
        edges.add(edge);
    }

    boolean isEmpty() {
        return edges.isEmpty();
    }

    double sag() {
        return sag;
    }

    /** That of the side where the whole discharge flows, which is the lower. */
    double seenLevel() {
        return node.level() + Math.min(-under, recovery);
    }

    /** The mean of the two sides, for what lies along the bank. */
    double meanDepth() {
        return node.depth + recovery / 2;
    }

    /**
     * Finds the level past them, where the canal has the same head and another discharge. Returns the velocity head there.
     *
     * @param arriving the velocity head before them
     */
    double pass(double arriving, double discharge, double gravity) {
        double size = Math.abs(discharge);
        if (node.depth < Node.DRY) {
            recovery = 0;
            return 0;
        }
        double rise = arriving - node.velocityHead(size, gravity);
        double froude = size / node.wet.critical;
        if (froude < 0.4 || rise >= 0) {
            rise /= 1 - Math.min(0.5, froude * froude);
        } else {
            double least = Math.min(0, node.table.criticalDepth(size) - node.depth);
            for (int i = 0; i < 12 && rise > least; i++) {
                double speed = size / node.table.area(node.depth + rise);
                rise = arriving - node.wet.alpha * speed * speed / (2 * gravity);
            }
            rise = Math.max(least, rise);
        }
        recovery = rise;
        return Math.max(0, arriving - rise);
    }

    /** The most that goes on past them. It is the whole discharge that cannot pass critical: before water leaves, or after it enters. */
    double leave(double free, double arriving) {
        double drawn = 0;
        for (int i = 0; i < edges.size(); i++) {
            drawn += edges.get(i).left.equals(node) ? edges.get(i).flow : -edges.get(i).flow;
        }
        if (drawn >= 0) {
            return Math.max(0, free - drawn);
        }
        return free > node.wet.critical ? free : Math.min(free, node.table.choke(node.depth + arriving));
    }

    /** After each step, with the joint that follows them. */
    void follow(Joint joint, boolean isControl, Stride stride) {
        double discharge = requireNonNull(node.before).flow;
        double arriving = node.velocityHead(discharge, stride.gravity());
        double aim = 0;
        if (isControl && node.depth > Node.DRY && discharge < 1.1 * node.wet.critical) {
            double past = Math.max(
                    node.bed + node.table.criticalEnergy(Math.max(0, joint.flow)),
                    joint.right.level() + joint.right.velocityHead(joint.flow, stride.gravity()));
            aim = Math.max(0, node.level() + arriving - past);
        }
        sag = stride.towards(sag, aim, node);
        under = Math.max(0, sag - arriving);
    }
}
