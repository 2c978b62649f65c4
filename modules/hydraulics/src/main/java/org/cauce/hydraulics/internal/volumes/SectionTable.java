package org.cauce.hydraulics.internal.volumes;

import java.util.Arrays;
import java.util.List;
import org.cauce.hydraulics.Criterion;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.SectionState;

/** A section's geometry, straight between depths that are even in √h. Rows are made as the water first reaches them. */
final class SectionTable {
    /** Up to the bank. With so many, area and conveyance are true to about 0.05 % over a tenth of the height. */
    private static final int KNOTS = 160;

    /** At nine times the height, the last row goes on straight. */
    private static final int LAST = 3 * KNOTS;

    /** A full conduit stores water in a slot of this share of its height. A narrower one gives false water hammer. */
    private static final double SLOT = 0.01;

    private static final int DEPTH = 0;
    private static final int PER_RISE = 1;
    private static final int AREA = 2;
    private static final int STORAGE = 3;
    private static final int CONVEYANCE = 4;
    private static final int PERIMETER = 5;
    private static final int CRITICAL = 6;
    private static final int ALPHA = 7;
    private static final int ENERGY = 8;
    private static final int WIDTH = 9;

    /** The geometry at one depth. */
    static final class Wet {
        double area;

        /** The area that holds water, which includes a slot and any ineffective area. */
        double storage;

        /** The rate of the storage with depth. */
        double width;

        double conveyance;
        double perimeter;

        /** The discharge for which the depth is critical. */
        double critical;

        double alpha = 1;

        /** Where it was last read in its table. */
        private int row;
    }

    final Section section;
    final double height;
    final boolean closed;
    private final double gravity;
    private final double perRoot;
    private final boolean hasDeadWater;
    private double[] rows = new double[WIDTH];
    private int filled = 1;

    SectionTable(Section section, double gravity) {
        this.section = section;
        this.height = section.height();
        this.closed = section.closed();
        this.gravity = gravity;
        this.perRoot = KNOTS / Math.sqrt(height);
        this.hasDeadWater = !closed && section.hasIneffectiveArea();
        fill(2);
        rows[ALPHA] = rows[WIDTH + ALPHA];
    }

    void read(double depth, Wet wet) {
        int row = depth >= rows[wet.row] && depth < rows[wet.row + WIDTH] ? wet.row : row(depth);
        wet.row = row;
        double share = (depth - rows[row]) * rows[row + PER_RISE];
        wet.area = value(row + AREA, share);
        wet.storage = value(row + STORAGE, share);
        wet.width = (rows[row + STORAGE + WIDTH] - rows[row + STORAGE]) * rows[row + PER_RISE];
        wet.conveyance = value(row + CONVEYANCE, share);
        wet.perimeter = value(row + PERIMETER, share);
        wet.critical = value(row + CRITICAL, share);
        wet.alpha = value(row + ALPHA, share);
    }

    double area(double depth) {
        return at(depth, AREA);
    }

    double conveyance(double depth) {
        return at(depth, CONVEYANCE);
    }

    double critical(double depth) {
        return at(depth, CRITICAL);
    }

    /** The most that passes with a specific energy. */
    double choke(double energy) {
        return energy <= 0 ? 0 : inverse(ENERGY, energy, row(energy) / WIDTH, CRITICAL);
    }

    /** The least specific energy of a discharge that the water has already had room for. */
    double criticalEnergy(double discharge) {
        return inverse(CRITICAL, discharge, filled - 2, ENERGY);
    }

    double criticalDepth(double discharge) {
        return inverse(CRITICAL, discharge, filled - 2, DEPTH);
    }

    /** Of a positive area that the water has already reached. */
    double depthOf(double area) {
        return inverse(STORAGE, area, filled - 2, DEPTH);
    }

    private double inverse(int rising, double known, int lastKnot, int wanted) {
        int low = 0;
        for (int high = lastKnot; low < high; ) {
            int middle = (low + high + 1) / 2;
            if (rows[middle * WIDTH + rising] > known) {
                high = middle - 1;
            } else {
                low = middle;
            }
        }
        int row = low * WIDTH;
        double rise = rows[row + WIDTH + rising] - rows[row + rising];
        return value(row + wanted, rise > 0 ? (known - rows[row + rising]) / rise : 0);
    }

    private double at(double depth, int column) {
        int row = row(depth);
        return value(row + column, (depth - rows[row]) * rows[row + PER_RISE]);
    }

    private double value(int index, double share) {
        return rows[index] + share * (rows[index + WIDTH] - rows[index]);
    }

    private int row(double depth) {
        int knot = Math.min(LAST - 1, (int) (Math.sqrt(depth) * perRoot));
        if (knot + 2 > filled) {
            fill(knot + 2);
        }
        return knot * WIDTH;
    }

    private void fill(int count) {
        if (count * WIDTH > rows.length) {
            rows = Arrays.copyOf(rows, WIDTH * Math.min(LAST + 1, count + KNOTS / 4));
        }
        for (; filled < count; filled++) {
            int row = filled * WIDTH;
            int under = row - WIDTH;
            double depth = height * filled * filled / (KNOTS * KNOTS);
            SectionState state = section.at(filled == KNOTS ? height : depth);
            double slot = closed ? SLOT * height : 0;
            double stored = hasDeadWater
                    ? Math.max(state.area(), groundArea(depth))
                    : state.area() + slot * Math.max(0, depth - height);
            double perDischarge = state.froudeSquared(Criterion.ENERGY, 1, gravity);
            double plain = state.area() * Math.sqrt(gravity * state.area() / Math.max(slot, state.topWidth()));
            rows[row + DEPTH] = depth;
            rows[under + PER_RISE] = 1 / (depth - rows[under]);
            rows[row + AREA] = state.area();
            rows[row + STORAGE] = Math.max(stored, rows[under + STORAGE] + 1e-9 * height * (depth - rows[under]));
            rows[row + CONVEYANCE] = state.conveyance();
            rows[row + PERIMETER] = state.wettedPerimeter();
            // Over a berm the critical discharge dips. A control must not pass less as the water rises.
            rows[row + CRITICAL] = Math.max(
                    rows[under + CRITICAL],
                    perDischarge > 0 ? Math.min(1 / Math.sqrt(perDischarge), 2 * plain) : plain);
            rows[row + ALPHA] = state.alpha();
            rows[row + ENERGY] =
                    Math.max(rows[under + ENERGY] * (1 + 1e-9), state.specificEnergy(rows[row + CRITICAL], gravity));
        }
    }

    /** All the water over the ground, whether it flows or not. */
    private double groundArea(double depth) {
        List<Point> ground = section.outlines().get(0);
        double area = 0;
        for (int i = 1; i < ground.size(); i++) {
            double deep = depth - Math.min(ground.get(i - 1).y(), ground.get(i).y());
            double shallow =
                    depth - Math.max(ground.get(i - 1).y(), ground.get(i).y());
            double mean = shallow >= 0 ? (deep + shallow) / 2 : deep <= 0 ? 0 : deep * deep / (2 * (deep - shallow));
            area += mean * (ground.get(i).x() - ground.get(i - 1).x());
        }
        return area;
    }
}
