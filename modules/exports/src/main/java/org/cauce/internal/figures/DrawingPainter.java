package org.cauce.internal.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.platform.internal.Ticks;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** Paints a drawing's marks. Labels are kept apart, and a dimension too short for its number goes on a second row. */
public final class DrawingPainter {
    private final Pen pen;
    private final Drawing drawing;
    private final Graphics2D g;
    private final FontMetrics metrics;
    private final float unit;
    private final Rectangle2D world;
    private final boolean dimensioned;
    private final List<Rectangle2D> written = new ArrayList<>();

    public DrawingPainter(Pen pen, Drawing drawing, Graphics2D g) {
        this.pen = pen;
        this.drawing = drawing;
        this.g = g;
        this.unit = pen.unit();
        g.setFont(pen.font());
        metrics = g.getFontMetrics();
        dimensioned = Stream.concat(marks(Mark.Width.class), marks(Mark.Height.class))
                .findAny()
                .isPresent();
        world = extent(drawing);
    }

    /** The view that shows it all, inside the margins that its labels need. */
    public Viewport fit(Dimension size, boolean trueScale) {
        if (drawing.isSchematic()) {
            Rectangle2D plot = new Rectangle2D.Double(
                    64 * unit,
                    legend(size).height() + 26 * unit,
                    Math.max(40, size.width - 128 * unit),
                    Math.max(20, size.height - legend(size).height() - 54 * unit));
            double across = plot.getWidth() / world.getWidth();
            return new Viewport(
                    plot,
                    world.getCenterX(),
                    world.getCenterY(),
                    across,
                    Math.min(plot.getHeight() / world.getHeight(), 90 * unit) / across);
        }
        double labels = marks(Mark.Level.class)
                .mapToInt(level -> metrics.stringWidth(pen.say(level.label())))
                .max()
                .orElse(0);
        double left = (dimensioned ? 74 : 56) * unit;
        double right = Math.max(labels + 48 * unit, (dimensioned ? 74 : 20) * unit);
        double top = (dimensioned ? 32 : 15) * unit + legend(size).height();
        double bottom = (dimensioned ? 58 : 38) * unit;
        return Viewport.fitting(
                world,
                new Rectangle2D.Double(
                        left, top, Math.max(40, size.width - left - right), Math.max(20, size.height - top - bottom)),
                trueScale ? 0 : dimensioned || labels > 0 ? 0.25 : 0.55);
    }

    public void paint(Viewport view, Dimension size) {
        Shape whole = g.getClip();
        if (!dimensioned && !drawing.isSchematic()) {
            axes(view, size);
            g.clip(new Rectangle2D.Double(
                    view.plot().getX() - 8 * unit, 0, view.plot().getWidth() + 16 * unit, size.height - 22 * unit));
        }
        for (Mark mark : drawing.marks()) {
            if (mark instanceof Mark.Area area) {
                g.setColor(pen.ink(area.ink(), area.ink() == Ink.STRUCTURE ? 230 : 52));
                g.fill(Polyline.of(view, area.outline()));
            } else if (mark instanceof Mark.Line line) {
                line(view, line);
            } else if (mark instanceof Mark.Swirl swirl) {
                swirl(view.pixel(swirl.at()));
            }
        }
        g.setClip(whole);
        levels(view, size);
        marks(Mark.Width.class)
                .filter(width -> width.from().x() != width.to().x())
                .forEach(width -> width(view, width));
        marks(Mark.Height.class)
                .filter(height -> height.from().y() != height.to().y())
                .forEach(height -> height(view, height));
        for (Mark mark : drawing.marks()) {
            if (mark instanceof Mark.Label label) {
                label(view, label.at(), label.text(), label.ink(), -1);
            } else if (mark instanceof Mark.Caption caption) {
                label(view, caption.at(), caption.text(), caption.ink(), 1);
            }
        }
        paintLegend(view, size);
    }

