package org.cauce.platform.report;

import java.util.List;
import java.util.Optional;
import org.cauce.hydraulics.Point;
import org.cauce.platform.text.Text;

/** One thing in a drawing, in metres. More kinds may be added. */
public sealed interface Mark {
    /** A filled polygon. */
    record Area(List<Point> outline, Ink ink) implements Mark {
        public Area {
            outline = List.copyOf(outline);
        }
    }

    /** A line; one with a name is listed in the legend. */
    record Line(List<Point> points, Ink ink, Chart.Style style, Optional<Text> name) implements Mark {
        public Line {
            points = List.copyOf(points);
        }

        public static Line solid(List<Point> points, Ink ink) {
            return new Line(points, ink, Chart.Style.LINE, Optional.empty());
        }

        public static Line dashed(List<Point> points, Ink ink) {
            return new Line(points, ink, Chart.Style.DASHED, Optional.empty());
        }

        public Line named(Text label) {
            return new Line(points, ink, style, Optional.of(label));
        }
    }

    /** A horizontal line, labelled in the margin. */
    record Level(double left, double right, double y, Ink ink, Chart.Style style, Text label) implements Mark {}

    /** A dimension of the horizontal distance between two points, drawn under the drawing. */
    record Width(Point from, Point to) implements Mark {}

    /** A dimension of the vertical distance between two points, drawn to one side. */
    record Height(Point from, Point to, boolean onRight) implements Mark {}

    /** The sign of a roller, just over a point. */
    record Swirl(Point at) implements Mark {}

    /** Words centred just over a point. They are left out where they would cover earlier ones. */
    record Label(Point at, Text text, Ink ink) implements Mark {}

    /** Words centred just under a point. They too give way to earlier ones. */
    record Caption(Point at, Text text, Ink ink) implements Mark {}
}
