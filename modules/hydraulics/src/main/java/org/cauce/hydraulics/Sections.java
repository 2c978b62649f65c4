package org.cauce.hydraulics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.cauce.hydraulics.internal.Require;

/** Makes sections. Impossible dimensions throw {@link IllegalArgumentException}. */
public final class Sections {
    private Sections() {}

    /** A channel with no berms. */
    public static Section of(MainChannel channel) {
        return compound(channel, List.of(), List.of(), 1);
    }

    /**
     * A main channel with berms, listed lowest first on each side.
     *
     * @param overbankFactor multiplies the main channel's n once water is above the lowest bank
     */
    public static Section compound(MainChannel main, List<Berm> left, List<Berm> right, double overbankFactor) {
        return compound(main, left, right, overbankFactor, false);
    }

    /**
     * The same, with Posey's (1967) option.
     *
     * @param dividingLines whether the vertical lines over the banks count in the main channel's wetted perimeter
     */
    public static Section compound(
            MainChannel main, List<Berm> left, List<Berm> right, double overbankFactor, boolean dividingLines) {
        Require.positive("overbankFactor", overbankFactor);
        return CompoundSections.build(main, left, right, overbankFactor, dividingLines);
    }

    /** Closed rectangular barrels side by side. The lining's roughness is that of their floors. */
    public static Section box(double width, double height, int count, Lining lining, Roughness walls, Roughness roof) {
        Require.positive("width", width);
        Require.positive("height", height);
        Require.positive("count", count);
        double span = count * width;
        double[] sides = {0, 2 * count, 0};
        Layer open = new Layer.Straight(0, Layer.Wetted.DRY, span, 0, new double[] {span, 0, 0}, sides);
        Layer full = new Layer.Straight(
                height, open.at(height), 0, 0, new double[] {span, 2 * count * height, span}, new double[3]);
        // The partitions have no thickness in the calculation; the outline gives them one, to be seen.
        double pitch = 1.08 * width;
        double left = -((count - 1) * pitch + width) / 2;
        List<List<Point>> rings = new ArrayList<>();
        for (int barrel = 0; barrel < count; barrel++) {
            double x = left + barrel * pitch;
            rings.add(List.of(
                    new Point(x, height),
                    new Point(x, 0),
                    new Point(x + width, 0),
                    new Point(x + width, height),
                    new Point(x, height)));
        }
        Subsection barrels = new Subsection(
                List.of(open, full),
                List.of(lining.roughness(), walls, roof),
                lining,
                new Subsection.Place(Subsection.Role.MAIN, 1, left, -left));
        return new Section(List.of(barrels), rings, height, true, 1);
    }

    /**
     * A closed barrel that is the same on both sides of its axis, such as an arch.
     *
     * @param half its right half, from the invert to the crown: each point's distance from the axis, and its height
     * @param floor the roughness up to a depth; over that, the lining's
     */
    public static Section conduit(List<Point> half, Lining lining, Roughness floor, double floorDepth) {
        return Conduits.build(half, lining, floor, floorDepth);
    }

    /**
     * Ground points (station, elevation) from left to right; a repeated station is a vertical wall. The first zone
     * starts at or before the first point. A wall on a zone's boundary belongs to the zone whose water wets it.
     */
    public static Section surveyed(List<Point> points, List<Zone> zones) {
        return new Survey(points, zones, Optional.empty(), List.of(), List.of()).section();
    }

    /**
     * The index of the first point at the foot of a slit: a wall that goes down and comes back up at one station, and so
     * has wetted perimeter but holds no water. {@link #surveyed} refuses those.
     */
    public static OptionalInt firstSlit(List<Point> points) {
        boolean falling = false;
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            // Beyond each end, the wall that rises vertically from it.
            Point before = i > 0 ? points.get(i - 1) : new Point(point.x(), Double.POSITIVE_INFINITY);
            Point after = i + 1 < points.size() ? points.get(i + 1) : new Point(point.x(), Double.POSITIVE_INFINITY);
            falling = before.x() == point.x() && (before.y() > point.y() || (falling && before.y() == point.y()));
            if (falling && after.x() == point.x() && after.y() > point.y()) {
                return OptionalInt.of(i);
            }
        }
        return OptionalInt.empty();
    }
}