    /** Over a point, for -1, or under it; and a line further out where that is taken. */
    private void label(Viewport view, Point at, Text text, Ink ink, int side) {
        double x = view.x(at.x());
        if (dimensioned || Math.abs(x - view.plot().getCenterX()) <= view.plot().getWidth() / 2 + 1) {
            double y = view.y(at.y()) + side * 10 * unit;
            boolean crowded = drawing.isSchematic() || drawing.subject().isPresent();
            double half = metrics.stringWidth(pen.say(text)) / 2.0;
            x = crowded
                    ? Math.max(
                            view.plot().getX() - 8 * unit + (drawing.isSchematic() ? -50 * unit : 0) + half,
                            Math.min(
                                    view.plot().getMaxX()
                                            + 16 * unit
                                            - (drawing.isSchematic() ? half - 44 * unit : half),
                                    x))
                    : x;
            if (!write(pen.say(text), x, y, pen.ink(ink)) && crowded) {
                write(pen.say(text), x, y + side * metrics.getAscent() * 1.05, pen.ink(ink));
            }
        }
    }

    /** The box round its lines, in metres. */
    public static Rectangle2D extent(Drawing drawing) {
        List<Point> points = new ArrayList<>();
        for (Mark mark : drawing.marks()) {
            if (mark instanceof Mark.Area area) {
                points.addAll(area.outline());
            } else if (mark instanceof Mark.Line line) {
                points.addAll(line.points());
            } else if (mark instanceof Mark.Level level) {
                points.addAll(List.of(new Point(level.left(), level.y()), new Point(level.right(), level.y())));
            }
        }
        DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
        return points.isEmpty()
                ? new Rectangle2D.Double(0, 0, 1, 1)
                : new Rectangle2D.Double(
                        xs.getMin(),
                        ys.getMin(),
                        Math.max(1e-6, xs.getMax() - xs.getMin()),
                        Math.max(1e-6, ys.getMax() - ys.getMin()));
    }

    private <T extends Mark> Stream<T> marks(Class<T> kind) {
        return drawing.marks().stream().filter(kind::isInstance).map(kind::cast);
    }

    private void line(Viewport view, Mark.Line line) {
        List<Point> points = line.points();
        if (line.style() == Chart.Style.POINTS) {
            g.setColor(pen.ink(line.ink()));
            points.forEach(point -> g.fill(new Ellipse2D.Double(
                    view.x(point.x()) - 3 * unit, view.y(point.y()) - 3 * unit, 6 * unit, 6 * unit)));
            return;
        }
        Path2D path = Polyline.of(view, points);
        if (line.ink() == Ink.GROUND && line.style() == Chart.Style.LINE && points.size() > 1) {
            earth(view, path, points);
        }
        g.setColor(pen.ink(line.ink(), line.style() == Chart.Style.FAINT ? 130 : 255));
        g.setStroke(pen.stroke(
                line.style(),
                line.ink() == Ink.STRUCTURE
                        ? 3
                        : line.ink() == Ink.GROUND ? 2 : line.ink() == Ink.WATER ? 1.8f : 1.2f));
        g.draw(path);
    }

    private void swirl(Point2D at) {
        Path2D spiral = new Path2D.Double();
        spiral.moveTo(at.getX() - 5 * unit, at.getY() - 3 * unit);
        for (int step = 1; step <= 36; step++) {
            double radius = step * 0.16 * unit;
            spiral.lineTo(
                    at.getX() - 5 * unit + radius * Math.cos(step * 0.32),
                    at.getY() - 3 * unit - radius * Math.sin(step * 0.32));
        }
        g.setColor(pen.ink(Ink.WATER));
        g.setStroke(pen.stroke(Chart.Style.LINE, 1.2f));
        g.draw(spiral);
    }

    /** Shades the solid side of the ground: under an open line, or around a ring. */
    private void earth(Viewport view, Path2D ground, List<Point> points) {
        Point2D first = view.pixel(points.get(0));
        Point2D last = view.pixel(points.get(points.size() - 1));
        g.setColor(pen.ink(Ink.GROUND, 38));
        if (first.distance(last) < 0.01) {
            Area wall = new Area(new BasicStroke(14 * unit, BasicStroke.CAP_SQUARE, BasicStroke.JOIN_MITER)
                    .createStrokedShape(ground));
            wall.subtract(new Area(ground));
            g.fill(wall);
            return;
        }
        Rectangle2D box = ground.getBounds2D();
        double floor = view.y(world.getMinY()) + 8 * unit;
        Path2D solid = new Path2D.Double(ground);
        solid.lineTo(box.getMaxX() + 8 * unit, last.getY());
        solid.lineTo(box.getMaxX() + 8 * unit, floor);
        solid.lineTo(box.getMinX() - 8 * unit, floor);
        solid.lineTo(box.getMinX() - 8 * unit, first.getY());
        g.fill(solid);
    }

