package org.cauce.internal.window.form;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Cursor;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javax.swing.SwingUtilities;
import org.cauce.hydraulics.Point;
import org.cauce.internal.engine.FieldSpec;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.RowList;
import org.cauce.platform.internal.Codes;

/** Lets a schedule be drawn: a click adds a point, a drag moves one, and a right click removes one. */
final class SchedulePen extends MouseAdapter {
    /** In pixels. */
    private static final int REACH = 8;

    private final ScheduleSketch sketch;
    private final Rows rows;
    private final FieldSpec time;
    private final FieldSpec value;

    /** The scale stays as it was while a point is held. */
    private record Hold(int row, ScheduleScale scale, Object gesture) {}

    private Optional<Hold> hold = Optional.empty();

    SchedulePen(ScheduleSketch sketch, Rows rows, FieldSpec time, FieldSpec value) {
        this.sketch = sketch;
        this.rows = rows;
        this.time = time;
        this.value = value;
    }

    Optional<ScheduleScale> heldScale() {
        return hold.map(Hold::scale);
    }

    /** The point that is being moved. */
    Optional<Point> held() {
        return hold.flatMap(now -> Optional.ofNullable(sketch.chosenRows().get(now.row())));
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        sketch.setCursor(
                Cursor.getPredefinedCursor(rowAt(event).isPresent() ? Cursor.MOVE_CURSOR : Cursor.CROSSHAIR_CURSOR));
    }

    @Override
    public void mousePressed(MouseEvent event) {
        Optional<Integer> row = rowAt(event);
        if (!SwingUtilities.isLeftMouseButton(event)) {
            row.ifPresent(index -> rows.remove(index, index));
            return;
        }
        ScheduleScale scale = sketch.scale();
        Object gesture = new Object();
        hold = Optional.of(new Hold(row.orElseGet(() -> add(scale.at(event.getPoint()), gesture)), scale, gesture));
        sketch.repaint();
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        hold.ifPresent(now -> move(now, now.scale().at(event.getPoint())));
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        hold = Optional.empty();
        sketch.repaint();
    }

    /** Returns its row. A point that is already at that time takes the new value. */
    private int add(Point point, Object gesture) {
        NavigableMap<Integer, Point> own = sketch.chosenRows();
        Optional<Map.Entry<Integer, Point>> next = own.entrySet().stream()
                .filter(entry -> entry.getValue().x() >= point.x())
                .findFirst();
        int index =
                next.map(Map.Entry::getKey).orElse(own.isEmpty() ? rows.nodes().size() : own.lastKey() + 1);
        if (next.filter(entry -> entry.getValue().x() == point.x()).isPresent()) {
            set(index, point, gesture);
        } else {
            Node row = placed(rows.blank(own.keySet().stream().findFirst().map(rows.nodes()::get)), point);
            rows.editor()
                    .editProject(
                            rows.what("edit.add"),
                            gesture,
                            project -> rows.list().change(project, all -> all.add(index, RowList.Row.added(row))));
        }
        return index;
    }

    /** It stays between its neighbours. */
    private void move(Hold now, Point to) {
        NavigableMap<Integer, Point> own = sketch.chosenRows();
        Point present = own.get(now.row());
        if (present != null) {
            double after = Optional.ofNullable(own.lowerEntry(now.row()))
                    .map(entry -> entry.getValue().x())
                    .orElse(Double.NEGATIVE_INFINITY);
            double before = Optional.ofNullable(own.higherEntry(now.row()))
                    .map(entry -> entry.getValue().x())
                    .orElse(Double.POSITIVE_INFINITY);
            set(now.row(), new Point(to.x() > after && to.x() < before ? to.x() : present.x(), to.y()), now.gesture());
        }
    }

    private void set(int row, Point point, Object gesture) {
        rows.editor()
                .edit(rows.field().label(), gesture, item -> item.edit(rows.path(row), node -> placed(node, point)));
    }

    private Node placed(Node row, Point point) {
        return row.with(time.name(), Codes.of(Math.max(time.declared().min(), point.x())))
                .with(value.name(), Codes.of(Math.max(value.declared().min(), point.y())));
    }

    private Optional<Integer> rowAt(MouseEvent event) {
        ScheduleScale scale = sketch.scale();
        ToDoubleFunction<Map.Entry<Integer, Point>> distance =
                entry -> scale.pixel(entry.getValue()).distance(event.getPoint());
        return sketch.chosenRows().entrySet().stream()
                .min(Comparator.comparingDouble(distance))
                .filter(entry -> distance.applyAsDouble(entry) <= UIScale.scale(REACH))
                .map(Map.Entry::getKey);
    }
}
