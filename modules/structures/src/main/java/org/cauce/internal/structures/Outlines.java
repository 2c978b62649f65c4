package org.cauce.internal.structures;

import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.FlowState;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.platform.text.Quantity;

/** Long sections that several structures share. */
final class Outlines {
    private static final int CURVE = 16;

    private Outlines() {}

    /** A vertical leaf on its sill, with the jet under it. */
    static StructureDesign.Outline gate(
            Conditions conditions, Passage passage, double sill, double contraction, double usualDepth) {
        double upstream = conditions.upstream().level();
        double tail = conditions.downstream().level();
        double size = Math.max(upstream, usualDepth / 2);
        double opening = Math.min(conditions.opening(), 1.15 * size - sill);
        double face = 0.3 * size;
        double end = 2.2 * size;
        List<Point> surface = new ArrayList<>(List.of(new Point(0, upstream), new Point(face, upstream)));
        if (passage.state() == FlowState.FREE && passage.discharge() > 0) {
            double jet = sill + contraction * opening;
            surface.addAll(eased(face, sill + opening, face + Math.min(opening, size / 2), jet, true));
            surface.addAll(eased(1.1 * size, jet, end, tail, false));
        } else if (passage.state() == FlowState.CLEAR) {
            surface.addAll(eased(face, upstream, end, tail, false));
        } else {
            surface.addAll(eased(
                    face,
                    passage.discharge() > 0
                            ? Math.max(Math.min(tail, sill + opening), tail - 0.25 * conditions.fall())
                            : tail,
                    end,
                    tail,
                    false));
        }
        double apron = 1.1 * size;
        Point lip = new Point(face, sill + opening);
        return new StructureDesign.Outline(
                List.of(
                        new Point(0, 0),
                        new Point(0, sill),
                        new Point(apron, sill),
                        new Point(apron, conditions.downstream().bed()),
                        new Point(end, conditions.downstream().bed())),
                surface,
                List.of(
                        Mark.Line.solid(
                                List.of(lip, new Point(face, Math.max(1.2 * size, lip.y() + size / 3))), Ink.STRUCTURE),
                        new Mark.Label(
                                new Point(face + size / 2, Math.max(lip.y(), Math.min(tail, upstream)) + size / 8),
                                TEXTS.get("labelled", TEXTS.get("opening"), Datum.of(opening, Quantity.LENGTH)),
                                Ink.STRUCTURE)));
    }

    /** A wall of some thickness, and the nappe over it. */
    static StructureDesign.Outline wall(Conditions conditions, Passage passage, double crest, double thickness) {
        double upstream = conditions.upstream().level();
        double tail = conditions.downstream().level();
        double head = Math.max(0, upstream - crest);
        double face = Math.max(head, crest / 4);
        double back = face + thickness;
        double brink = Math.max(tail, crest + (thickness > head / 2 ? 0.62 : 0.85) * head);
        double landing =
                back + 1.6 * Math.sqrt(head * Math.max(0, brink - tail)) + (passage.discharge() > 0 ? head / 2 : 0);
        List<Point> surface =
                new ArrayList<>(eased(0, upstream, back, passage.discharge() > 0 ? brink : upstream, false));
        IntStream.rangeClosed(0, CURVE)
                .mapToDouble(i -> (double) i / CURVE)
                .forEach(t -> surface.add(new Point(
                        back + t * (landing - back),
                        passage.discharge() > 0 ? brink + (tail - brink) * t * (0.3 + 0.7 * t) : tail)));
        double bed = conditions.downstream().bed();
        List<Point> body =
                List.of(new Point(face, 0), new Point(face, crest), new Point(back, crest), new Point(back, bed));
        List<Point> floor = new ArrayList<>(body);
        floor.add(new Point(landing, bed));
        return new StructureDesign.Outline(
                floor,
                surface,
                List.of(
                        Mark.Line.solid(body, Ink.STRUCTURE),
                        new Mark.Width(body.get(1), body.get(2)),
                        crestLabel(-face / 2, crest)));
    }

