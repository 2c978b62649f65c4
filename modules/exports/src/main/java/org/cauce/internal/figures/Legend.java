package org.cauce.internal.figures;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Mark;

/** The named lines of a drawing, in rows across its top. */
final class Legend {
    private record Entry(String name, Mark.Line line, double x, int row) {}

    private final Pen pen;
    private final List<Entry> entries = new ArrayList<>();
    private final float rowHeight;

    /** Entries wrap at the right margin. */
    Legend(Pen pen, Drawing drawing, FontMetrics metrics, double left, double right) {
        this.pen = pen;
        this.rowHeight = metrics.getHeight();
        double x = left;
        int row = 0;
        for (Mark mark : drawing.marks()) {
            if (mark instanceof Mark.Line line
                    && line.name().isPresent()
                    && entries.stream()
                            .noneMatch(entry ->
                                    entry.name().equals(pen.say(line.name().get())))) {
                String name = pen.say(line.name().get());
                double width = metrics.stringWidth(name) + 34 * pen.unit();
                boolean wraps = x > left && x + width > right + 14 * pen.unit();
                row += wraps ? 1 : 0;
                x = wraps ? left : x;
                entries.add(new Entry(name, line, x, row));
                x += width;
            }
        }
    }

    double height() {
        return entries.isEmpty() ? 0 : (entries.get(entries.size() - 1).row() + 1) * rowHeight + 3 * pen.unit();
    }

    void paint(Graphics2D g) {
        float unit = pen.unit();
        for (Entry entry : entries) {
            double y = entry.row() * rowHeight + 10 * unit;
            g.setColor(pen.ink(entry.line().ink()));
            g.setStroke(pen.stroke(entry.line().style(), 2));
            if (entry.line().style() == Chart.Style.POINTS) {
                g.fill(new Ellipse2D.Double(entry.x() + 8 * unit, y - 3 * unit, 6 * unit, 6 * unit));
            } else {
                g.draw(new Line2D.Double(entry.x(), y, entry.x() + 16 * unit, y));
            }
            g.setColor(pen.muted());
            g.drawString(entry.name(), (float) (entry.x() + 21 * unit), (float) (y + 4 * unit));
        }
    }
}
