package org.cauce.internal.window.form;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.accessibility.AccessibleContext;
import javax.swing.JComponent;
import org.cauce.hydraulics.Point;
import org.cauce.internal.engine.FieldSpec;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.RowList;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.Ui;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.report.Ink;
import org.cauce.platform.text.Quantity;

/** Draws a table of values against time as it is typed, so that its ramps are plain. */
final class ScheduleSketch extends JComponent {
    private static final long serialVersionUID = 1;

    /** After its last point a schedule holds its value, which is drawn for this share more of the time. */
    private static final double TAIL = 0.15;

    private final transient Ui look;
    private final transient Rows rows;
    private final transient FieldSpec time;
    private final transient FieldSpec value;
    private final transient Optional<FieldSpec> link;
    private final transient IntSupplier cursorRow;

    /** By the row that each schedule belongs to, or -1 where there is only one. */
    private transient Map<Integer, List<Point>> schedules = Map.of();

    private ScheduleSketch(Ui look, Rows rows, List<FieldSpec> columns, IntSupplier cursorRow) {
        this.look = look;
        this.rows = rows;
        this.time = columns.get(0);
        this.value = columns.get(1);
        this.link = rows.schema().fields().stream()
                .filter(field -> rows.list().target(field).isPresent())
                .findFirst();
        this.cursorRow = cursorRow;
        setName("sketch." + rows.path());
    }

    /** For rows whose numbers are a time and then a value. */
    static Optional<ScheduleSketch> of(Ui look, Rows rows, IntSupplier cursorRow) {
        List<FieldSpec> numbers = rows.schema().fields().stream()
                .filter(field -> field.isNumeric() && field.declared().rowOf().isEmpty())
                .toList();
        return numbers.size() == 2
                        && Set.of(Quantity.CLOCK, Quantity.TIME)
                                .contains(numbers.get(0).quantity())
                ? Optional.of(new ScheduleSketch(look, rows, numbers, cursorRow))
                : Optional.empty();
    }

    void refresh() {
        schedules = new TreeMap<>();
        for (Node row : rows.nodes()) {
            point(row)
                    .ifPresent(point ->
                            schedules.computeIfAbsent(owner(row), this::start).add(point));
        }
        setVisible(!schedules.isEmpty());
        getAccessibleContext()
                .setAccessibleDescription(schedules.values().stream()
                        .map(points -> points.stream().map(this::describe).collect(Collectors.joining("; ")))
                        .collect(Collectors.joining("\n")));
        repaint();
    }

    @Override
    public AccessibleContext getAccessibleContext() {
        if (accessibleContext == null) {
            accessibleContext = new AccessibleJComponent() {};
        }
        return accessibleContext;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        List<Point> all = schedules.values().stream().flatMap(List::stream).toList();
        DoubleSummaryStatistics times = all.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics values = all.stream().mapToDouble(Point::y).summaryStatistics();
        double start = Math.min(0, times.getMin());
        double end = start + Math.max(60, (1 + TAIL) * (times.getMax() - start));
        double low = Math.min(0, values.getMin());
        double high = Math.max(low + 1e-9, values.getMax());
        Graphics2D g = Look.smooth(graphics);
        g.setFont(Look.smallFont());
        FontMetrics metrics = g.getFontMetrics();
        String top = look.reader().typed(value.quantity().of(high));
        int left = metrics.stringWidth(top) + UIScale.scale(8);
        int floor = getHeight() - metrics.getHeight() - UIScale.scale(4);
        int roof = UIScale.scale(10);
        Function<Point, Point2D> pixel = point -> new Point2D.Double(
                left + (getWidth() - left - 2) * (point.x() - start) / (end - start),
                floor - (floor - roof) * (point.y() - low) / (high - low));
        g.setColor(look.rule());
        g.drawLine(left, floor, getWidth(), floor);
        g.drawLine(left, roof, getWidth(), roof);
        g.setColor(look.muted());
        g.drawString(top, 0, roof + metrics.getAscent() / 3);
        String bottom = look.reader().entry(low, value.quantity());
        g.drawString(bottom, left - UIScale.scale(8) - metrics.stringWidth(bottom), floor + metrics.getAscent() / 3);
        double free = 0;
        for (double at : all.stream().mapToDouble(Point::x).sorted().distinct().toArray()) {
            String text = look.reader().entry(at, time.quantity());
            double x = pixel.apply(new Point(at, low)).getX() - metrics.stringWidth(text) / 2.0;
            if (x >= free) {
                g.drawString(text, (float) x, floor + metrics.getHeight());
                free = x + metrics.stringWidth(text) + UIScale.scale(6);
            }
        }
        paintLines(g, pixel, start, end);
        g.dispose();
    }

    /** The schedule under the cursor stands out from the others. */
    private void paintLines(Graphics2D g, Function<Point, Point2D> pixel, double start, double end) {
        List<Node> nodes = rows.nodes();
        Optional<Node> current = nodes.stream()
                .skip(Math.max(0, Math.min(nodes.size() - 1, cursorRow.getAsInt())))
                .findFirst();
        schedules.forEach((owner, points) -> {
            boolean chosen = current.map(this::owner).equals(Optional.of(owner));
            Path2D line = new Path2D.Double();
            Point2D first = pixel.apply(new Point(start, points.get(0).y()));
            line.moveTo(first.getX(), first.getY());
            Stream.concat(
                            points.stream(),
                            Stream.of(
                                    new Point(end, points.get(points.size() - 1).y())))
                    .map(pixel)
                    .forEach(next -> line.lineTo(next.getX(), next.getY()));
            g.setColor(chosen ? look.ink(Ink.WATER) : look.ink(Ink.MUTED, 130));
            g.setStroke(new BasicStroke(UIScale.scale(chosen ? 2f : 1f)));
            g.draw(line);
            for (Point point : points) {
                double radius =
                        UIScale.scale(current.flatMap(this::point).equals(Optional.of(point)) && chosen ? 4f : 2.5f);
                Point2D at = pixel.apply(point);
                g.fill(new Ellipse2D.Double(at.getX() - radius, at.getY() - radius, 2 * radius, 2 * radius));
            }
        });
    }

    private String describe(Point point) {
        return look.reader().entry(point.x(), time.quantity()) + " "
                + look.reader().typed(value.quantity().of(point.y()));
    }

    private int owner(Node row) {
        return link.map(field -> RowList.linked(field, row)).orElse(-1);
    }

    /** A gate or an offtake starts from its own opening or discharge. */
    private List<Point> start(int owner) {
        Optional<Node> holder = link.isEmpty()
                ? rows.editor()
                        .item()
                        .at(rows.owner())
                        .filter(node -> rows.list()
                                .holder()
                                .attribute(value.name())
                                .filter(field -> rows.list().holder().applies(field, node))
                                .isPresent())
                : rows.list()
                        .target(link.get())
                        .filter(list -> owner >= 0)
                        .flatMap(list -> list.nodes(rows.editor().project()).stream()
                                .skip(owner)
                                .findFirst());
        List<Point> points = new ArrayList<>();
        holder.ifPresent(node -> number(node, value).ifPresent(first -> points.add(new Point(0, first))));
        return points;
    }

    private Optional<Point> point(Node row) {
        OptionalDouble when = number(row, time);
        OptionalDouble what = number(row, value);
        return when.isPresent() && what.isPresent()
                ? Optional.of(new Point(when.getAsDouble(), what.getAsDouble()))
                : Optional.empty();
    }

    private static OptionalDouble number(Node node, FieldSpec field) {
        return Codes.number(node.attribute(field.name()).orElse(""));
    }
}
