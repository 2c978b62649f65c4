package org.cauce.internal.window.sheet;

import com.formdev.flatlaf.util.ColorFunctions;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.Icon;
import javax.swing.InputMap;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import javax.swing.UIManager;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableColumn;
import org.cauce.internal.window.ui.Glyph;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.report.Chart;

/** How a sheet looks: its headings, the widths of its columns, and the colours of its cells. */
final class SheetLayout {
    /** The room for the arrow of a cell that has a list. */
    static final int ARROW = 18;

    private static final int MEASURED_ROWS = 40;
    private static final int PADDING = 14;
    private static final int WIDEST = 150;
    private static final int SHORT_HEADING = 58;

    private final Ui ui;
    private final Sheet sheet;
    private final Cells cells;
    private final Cursor at;
    private final Model model = new Model();
    private final DefaultTableCellRenderer label = Widgets.plain(new DefaultTableCellRenderer());
    private List<Cells.Column> columns = List.of();
    private int rows;

    SheetLayout(Ui ui, Sheet sheet, Cells cells, Cursor at) {
        this.ui = ui;
        this.sheet = sheet;
        this.cells = cells;
        this.at = at;
        sheet.setModel(model);
        sheet.setShowVerticalLines(true);
        sheet.setIntercellSpacing(new Dimension(1, 1));
        sheet.setCellSelectionEnabled(true);
        sheet.getTableHeader().setReorderingAllowed(false);
        sheet.getTableHeader().setResizingAllowed(false);
        sheet.putClientProperty("JTable.autoStartsEdit", false);
        // The table's own keys would move a selection that is not the cursor's.
        sheet.setInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT, new InputMap());
    }

    void refresh() {
        if (!columns.equals(cells.columns())) {
            columns = cells.columns();
            rows = cells.rowCount() + 1;
            model.fireTableStructureChanged();
            IntStream.rangeClosed(0, columns.size()).forEach(this::head);
        } else if (rows != cells.rowCount() + 1) {
            rows = cells.rowCount() + 1;
            model.fireTableDataChanged();
        }
        if (sheet.entry().isEmpty()) {
            fitColumns();
        }
    }

    void paintCut(Graphics graphics, Rectangle block) {
        Graphics2D g = Look.smooth(graphics);
        g.setColor(UIManager.getColor("Component.accentColor"));
        g.setStroke(ui.pen().stroke(Chart.Style.DASHED, 2));
        g.drawRect(block.x + 1, block.y + 1, block.width - 2, block.height - 2);
        g.dispose();
    }

    void paintCursor(Graphics graphics, Rectangle cell) {
        Graphics2D g = Look.smooth(graphics);
        g.setColor(UIManager.getColor("Component.accentColor"));
        g.setStroke(new BasicStroke(UIScale.scale(2f)));
        g.drawRect(cell.x + 1, cell.y + 1, cell.width - 2, cell.height - 2);
        if (!cells.choices(at.column()).isEmpty()) {
            Icon arrow = Glyph.DOWN.in(ui.muted());
            arrow.paintIcon(
                    sheet,
                    g,
                    cell.x + cell.width - UIScale.scale(ARROW),
                    cell.y + (cell.height - arrow.getIconHeight()) / 2);
        }
        g.dispose();
    }

    /** Columns only grow, so that no number is cut short and none jumps about. */
    private void fitColumns() {
        FontMetrics metrics = sheet.getFontMetrics(sheet.getFont());
        TableColumn numbers = sheet.getColumnModel().getColumn(0);
        int width = metrics.stringWidth(Integer.toString(Math.max(10, rows))) + UIScale.scale(PADDING);
        numbers.setMaxWidth(width);
        numbers.setPreferredWidth(width);
        for (int index = 0; index < columns.size(); index++) {
            TableColumn column = sheet.getColumnModel().getColumn(index + 1);
            int room = UIScale.scale(PADDING + (columns.get(index).words() ? ARROW / 2 : 2));
            for (int row = rows - 2; row >= 0; row -= Math.max(1, rows / MEASURED_ROWS)) {
                int needed = Math.min(UIScale.scale(WIDEST), metrics.stringWidth(cells.shown(row, index)) + room);
                column.setPreferredWidth(Math.max(needed, column.getPreferredWidth()));
            }
        }
    }

    private void head(int index) {
        Cells.Column source = index == 0 ? new Cells.Column("", "", "", false) : columns.get(index - 1);
        boolean units = columns.stream().anyMatch(column -> !column.unit().isEmpty());
        JPanel header = Widgets.panel(
                "insets 3 6 3 6, gap 0, wrap, fillx, aligny bottom", source.words() ? "[left]" : "[right]", "");
        lines(source.label())
                .forEach(line -> header.add(Widgets.label(line, Look.strongFont(-1), ui.text()), "wmin 0"));
        if (units) {
            header.add(Widgets.label(source.unit().isEmpty() ? " " : source.unit(), Look.smallFont(), ui.muted()));
        }
        header.setBorder(
                BorderFactory.createMatteBorder(0, 0, 1, 0, UIManager.getColor("TableHeader.bottomSeparatorColor")));
        if (!source.help().isEmpty()) {
            Widgets.tip(header, source.help());
        }
        TableColumn column = sheet.getColumnModel().getColumn(index);
        column.setHeaderValue(source.label());
        column.setHeaderRenderer((table, value, selected, focused, row, place) -> header);
        column.setCellRenderer((table, value, selected, focused, row, place) -> cell(row, place - 1));
        column.setPreferredWidth(
                Math.max(header.getPreferredSize().width + 2, UIScale.scale(source.words() ? 72 : 50)));
    }

    /** A long heading takes the two lines that are most alike in width. */
    private List<String> lines(String heading) {
        FontMetrics metrics = sheet.getFontMetrics(Look.strongFont(-1));
        return IntStream.range(0, heading.length())
                .filter(i -> heading.charAt(i) == ' '
                        && metrics.stringWidth(heading)
                                > UIScale.scale(columns.size() > 3 ? SHORT_HEADING : 2 * SHORT_HEADING - 16))
                .mapToObj(i -> List.of(heading.substring(0, i), heading.substring(i + 1)))
                .min(Comparator.comparingInt(
                        two -> Math.max(metrics.stringWidth(two.get(0)), metrics.stringWidth(two.get(1)))))
                .orElse(List.of(heading));
    }

    private Component cell(int row, int column) {
        Cells.State state = column < 0 ? Cells.State.IDLE : cells.state(row, column);
        boolean selected =
                (sheet.isFocusOwner() || sheet.getComponentPopupMenu().isVisible())
                        && at.range().contains(row, column < 0 ? at.column() : column)
                        && (column < 0 || !at.range().isOneCell());
        label.setText(String.valueOf(model.getValueAt(row, column + 1)));
        label.setFont(sheet.getFont());
        label.setBorder(BorderFactory.createEmptyBorder(0, UIScale.scale(6), 0, UIScale.scale(6)));
        label.setHorizontalAlignment(
                column >= 0 && columns.get(column).words() ? SwingConstants.LEFT : SwingConstants.RIGHT);
        label.setForeground(state == Cells.State.GIVEN || state == Cells.State.WRONG ? ui.text() : ui.muted());
        Color ground = switch (state) {
            case WRONG -> ui.errorGround();
            case IDLE -> UIManager.getColor("Panel.background");
            case GIVEN, DEFAULT -> sheet.getBackground();
        };
        label.setBackground(
                selected ? ColorFunctions.mix(UIManager.getColor("Component.accentColor"), ground, 0.2f) : ground);
        return label;
    }

    private final class Model extends AbstractTableModel {
        private static final long serialVersionUID = 1;

        @Override
        public int getRowCount() {
            return rows;
        }

        @Override
        public int getColumnCount() {
            return columns.size() + 1;
        }

        @Override
        public Object getValueAt(int row, int column) {
            if (column == 0) {
                return row == rows - 1 ? "+" : Integer.toString(row + 1);
            }
            return cells.shown(row, column - 1);
        }
    }
}
