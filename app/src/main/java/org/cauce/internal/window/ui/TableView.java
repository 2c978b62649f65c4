package org.cauce.internal.window.ui;

import com.formdev.flatlaf.util.ScaledEmptyBorder;
import com.formdev.flatlaf.util.UIScale;
import java.awt.FontMetrics;
import java.awt.GridLayout;
import java.awt.event.KeyEvent;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;
import javax.swing.UIManager;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableColumn;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** A report's table. It copies into a spreadsheet as numbers, with all their digits. */
public final class TableView extends JTable {
    private static final long serialVersionUID = 1;
    private static final int MEASURED_ROWS = 60;

    private final transient Ui look;
    private final int[] headingWidths;
    private transient Table table;
    private int[] decimals;

    public TableView(Ui look, Table first) {
        this.look = look;
        this.table = first;
        this.decimals = decimalsOf(first);
        this.headingWidths = new int[first.columns().size()];
        setModel(new AbstractTableModel() {
            @Override
            public int getRowCount() {
                return table.rowCount();
            }

            @Override
            public int getColumnCount() {
                return table.columns().size();
            }

            @Override
            public Object getValueAt(int row, int column) {
                return table.columns().get(column).shown(row, look.reader(), decimals[column]);
            }
        });
        setName("table." + table.name());
        getAccessibleContext().setAccessibleName(look.say(table.title()));
        setCellSelectionEnabled(true);
        getTableHeader().setReorderingAllowed(false);
        Widgets.tabLeaves(this);
        for (int i = 0; i < getColumnCount(); i++) {
            layOut(i);
        }
        Widgets.bind(this, WHEN_FOCUSED, KeyStroke.getKeyStroke(KeyEvent.VK_C, Widgets.SHORTCUT), this::copySelection);
        JPopupMenu menu = new JPopupMenu();
        menu.add(Widgets.item(look.say("table.copySelection"), this::copySelection));
        menu.add(Widgets.item(look.say("table.copy"), this::copyAll));
        setComponentPopupMenu(menu);
    }

    /** Takes the cells of a table that differs in nothing else, and says whether it did. That costs far less than a new view. */
    public boolean refill(Table other) {
        if (!outlineOf(other).equals(outlineOf(table))) {
            return false;
        }
        table = other;
        decimals = decimalsOf(other);
        IntStream.range(0, getColumnCount()).forEach(this::fitColumn);
        repaint();
        return true;
    }

    /** A header of two lines, the unit under the name. */
    public static void head(Ui look, TableColumn column, Text label, Quantity quantity, boolean words) {
        String name = look.say(label);
        String unit = look.reader().heading(Text.literal(""), quantity).strip();
        JPanel header = new JPanel(new GridLayout(2, 1));
        header.setOpaque(false);
        for (JLabel line : List.of(
                Widgets.label(name, Look.strongFont(-1), look.text()),
                Widgets.label(unit.isEmpty() ? " " : unit, Look.smallFont(), look.muted()))) {
            line.setHorizontalAlignment(words ? SwingConstants.LEFT : SwingConstants.RIGHT);
            header.add(line);
        }
        header.setBorder(BorderFactory.createCompoundBorder(
                BorderFactory.createMatteBorder(0, 0, 1, 0, UIManager.getColor("TableHeader.bottomSeparatorColor")),
                new ScaledEmptyBorder(3, 8, 3, 8)));
        Widgets.tip(header, name);
        column.setHeaderValue(name);
        column.setHeaderRenderer((table, value, selected, focused, row, index) -> header);
        column.setPreferredWidth(header.getPreferredSize().width + 2);
    }

    /** A number as a spreadsheet in this locale reads it. */
    public static String forSpreadsheet(Presentation reader, Datum datum) {
        if (datum instanceof Datum.Amount amount) {
            if (amount.measure().quantity() == Quantity.CLOCK) {
                return reader.entry(amount.measure().value(), Quantity.CLOCK);
            }
            double shown =
                    reader.shown(amount.measure().value(), amount.measure().quantity());
            return BigDecimal.valueOf(shown)
                    .round(new MathContext(15))
                    .stripTrailingZeros()
                    .toPlainString()
                    .replace('.', reader.decimalSeparator());
        }
        String words = datum instanceof Datum.Word ? datum.in(reader).replaceAll("[\\t\\r\\n]", " ") : "";
        return words.matches("[=+@-].*") ? "'" + words : words;
    }

    public void copyAll() {
        Clipboard.set(text(
                IntStream.range(0, getRowCount()).toArray(),
                IntStream.range(0, getColumnCount()).toArray(),
                true));
    }

    /** Columns share the spare width, and scroll when there is none. */
    @Override
    public boolean getScrollableTracksViewportWidth() {
        return getParent().getWidth() >= getPreferredSize().width;
    }

    private void copySelection() {
        if (getSelectedRowCount() == 0) {
            copyAll();
        } else {
            Clipboard.set(text(
                    getSelectedRows(),
                    getSelectedColumns(),
                    getSelectedRowCount() == getRowCount() && getRowCount() > 1));
        }
    }

    private String text(int[] rows, int[] indices, boolean withHeader) {
        List<Table.Column> columns =
                Arrays.stream(indices).mapToObj(table.columns()::get).toList();
        Stream<Stream<String>> header = withHeader
                ? Stream.of(columns.stream().map(column -> look.reader().heading(column.label(), column.quantity())))
                : Stream.empty();
        Stream<Stream<String>> body = Arrays.stream(rows)
                .mapToObj(row -> columns.stream()
                        .map(column ->
                                forSpreadsheet(look.reader(), column.cells().get(row))));
        return Stream.concat(header, body)
                .map(line -> line.collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }

    private void layOut(int index) {
        Table.Column source = table.columns().get(index);
        TableColumn column = getColumnModel().getColumn(index);
        boolean words = source.holdsOnlyWords();
        DefaultTableCellRenderer renderer = Widgets.plain(new DefaultTableCellRenderer());
        renderer.setHorizontalAlignment(words ? SwingConstants.LEFT : SwingConstants.RIGHT);
        column.setCellRenderer((owner, value, selected, focused, row, at) -> {
            renderer.setBackground(table.columns().get(index).isMarked(row) ? look.warningGround() : null);
            return renderer.getTableCellRendererComponent(owner, value, selected, focused, row, at);
        });
        head(look, column, source.label(), source.quantity(), words);
        headingWidths[index] = column.getPreferredWidth();
        fitColumn(index);
    }

    private void fitColumn(int index) {
        FontMetrics metrics = getFontMetrics(getFont());
        int width = headingWidths[index];
        for (int row = getRowCount() - 1; row >= 0; row -= Math.max(1, getRowCount() / MEASURED_ROWS)) {
            width = Math.max(width, metrics.stringWidth(getValueAt(row, index).toString()) + UIScale.scale(22));
        }
        getColumnModel().getColumn(index).setPreferredWidth(width);
    }

    private int[] decimalsOf(Table shown) {
        return shown.columns().stream()
                .mapToInt(column -> column.decimals(look.reader()))
                .toArray();
    }

    private List<Object> outlineOf(Table shown) {
        return List.of(
                shown.name(),
                look.say(shown.title()),
                shown.rowCount(),
                shown.columns().stream()
                        .map(column -> List.of(look.say(column.label()), column.quantity(), column.holdsOnlyWords()))
                        .toList());
    }
}
