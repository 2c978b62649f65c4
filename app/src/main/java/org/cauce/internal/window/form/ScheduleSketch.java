package org.cauce.internal.window.form;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.accessibility.AccessibleContext;
import javax.swing.JComponent;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.internal.engine.FieldSpec;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.RowList;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.Starters;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.report.Ink;
import org.cauce.platform.text.Quantity;

/** Draws a table of values against time as it is typed, so that its ramps are plain. It can be drawn on too. */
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
    private final transient SchedulePen pen;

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
        pen = new SchedulePen(this, rows, time, value);
        addMouseListener(pen);
        addMouseMotionListener(pen);
        Widgets.tip(this, look.say("rows.draw"));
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

    /** The points of the schedule under the cursor, by their rows. */
    NavigableMap<Integer, Point> chosenRows() {
        List<Node> nodes = rows.nodes();
        Optional<Integer> chosen = current().map(this::owner);
        NavigableMap<Integer, Point> points = new TreeMap<>();
        for (int i = 0; i < nodes.size(); i++) {
            int row = i;
            point(nodes.get(i))
                    .filter(point -> chosen.equals(Optional.of(owner(nodes.get(row)))))
                    .ifPresent(point -> points.put(row, point));
        }
        return points;
    }

    /** It spans the study's duration, and has room over the greatest value. */
    ScheduleScale scale() {
        return pen.heldScale().orElseGet(() -> {
            List<Point> all = schedules.values().stream().flatMap(List::stream).toList();
            DoubleSummaryStatistics times = all.stream().mapToDouble(Point::x).summaryStatistics();
            DoubleSummaryStatistics values = all.stream().mapToDouble(Point::y).summaryStatistics();
            double start = Math.min(0, times.getMin());
            double duration = Codes.number(
                            rows.editor().item().attribute("duration").orElse(""))
                    .orElse(0);
            double low = Math.min(0, values.getMin());
            double span = values.getMax() > low ? values.getMax() - low : 1;
            double step = Starters.step(span, 5);
            double high = Canal.snap(step * Math.floor((low + span) / step + 1 + 1e-9));
            FontMetrics metrics = getFontMetrics(Look.smallFont());
            int left = metrics.stringWidth(look.reader().typed(value.quantity().of(high))) + UIScale.scale(8);
            int roof = UIScale.scale(10);
            return new ScheduleScale(
                    start,
                    Math.max(duration, start + Math.max(60, (1 + TAIL) * (times.getMax() - start))),
                    low,
                    high,
                    new Rectangle2D.Double(
                            left,
                            roof,
                            getWidth() - left - 2,
                            getHeight() - metrics.getHeight() - UIScale.scale(4) - roof));
        });
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        List<Point> all = schedules.values().stream().flatMap(List::stream).toList();
        ScheduleScale scale = scale();
        double low = scale.low();
        Graphics2D g = Look.smooth(graphics);
        g.setFont(Look.smallFont());
        FontMetrics metrics = g.getFontMetrics();
        String top = look.reader().typed(value.quantity().of(scale.high()));
        int left = (int) scale.area().getMinX();
        int floor = (int) scale.area().getMaxY();
        int roof = (int) scale.area().getMinY();
        Function<Point, Point2D> pixel = scale::pixel;
        String note = pen.held().map(this::describe).orElse(all.size() > 3 ? "" : look.say("rows.drawHint"));
        g.setColor(pen.held().isPresent() ? look.text() : look.muted());
        g.drawString(note, getWidth() - metrics.stringWidth(note) - 2, floor - UIScale.scale(4));
        g.setColor(look.rule());
        g.drawLine(left, floor, getWidth(), floor);
        g.drawLine(left, roof, getWidth(), roof);
        g.setColor(look.muted());
        g.drawString(top, 0, roof + metrics.getAscent() / 3);
        String bottom = look.reader().entry(low, value.quantity());
        g.drawString(bottom, left - UIScale.scale(8) - metrics.stringWidth(bottom), floor + metrics.getAscent() / 3);
        double free = 0;
        for (double at : DoubleStream.concat(all.stream().mapToDouble(Point::x), DoubleStream.of(scale.end()))
                .sorted()
                .distinct()
                .toArray()) {
            String text = look.reader().entry(at, time.quantity());
            double x = Math.min(
                    getWidth() - metrics.stringWidth(text),
                    pixel.apply(new Point(at, low)).getX() - metrics.stringWidth(text) / 2.0);
            if (x >= free) {
                g.drawString(text, (float) x, floor + metrics.getHeight());
                free = x + metrics.stringWidth(text) + UIScale.scale(6);
            }
        }
        paintLines(g, pixel, scale.start(), scale.end());
        g.dispose();
    }

    /** The schedule under the cursor stands out from the others. */
    private void paintLines(Graphics2D g, Function<Point, Point2D> pixel, double start, double end) {
        Optional<Node> current = current();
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

    private Optional<Node> current() {
        List<Node> nodes = rows.nodes();
        return nodes.stream()
                .skip(Math.max(0, Math.min(nodes.size() - 1, cursorRow.getAsInt())))
                .findFirst();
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
