package org.cauce.platform.internal.canal;

import java.util.List;
import org.cauce.hydraulics.Point;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.CrossSection;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** The long profile of any study: the water, the banks or the roof, and the bed. The study adds its own lines and sites. */
public final class LongProfile {
    /** The water at one place; none where the depth is 0. */
    public record Surface(CrossSection place, double depth) {
        public Point level() {
            return new Point(place.x(), place.bed() + depth);
        }

        Point bed() {
            return new Point(place.x(), place.bed());
        }

        Point top() {
            return new Point(place.x(), place.bed() + place.section().height());
        }

        boolean isPressed() {
            return place.section().closed() && depth >= place.section().height();
        }
    }

    private LongProfile() {}

    /** From upstream to downstream. */
    public static Drawing.Builder of(Text title, List<Surface> water) {
        Drawing.Builder drawing = Drawing.of(title);
        List<Point> bed = water.stream().map(Surface::bed).toList();
        if (water.stream().anyMatch(point -> point.depth() > 0)) {
            drawing.between(
                            water.stream()
                                    .map(point -> point.isPressed() ? point.top() : point.level())
                                    .toList(),
                            bed,
                            Ink.WATER)
                    .line(
                            Texts.COMMON.get(
                                    water.stream().anyMatch(Surface::isPressed) ? "line.piezometric" : "line.water"),
                            Ink.WATER,
                            Chart.Style.LINE,
                            water.stream().map(Surface::level).toList());
        }
        int start = 0;
        for (int end = 1; end <= water.size(); end++) {
            boolean closed = water.get(start).place().section().closed();
            if (end == water.size() || water.get(end).place().section().closed() != closed) {
                drawing.line(
                        Texts.COMMON.get(closed ? "line.roof" : "line.bank"),
                        closed ? Ink.STRUCTURE : Ink.MUTED,
                        Chart.Style.LINE,
                        water.subList(start, end).stream().map(Surface::top).toList());
                start = end;
            }
        }
        return drawing.add(Mark.Line.solid(bed, Ink.GROUND));
    }

    /** A gate's leaf, or a weir's wall, between two levels. */
    public static Mark leaf(double x, double foot, double top) {
        return Mark.Line.solid(List.of(new Point(x, foot), new Point(x, top)), Ink.STRUCTURE);
    }

    /** A line of a reading, labelled by one of the common terms. */
    public static Text labelled(String term, double value, Quantity quantity) {
        return labelled(term, Datum.of(value, quantity));
    }

    public static Text labelled(String term, Datum value) {
        return Texts.COMMON.get("labelled", Texts.COMMON.get(term), value);
    }

    public static double snap(double value, double step) {
        return step * Math.rint(value / step);
    }
}
