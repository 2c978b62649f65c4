package org.cauce.hydraulics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.cauce.hydraulics.internal.Require;

/** Lays out a main channel and its berms around x = 0. */
final class CompoundSections {
    private static final int CHORDS_PER_ARC = 32;

    /** A subsection with its ground, from left to right. */
    private record Part(Subsection subsection, List<Point> ground) {}

    private CompoundSections() {}

    static Section build(
            MainChannel main, List<Berm> left, List<Berm> right, double overbankFactor, boolean dividingLines) {
        boolean closed = !(main instanceof MainChannel.Trapezoid) && main.height() == diameter(main);
        Require.that(
                !closed || (left.isEmpty() && right.isEmpty()),
                "height",
                "must be under the crown to carry berms",
                main.height());
        double bank = closed ? main.height() : StraightLayers.level(main.height());
        boolean leftWall = left.isEmpty() || dividingLines;
        boolean rightWall = right.isEmpty() || dividingLines;
        Part centre = main instanceof MainChannel.Trapezoid trapezoid
                ? trapezoid(trapezoid, bank, leftWall, rightWall)
                : curved(main, bank, closed, (leftWall ? 1 : 0) + (rightWall ? 1 : 0));
        Deque<Subsection> subsections = new ArrayDeque<>(List.of(centre.subsection()));
        Deque<Point> ground = new ArrayDeque<>(centre.ground());
        addBerms(left, Subsection.Role.LEFT_BERM, ground.getFirst(), subsections::addFirst, ground::addFirst);
        addBerms(right, Subsection.Role.RIGHT_BERM, ground.getLast(), subsections::addLast, ground::addLast);
        double height = Math.min(ground.getFirst().y(), ground.getLast().y());
        return new Section(List.copyOf(subsections), List.of(List.copyOf(ground)), height, closed, overbankFactor);
    }

    private static void addBerms(
            List<Berm> berms,
            Subsection.Role role,
            Point bank,
            Consumer<Subsection> subsections,
            Consumer<Point> ground) {
        int outwards = role == Subsection.Role.LEFT_BERM ? -1 : 1;
        Point inner = bank;
        for (int i = 0; i < berms.size(); i++) {
            Berm berm = berms.get(i);
            double run = berm.wall().slope() * berm.height();
            Point toe = new Point(inner.x() + outwards * berm.width(), inner.y());
            Point outer = new Point(toe.x() + outwards * run, StraightLayers.level(inner.y() + berm.height()));
            StraightLayers edges = new StraightLayers()
                    .edge(inner.y(), inner.y(), berm.width(), berm.lining().roughness())
                    .edge(inner.y(), outer.y(), run, berm.wall().roughness());
            if (i == berms.size() - 1) {
                edges.wallAbove(outer.y(), berm.wall().roughness());
            }
            subsections.accept(edges.build(
                    berm.lining(),
                    new Subsection.Place(role, i + 1, Math.min(inner.x(), outer.x()), Math.max(inner.x(), outer.x()))));
            ground.accept(toe);
            ground.accept(outer);
            inner = outer;
        }
    }

    private static Part trapezoid(MainChannel.Trapezoid shape, double bank, boolean leftWall, boolean rightWall) {
        double half = shape.bottomWidth() / 2;
        double leftRun = shape.left().slope() * bank;
        double rightRun = shape.right().slope() * bank;
        StraightLayers edges = new StraightLayers()
                .edge(0, 0, shape.bottomWidth(), shape.lining().roughness())
                .edge(0, bank, leftRun, shape.left().roughness())
                .edge(0, bank, rightRun, shape.right().roughness());
        if (leftWall) {
            edges.wallAbove(bank, shape.left().roughness());
        }
        if (rightWall) {
            edges.wallAbove(bank, shape.right().roughness());
        }
        return new Part(
                edges.build(
                        shape.lining(),
                        new Subsection.Place(Subsection.Role.MAIN, 1, -half - leftRun, half + rightRun)),
                List.of(
                        new Point(-half - leftRun, bank),
                        new Point(-half, 0),
                        new Point(half, 0),
                        new Point(half + rightRun, bank)));
    }

    private static Part curved(MainChannel shape, double bank, boolean closed, int wallsAboveBank) {
        List<Layer.Arc> arcs =
                arcs(shape).stream().filter(arc -> arc.floor() < bank).toList();
        Layer.Wetted atBank = arcs.get(arcs.size() - 1).at(bank);
        double width = closed ? 0 : atBank.topWidth();
        List<Layer> layers = new ArrayList<>(arcs);
        layers.add(new Layer.Straight(
                bank, atBank, width, 0, new double[] {atBank.perimeter()}, new double[] {closed ? 0 : wallsAboveBank}));
        Deque<Point> ground = new ArrayDeque<>();
        for (int i = 0; i < arcs.size(); i++) {
            Layer.Arc arc = arcs.get(i);
            double from = arc.angle(arc.floor());
            double to = arc.angle(layers.get(i + 1).floor());
            for (int chord = 0; chord < CHORDS_PER_ARC; chord++) {
                addMirrored(ground, arc.point(from + (to - from) * chord / CHORDS_PER_ARC));
            }
        }
        addMirrored(ground, new Point(width / 2, bank));
        double half = (closed ? diameter(shape) : width) / 2;
        return new Part(
                new Subsection(
                        layers,
                        List.of(shape.lining().roughness()),
                        shape.lining(),
                        new Subsection.Place(Subsection.Role.MAIN, 1, -half, half)),
                List.copyOf(ground));
    }

    private static void addMirrored(Deque<Point> ground, Point right) {
        ground.addFirst(new Point(-right.x(), right.y()));
        ground.addLast(right);
    }

    /** A horseshoe has an invert and sides of radius D, which meet at the knee, and a roof of radius D/2. */
    private static List<Layer.Arc> arcs(MainChannel shape) {
        double d = diameter(shape);
        if (shape instanceof MainChannel.Circle) {
            return List.of(new Layer.Arc(0, Layer.Wetted.DRY, d / 2, 0, 0));
        }
        double knee = d * (0.5 - (Math.sqrt(7) - 1) / 4);
        Layer.Arc invert = new Layer.Arc(0, Layer.Wetted.DRY, d, 0, 0);
        Layer.Arc sides = new Layer.Arc(knee, invert.at(knee), d, -d / 2, -d / 2);
        return List.of(invert, sides, new Layer.Arc(d / 2, sides.at(d / 2), d / 2, 0, 0));
    }

    private static double diameter(MainChannel shape) {
        return shape instanceof MainChannel.Circle circle
                ? circle.diameter()
                : ((MainChannel.Horseshoe) shape).diameter();
    }
}
