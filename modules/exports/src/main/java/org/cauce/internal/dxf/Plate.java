package org.cauce.internal.dxf;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.cauce.hydraulics.Point;
import org.cauce.internal.figures.DrawingPainter;
import org.cauce.platform.Starters;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** One drawing at its place in the file. Distances across are true, and heights may be exaggerated. */
final class Plate {
    private final DxfWriter file;
    private final Presentation reader;
    private final Drawing drawing;
    private final Rectangle2D extent;
    private final double letter;
    private final double exaggeration;
    private final List<Rectangle2D> written = new ArrayList<>();
    private Point shift = new Point(0, 0);

    Plate(DxfWriter file, Presentation reader, Drawing drawing) {
        this.file = file;
        this.reader = reader;
        this.drawing = drawing;
        extent = DrawingPainter.extent(drawing);
        double wanted = extent.getWidth() / (5 * extent.getHeight());
        exaggeration = drawing.cuts().isEmpty() || wanted < 2 ? 1 : Math.min(1000, Starters.step(wanted / 1.5, 1));
        letter = Starters.round(
                drawing.cuts().isPresent()
                        ? extent.getWidth() / 170
                        : Math.max(extent.getWidth(), 1.5 * extent.getHeight()) / 45);
    }

    Rectangle2D extent() {
        return extent;
    }

    /** The height of its words. */
    double letter() {
        return letter;
    }

    double exaggeration() {
        return exaggeration;
    }

    /** With room for its title, its dimensions and the labels of its levels. */
    double width() {
        return extent.getWidth() + 28 * letter;
    }

    double height() {
        return extent.getHeight() * exaggeration + 16 * letter;
    }

    /** Draws it with the top left of its room at a place. A long profile keeps its chainages as its x. */
    void draw(Point corner, String title) {
        shift = new Point(
                drawing.cuts().isPresent() ? 0 : corner.x() + 6 * letter - extent.getMinX(),
                corner.y() - 10 * letter - extent.getMaxY() * exaggeration);
        file.text(
                Layer.TEXT,
                new Point(at(extent.getMinX(), 0).x(), corner.y() - 2 * letter),
                1.4 * letter,
                title,
                DxfWriter.Anchor.LEFT,
                false);
        if (exaggeration > 1) {
            file.text(
                    Layer.TEXT,
                    new Point(extent.getMinX(), corner.y() - 4.5 * letter),
                    letter,
                    DxfExport.TEXTS.get("exaggerated", (int) exaggeration).in(reader),
                    DxfWriter.Anchor.LEFT,
                    false);
        }
        drawing.marks().forEach(this::draw);
    }

    Point at(double x, double y) {
        return new Point(shift.x() + x, shift.y() + y * exaggeration);
    }

    private Point at(Point point) {
        return at(point.x(), point.y());
    }

    private void draw(Mark mark) {
        if (mark instanceof Mark.Line line && line.style() == Chart.Style.POINTS) {
            line.points().forEach(point -> file.circle(Layer.of(line.ink()), at(point), letter / 3));
        } else if (mark instanceof Mark.Line line) {
            file.line(
                    line.style() == Chart.Style.FAINT ? Layer.OTHER : Layer.of(line.ink()),
                    line.points().stream().map(this::at).toList(),
                    false,
                    line.style() == Chart.Style.DASHED ? letter : 0);
        } else if (mark instanceof Mark.Area area && area.ink() != Ink.WATER) {
            file.line(
                    Layer.of(area.ink()), area.outline().stream().map(this::at).toList(), true, 0);
        } else if (mark instanceof Mark.Level level) {
            file.line(
                    Layer.of(level.ink()),
                    List.of(at(level.left(), level.y()), at(level.right(), level.y())),
                    false,
                    level.style() == Chart.Style.DASHED ? letter : 0);
            label(
                    new Point(
                            at(extent.getMaxX(), 0).x() + 3.5 * letter,
                            at(0, level.y()).y()),
                    level.label(),
                    DxfWriter.Anchor.LEFT,
                    1);
        } else if (mark instanceof Mark.Label label) {
            label(
                    new Point(at(label.at()).x(), at(label.at()).y() + 1.3 * letter),
                    label.text(),
                    DxfWriter.Anchor.CENTRE,
                    1);
        } else if (mark instanceof Mark.Caption caption) {
            label(
                    new Point(at(caption.at()).x(), at(caption.at()).y() - 1.3 * letter),
                    caption.text(),
                    DxfWriter.Anchor.CENTRE,
                    -1);
        } else if (mark instanceof Mark.Width width) {
            double y = at(0, extent.getMinY()).y() - 2.8 * letter;
            dimension(
                    at(width.from()),
                    at(width.to()),
                    point -> new Point(point.x(), y),
                    Math.abs(width.to().x() - width.from().x()),
                    false);
        } else if (mark instanceof Mark.Height height) {
            double x = height.onRight()
                    ? at(extent.getMaxX(), 0).x() + 2.5 * letter
                    : at(extent.getMinX(), 0).x() - 2 * letter;
            dimension(
                    at(height.from()),
                    at(height.to()),
                    point -> new Point(x, point.y()),
                    Math.abs(height.to().y() - height.from().y()),
                    true);
        }
    }

    /** @param out moves a point to the dimension's own line */
    private void dimension(Point from, Point to, UnaryOperator<Point> out, double size, boolean upright) {
        if (size < 1e-6) {
            return;
        }
        for (Point end : List.of(from, to)) {
            Point tick = out.apply(end);
            file.line(Layer.DIMENSIONS, end, tick);
            file.line(
                    Layer.DIMENSIONS,
                    new Point(tick.x() - letter / 3, tick.y() - letter / 3),
                    new Point(tick.x() + letter / 3, tick.y() + letter / 3));
        }
        file.line(Layer.DIMENSIONS, out.apply(from), out.apply(to));
        Point middle = out.apply(new Point((from.x() + to.x()) / 2, (from.y() + to.y()) / 2));
        String words = reader.number(size, Quantity.LENGTH);
        file.text(
                Layer.DIMENSIONS,
                upright
                        ? new Point(middle.x() - 0.9 * letter, middle.y())
                        : free(new Point(middle.x(), middle.y() + 0.9 * letter), words, DxfWriter.Anchor.CENTRE, -1),
                0.8 * letter,
                words,
                DxfWriter.Anchor.CENTRE,
                upright);
    }

    private void label(Point at, Text text, DxfWriter.Anchor anchor, int direction) {
        file.text(Layer.TEXT, free(at, text.in(reader), anchor, direction), letter, text.in(reader), anchor, false);
    }

    /** Moved up or down until it covers no earlier words. */
    private Point free(Point at, String words, DxfWriter.Anchor anchor, int direction) {
        double width = 0.8 * letter * words.length();
        Rectangle2D box =
                new Rectangle2D.Double(at.x() - width * anchor.halves / 2, at.y() - 0.7 * letter, width, 1.4 * letter);
        for (int tries = 0; tries < 12 && written.stream().anyMatch(box::intersects); tries++) {
            box.setRect(box.getX(), box.getY() + direction * 0.9 * letter, width, box.getHeight());
        }
        written.add(box);
        return new Point(at.x(), box.getCenterY());
    }
}
