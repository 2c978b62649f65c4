package org.cauce.hydraulics.internal.volumes;

import org.jspecify.annotations.Nullable;

/** A level, and the water that is stored in the halves of the cells beside it. */
final class Node {
    /** In metres. */
    static final double DRY = 1e-5;

    static final int OUTSIDE = -1;

    final int index;
    final double x;
    final double bed;
    final SectionTable table;
    final SectionTable.Wet wet = new SectionTable.Wet();

    /** The length of canal whose water it holds. */
    double length;

    /** Σ length × seepage: what it loses for each metre of wetted perimeter. */
    double leak;

    /** What lies on each side along its own canal. */
    @Nullable
    Edge before;

    @Nullable
    Edge after;

    final Sides sides;

    /** That of the last pass, never under the bed. */
    double depth;

    /** How far the present pass has moved the level. It may go under the bed. */
    double rise;

    /** The volume is the state, and is never clipped, so mass is exact whether or not a step converges. */
    double volume;

    double nextVolume;
    double oldDepth;
    double oldArea;
    double oldConveyance;

    /** The discharge that it stores or loses by seepage. */
    double gain;

    double oldGain;

    /** The velocity that carries momentum from one cell to the next. */
    double velocity;

    /** The bore viscosity between its cells, as a speed, and the difference of discharge that it acts on. */
    double viscosity;

    double squeeze;

    /** The speed of supercritical water that a joint hands to it, positive downstream. */
    double jet;

    Node(int index, double x, double bed, SectionTable table) {
        this.index = index;
        this.x = x;
        this.bed = bed;
        this.table = table;
        this.sides = new Sides(this);
        table.read(0, wet);
    }

    /** Beyond the network, where nothing is solved for. */
    Node outside() {
        return new Node(OUTSIDE, x, bed, table);
    }

    double level() {
        return bed + depth;
    }

    void set(double newDepth) {
        depth = Math.max(0, newDepth);
        table.read(depth, wet);
    }

    /** αV²/2g, and no more than that of critical flow. */
    double velocityHead(double discharge, double gravity) {
        if (depth < DRY || index == OUTSIDE) {
            return 0;
        }
        double speed = Math.min(Math.abs(discharge), wet.critical) / wet.area;
        return wet.alpha * speed * speed / (2 * gravity);
    }

    /**
     * Takes supercritical water, which keeps its energy down to this bed. Water that stands deeper here has already taken its part of
     * the momentum, so nothing is left at the sequent depth.
     *
     * @param speed at a level on the other side, positive downstream
     * @param pull the part of gravity that speeds it up as it falls; the rest is the loss of the contraction
     */
    void takeJet(double speed, double level, double discharge, double share, double pull, double gravity) {
        jet = 0;
        double size = Math.abs(discharge);
        if (share == 0 || speed * discharge <= 0 || depth < DRY) {
            return;
        }
        double fast = Math.abs(speed);
        double thin = 0;
        for (int i = 0; i < 3; i++) {
            thin = table.depthOf(size / fast);
            fast = Math.sqrt(Math.max(speed * speed / 4, speed * speed + 2 * pull * (level - bed - thin)));
        }
        double slowing = depth > thin
                ? gravity * (depth - thin) * (size / fast + 4 * table.area((depth + thin) / 2) + wet.area) / (6 * size)
                : 0;
        double own = Math.min(size, wet.critical) / wet.area;
        jet = fast - slowing > own ? Math.copySign(own + share * (fast - slowing - own), speed) : 0;
    }

    void keep() {
        oldDepth = depth;
        oldArea = wet.area;
        oldConveyance = wet.conveyance;
        oldGain = gain;
    }
}
