package org.cauce.platform.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.Subsection;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** Draws a section with its water and levels, and names its subsections, alike for every module. */
public final class SectionSketch {
    private final Section section;
    private final double bed;
    private final Drawing.Builder drawing;
    private final List<Mark> levels = new ArrayList<>();
    private double highest;

    public SectionSketch(Section section, Text title) {
        this(section, title, 0);
    }

    /** Drawn in elevations, with its lowest point at one. Water is still given by its depth. */
    SectionSketch(Section section, Text title, double bed) {
        this.bed = bed;
        this.section = section;
        this.drawing = Drawing.of(title);
    }

    /** "Main channel", "Left berm 2", "Zone 3". */
    public static Datum.Word name(Subsection subsection) {
        Subsection.Place place = subsection.place();
        String role = Codes.of(place.role());
        return new Datum.Word(
                place.role() == Subsection.Role.MAIN ? role : role + place.number(),
                Texts.COMMON.get("subsection." + role, place.number()));
    }

    /** Fills the section to a depth. */
    public SectionSketch water(double depth) {
        highest = Math.max(highest, depth);
        for (List<Point> outline : section.outlines()) {
            drawing.add(new Mark.Area(raised(under(walled(outline, depth), depth)), Ink.WATER));
        }
        return this;
    }

    /** A labelled line across the water's surface at a depth. */
    public SectionSketch level(double depth, Ink ink, Chart.Style style, Text label) {
        highest = Math.max(highest, depth);
        DoubleSummaryStatistics span = section.outlines().stream()
                .flatMap(outline -> under(outline, depth).stream())
                .mapToDouble(Point::x)
                .summaryStatistics();
        levels.add(new Mark.Level(span.getMin(), span.getMax(), bed + depth, ink, style, label));
        return this;
    }

    /** The drawing so far, with the ground and the dividing lines, ready for further marks. */
    public Drawing.Builder drawing() {
        double top =
                section.outlines().get(0).stream().mapToDouble(Point::y).max().orElseThrow();
        List<Subsection> subsections = section.subsections();
        for (Subsection subsection : subsections.subList(1, subsections.size())) {
            double x = subsection.place().left();
            drawing.add(Mark.Line.dashed(
                    raised(List.of(new Point(x, groundAt(x)), new Point(x, Math.max(top, highest)))), Ink.MUTED));
        }
        for (List<Point> outline : section.outlines()) {
            drawing.add(Mark.Line.solid(raised(outline), Ink.GROUND));
            for (Point end : List.of(outline.get(0), outline.get(outline.size() - 1))) {
                if (!section.closed() && highest > end.y()) {
                    drawing.add(Mark.Line.dashed(raised(List.of(end, new Point(end.x(), highest))), Ink.CRITICAL));
                }
            }
        }
        levels.forEach(drawing::add);
        return drawing;
    }

    private List<Point> raised(List<Point> points) {
        return points.stream()
                .map(point -> new Point(point.x(), bed + point.y()))
                .toList();
    }

    private List<Point> walled(List<Point> outline, double depth) {
        if (section.closed()) {
            return outline;
        }
        List<Point> walled = new ArrayList<>(outline);
        walled.add(
                0, new Point(outline.get(0).x(), Math.max(depth, outline.get(0).y())));
        Point last = outline.get(outline.size() - 1);
        walled.add(new Point(last.x(), Math.max(depth, last.y())));
        return walled;
    }

    private double groundAt(double x) {
        List<Point> ground = section.outlines().get(0);
        double top = 0;
        for (int i = 1; i < ground.size(); i++) {
            Point from = ground.get(i - 1);
            Point to = ground.get(i);
            if (from.x() < to.x() && from.x() <= x && x <= to.x()) {
                top = Math.max(top, from.y() + (to.y() - from.y()) * (x - from.x()) / (to.x() - from.x()));
            }
        }
        return top;
    }

    private static List<Point> under(List<Point> outline, double depth) {
        List<Point> kept = new ArrayList<>();
        for (int i = 0; i < outline.size(); i++) {
            Point point = outline.get(i);
            Point before = outline.get(Math.max(0, i - 1));
            if ((before.y() > depth) != (point.y() > depth)) {
                kept.add(new Point(
                        before.x() + (point.x() - before.x()) * (depth - before.y()) / (point.y() - before.y()),
                        depth));
            }
            if (point.y() <= depth) {
                kept.add(point);
            }
        }
        return kept;
    }
}
