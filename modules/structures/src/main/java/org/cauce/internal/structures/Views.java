package org.cauce.internal.structures;

import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.platform.report.SectionSketch;

/** Structures seen across the flow. */
final class Views {
    private Views() {}

    /** A trapezoidal opening in a wall, with the water in it. */
    static List<Drawing> notch(Conditions conditions, double sill, double bottomWidth, double sideSlope) {
        double head = Math.max(0, conditions.upstream().level() - sill);
        double height = Math.max(1.4 * head, Math.max(0.05, sill / 5));
        double half = bottomWidth / 2;
        double top = half + sideSlope * height;
        double wall = top + Math.max(height, top / 4);
        Point left = new Point(-half - sideSlope * head, sill + head);
        Point right = new Point(-left.x(), left.y());
        List<Point> crest = List.of(new Point(-half, sill), new Point(half, sill));
        List<Point> plate = List.of(
                new Point(-wall, 0),
                new Point(-wall, sill + height),
                new Point(-top, sill + height),
                crest.get(0),
                crest.get(1),
                new Point(top, sill + height),
                new Point(wall, sill + height),
                new Point(wall, 0));
        return List.of(Drawing.of(TEXTS.get("front"))
                .add(new Mark.Area(plate, Ink.MUTED))
                .add(new Mark.Area(List.of(left, crest.get(0), crest.get(1), right), Ink.WATER))
                .add(Mark.Line.solid(plate, Ink.STRUCTURE))
                .add(Mark.Line.solid(List.of(left, right), Ink.WATER))
                .add(Mark.Line.solid(List.of(plate.get(0), plate.get(7)), Ink.GROUND))
                .add(bottomWidth > 0 ? new Mark.Width(crest.get(0), crest.get(1)) : new Mark.Width(left, right))
                .add(new Mark.Height(plate.get(0), crest.get(0), false))
                .add(new Mark.Height(crest.get(1), right, true))
                .build());
    }

    static List<Drawing> barrel(Section section, double depth) {
        SectionSketch sketch = new SectionSketch(section, TEXTS.get("barrel"));
        DoubleSummaryStatistics across = section.outlines().stream()
                .flatMap(List::stream)
                .mapToDouble(Point::x)
                .summaryStatistics();
        return List.of((depth > 0 ? sketch.water(Math.min(depth, section.height())) : sketch)
                .drawing()
                .add(new Mark.Width(
                        new Point(across.getMin(), section.height() / 2),
                        new Point(across.getMax(), section.height() / 2)))
                .add(new Mark.Height(
                        new Point(across.getAverage(), 0), new Point(across.getAverage(), section.height()), false))
                .build());
    }

    /** Its outlet widens at 1 in 6. */
    static List<Drawing> plan(ParshallSize size) {
        double half = size.width() / 2;
        double throat = size.converging() + size.throat();
        List<Point> left = List.of(
                new Point(0, size.mouth() / 2),
                new Point(size.converging(), half),
                new Point(throat, half),
                new Point(throat + size.diverging(), half + size.diverging() / 6));
        List<Point> right =
                left.stream().map(point -> new Point(point.x(), -point.y())).toList();
        Drawing.Builder plan = Drawing.of(TEXTS.get("plan"))
                .between(left, right, Ink.WATER)
                .add(Mark.Line.solid(left, Ink.STRUCTURE))
                .add(Mark.Line.solid(right, Ink.STRUCTURE))
                .add(new Mark.Height(right.get(0), left.get(0), false))
                .add(new Mark.Height(right.get(2), left.get(2), true));
        IntStream.range(1, right.size()).forEach(i -> plan.add(new Mark.Width(right.get(i - 1), right.get(i))));
        return List.of(plan.build());
    }
}