    /** A smooth step between two points; with a sudden start, it is steepest there. */
    static List<Point> eased(double fromX, double fromY, double toX, double toY, boolean sudden) {
        return IntStream.rangeClosed(0, CURVE)
                .mapToDouble(i -> (double) i / CURVE)
                .mapToObj(t -> new Point(
                        fromX + t * (toX - fromX),
                        fromY + (toY - fromY) * (sudden ? 1 - Math.pow(1 - t, 3) : t * t * (3 - 2 * t))))
                .toList();
    }

    /** The levels over a barrel that runs from the bed upstream to the one downstream, through some points of its invert. */
    static StructureDesign.Outline barrel(Conditions conditions, List<Point> invert, double rise, double top) {
        double length = invert.get(invert.size() - 1).x();
        List<Point> soffit = invert.stream()
                .map(point -> new Point(point.x(), point.y() + rise))
                .toList();
        double upstream = conditions.upstream().level();
        double tail = conditions.downstream().level();
        List<Point> surface = new ArrayList<>(List.of(new Point(0, upstream)));
        soffit.forEach(point -> surface.add(
                new Point(point.x(), Math.min(point.y(), upstream + (tail - upstream) * point.x() / length))));
        surface.add(new Point(length, tail));
        List<Point> roof =
                new ArrayList<>(List.of(new Point(0, Math.max(top, soffit.get(0).y()))));
        roof.addAll(soffit);
        roof.add(new Point(length, Math.max(top, soffit.get(0).y())));
        List<Point> floor = new ArrayList<>(invert);
        floor.add(0, new Point(0, 0));
        floor.add(new Point(length, conditions.downstream().bed()));
        return new StructureDesign.Outline(
                floor,
                surface,
                List.of(
                        new Mark.Area(roof, Ink.GROUND),
                        Mark.Line.solid(roof, Ink.STRUCTURE),
                        new Mark.Label(
                                new Point(
                                        length / 2,
                                        (invert.get(invert.size() / 2 - 1).y()
                                                        + invert.get(invert.size() / 2)
                                                                .y())
                                                / 2),
                                TEXTS.get("labelled", TEXTS.get("barrel"), Datum.of(rise, Quantity.LENGTH)),
                                Ink.STRUCTURE),
                        Mark.Line.dashed(List.of(new Point(0, upstream), new Point(length, tail)), Ink.WATER),
                        new Mark.Width(invert.get(0), invert.get(invert.size() - 1))));
    }

    static Mark crestLabel(double x, double crest) {
        return new Mark.Label(
                new Point(x, crest / 3), TEXTS.get("label.crest", Quantity.LENGTH.of(crest)), Ink.STRUCTURE);
    }

    /** A floor whose second and third points are the ends of its crest. Each of its parts is dimensioned. */
    static StructureDesign.Outline flume(Conditions conditions, Passage passage, List<Point> body) {
        double upstream = conditions.upstream().level();
        double tail = conditions.downstream().level();
        Point brink = body.get(2);
        double head = Math.max(0, upstream - brink.y());
        double last = body.get(body.size() - 1).x();
        double end = last + Math.max(2 * head, (last - body.get(1).x()) / 3);
        double over = passage.discharge() > 0 ? Math.max(tail, brink.y() + 0.68 * head) : upstream;
        List<Point> surface = new ArrayList<>(List.of(new Point(0, upstream)));
        surface.addAll(eased((body.get(0).x() + body.get(1).x()) / 2, upstream, brink.x(), over, false));
        surface.addAll(eased(brink.x(), passage.discharge() == 0 ? tail : over, end, tail, false));
        List<Point> floor = new ArrayList<>(body);
        floor.add(0, new Point(0, 0));
        floor.add(new Point(end, conditions.downstream().bed()));
        List<Mark> marks = new ArrayList<>(List.of(
                Mark.Line.solid(body, Ink.STRUCTURE), crestLabel((body.get(1).x() + brink.x()) / 2, brink.y())));
        IntStream.range(0, body.size())
                .filter(i -> floor.get(i + 1).x() > floor.get(i).x())
                .forEach(i -> marks.add(new Mark.Width(floor.get(i), floor.get(i + 1))));
        return new StructureDesign.Outline(floor, surface, marks);
    }
}
