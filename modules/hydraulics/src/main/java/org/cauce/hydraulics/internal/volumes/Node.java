package org.cauce.hydraulics.internal.volumes;

import java.util.ArrayList;
import java.util.List;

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
    @Nullable Edge before;

    @Nullable Edge after;

    /** The turnouts and the other canals that meet it. */
final List<Edge> sides = new ArrayList<>(0);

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
        table.read(0, wet);
    }

    /** Beyond the network, where nothing is solved for. */
    Node outside() { return new Node(OUTSIDE, x, bed, table); }

    double level() { return bed + depth; }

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

    /** What leaves by its sides, less what enters. */
double drawn() {
  double sum = 0;
  for (int i = 0; i < sides.size(); i++) {
    sum += sides.get(i).left.equals(this) ? sides.get(i).flow : -sides.get(i).flow;
  }
  return sum;
}

/** The level that a turnout or a branch sees: that of the side where the whole discharge flows, which is the lower. */
double seenLevel() { return after instanceof Joint joint ? level() + Math.min(0, joint.recovery) : level(); }

    void keep() {
        oldDepth = depth;
        oldArea = wet.area;
        oldConveyance = wet.conveyance;
        oldGain = gain;
    }
}