    private void levels(Viewport view, Dimension size) {
        List<Mark.Level> levels = marks(Mark.Level.class)
                .filter(level -> view.y(level.y()) >= 0 && view.y(level.y()) <= size.height)
                .sorted(Comparator.comparingDouble(Mark.Level::y).reversed())
                .toList();
        double gap = metrics.getHeight() + unit;
        double[] rows =
                spread(levels.stream().mapToDouble(level -> view.y(level.y())).toArray(), gap, size.height - 24 * unit);
        double margin = Math.min(view.x(world.getMaxX()), view.plot().getMaxX()) + 10 * unit;
        for (int i = 0; i < rows.length; i++) {
            Mark.Level level = levels.get(i);
            double y = view.y(level.y());
            double end = Math.max(view.plot().getX(), Math.min(view.x(level.right()), margin));
            g.setColor(pen.ink(level.ink()));
            g.setStroke(pen.stroke(level.style(), 1.6f));
            g.draw(new Line2D.Double(
                    Math.min(end, Math.max(view.x(level.left()), view.plot().getX())), y, end, y));
            g.drawString(pen.say(level.label()), (float) (margin + 22 * unit), (float)
                    (rows[i] + metrics.getAscent() * 0.38));
            thin(
                    pen.ink(level.ink(), 110),
                    new Line2D.Double(end, y, margin, y),
                    new Line2D.Double(margin, y, margin + 18 * unit, rows[i]));
        }
    }

    /** Moves rising positions as little as it can to leave a gap between them. */
    private static double[] spread(double[] wanted, double gap, double last) {
        double[] rows = wanted.clone();
        for (int pass = 0; pass < 8 * rows.length; pass++) {
            for (int i = 1; i < rows.length; i++) {
                double overlap = Math.max(0, gap - (rows[i] - rows[i - 1]));
                rows[i - 1] = Math.max(gap / 2, rows[i - 1] - overlap / 2);
                rows[i] = Math.min(last, rows[i] + overlap / 2);
            }
        }
        return rows;
    }

    private void width(Viewport view, Mark.Width width) {
        Point2D from = view.pixel(width.from());
        Point2D to = view.pixel(width.to());
        double y = view.y(world.getMinY()) + 22 * unit;
        dimension(from, to, new Point2D.Double(from.getX(), y), new Point2D.Double(to.getX(), y));
        String text = pen.reader()
                .brief(Quantity.LENGTH.of(Math.abs(width.to().x() - width.from().x())));
        double middle = (from.getX() + to.getX()) / 2;
        if (!write(text, middle, y + 11 * unit, pen.text())) {
            write(text, middle, y + 25 * unit, pen.text());
        }
    }

    private void height(Viewport view, Mark.Height height) {
        Point2D from = view.pixel(height.from());
        Point2D to = view.pixel(height.to());
        double x = height.onRight() ? view.x(world.getMaxX()) + 20 * unit : view.x(world.getMinX()) - 20 * unit;
        dimension(from, to, new Point2D.Double(x, from.getY()), new Point2D.Double(x, to.getY()));
        String text = pen.reader()
                .brief(Quantity.LENGTH.of(
                        Math.abs(height.to().y() - height.from().y())));
        write(
                text,
                x + (height.onRight() ? 1 : -1) * (metrics.stringWidth(text) / 2.0 + 6 * unit),
                (from.getY() + to.getY()) / 2,
                pen.text());
    }

    private void dimension(Point2D from, Point2D to, Point2D start, Point2D end) {
        thin(pen.ink(Ink.MUTED, 70), new Line2D.Double(from, start), new Line2D.Double(to, end));
        thin(pen.muted(), new Line2D.Double(start, end));
        for (Point2D tip : List.of(start, end)) {
            g.draw(new Line2D.Double(
                    tip.getX() - 3 * unit, tip.getY() + 3 * unit, tip.getX() + 3 * unit, tip.getY() - 3 * unit));
        }
    }

    private void axes(Viewport view, Dimension size) {
        Rectangle2D plot = view.plot();
        double bottom = Math.min(size.height - 22 * unit, view.y(world.getMinY()) + 12 * unit);
        double left = Math.max(plot.getX(), view.x(world.getMinX())) - 12 * unit;
        double right = Math.min(plot.getMaxX(), view.x(world.getMaxX())) + 8 * unit;
        Point low = view.metres(left, bottom);
        Point high = view.metres(right, Math.max(plot.getY(), view.y(world.getMaxY())) - 6 * unit);
        write(pen.reader().unit(Quantity.LENGTH), left - 18 * unit, bottom + 11 * unit, pen.muted());
        ticks(
                low.x(),
                high.x(),
                (right - left) / (70 * unit),
                drawing.cuts().isPresent() ? Quantity.CHAINAGE : Quantity.LENGTH,
                (x, text) -> {
                    thin(pen.muted(), new Line2D.Double(view.x(x), bottom - 3 * unit, view.x(x), bottom + unit));
                    write(text, view.x(x), bottom + 11 * unit, pen.muted());
                });
        ticks(low.y(), high.y(), (bottom - view.y(high.y())) / (26 * unit), Quantity.LENGTH, (y, text) -> {
            thin(pen.ink(Ink.MUTED, 40), new Line2D.Double(left, view.y(y), right, view.y(y)));
            write(text, left - 5 * unit - metrics.stringWidth(text) / 2.0, view.y(y), pen.muted());
        });
    }

    private void ticks(double from, double to, double most, Quantity quantity, BiConsumer<Double, String> tick) {
        double perMetre = pen.reader().shown(1, Quantity.LENGTH);
        BigDecimal step = Ticks.step(Math.max(1e-9, to - from) * perMetre, Math.max(1.5, most));
        double metres = step.doubleValue() / perMetre;
        for (long i = (long) Math.ceil(from / metres); i * metres <= to; i++) {
            tick.accept(i * metres, pen.reader().number(i * metres, quantity, Math.max(0, step.scale())));
        }
    }

    private Legend legend(Dimension size) {
        return new Legend(pen, drawing, metrics, (dimensioned ? 74 : 56) * unit, size.width - 8 * unit);
    }

    private void paintLegend(Viewport view, Dimension size) {
        Legend legend = legend(size);
        legend.paint(g);
        if (view.exaggeration() > 1 && !drawing.isSchematic()) {
            String note = pen.say(Texts.COMMON.get("exaggerated", Quantity.NUMBER.of(view.exaggeration())));
            g.setColor(pen.muted());
            // The labels of levels have the right margin.
            g.drawString(
                    note,
                    marks(Mark.Level.class).findAny().isPresent()
                            ? 16 * unit
                            : size.width - metrics.stringWidth(note) - 12 * unit,
                    (float) legend.height() + 11 * unit);
        }
    }

    private void thin(Color colour, Shape... shapes) {
        g.setColor(colour);
        g.setStroke(new BasicStroke(unit));
        Arrays.stream(shapes).forEach(g::draw);
    }

    /** Centred on a pixel, unless it would cover earlier words. */
    private boolean write(String text, double x, double y, Color colour) {
        double width = metrics.stringWidth(text);
        Rectangle2D box = new Rectangle2D.Double(
                x - width / 2 - 2 * unit, y - metrics.getAscent() / 2.0, width + 4 * unit, metrics.getAscent());
        if (written.stream().anyMatch(box::intersects)) {
            return false;
        }
        written.add(box);
        if (drawing.isSchematic()
                || drawing.marks().stream()
                        .anyMatch(
                                mark -> mark instanceof Mark.Line line && line.ink() == Ink.STRUCTURE && dimensioned)) {
            g.setColor(new Color((pen.paper().getRGB() & 0xFFFFFF) | 0xD0000000, true));
            g.fill(box);
        }

        g.setColor(colour);
        g.drawString(text, (float) (x - width / 2), (float) (y + metrics.getAscent() * 0.38));
        return true;
    }
}
