package org.cauce.internal.window.results;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.cauce.internal.window.ui.Clipboard;
import org.cauce.internal.window.ui.Glyph;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.TableView;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Value;

/** The Results tab: the short tables, then every single value. */
final class ValuesPage {
    private static final int MOST_ROWS = 12;

    private final Ui ui;
    private final JPanel panel = Widgets.panel("insets 2 16 12 16, gapy 2, fillx, wrap", "[grow, fill]", "");
    private final JScrollPane pane;

    ValuesPage(Ui ui) {
        this.ui = ui;
        pane = Widgets.column(panel, ui.paper());
    }

    JComponent component() {
        return pane;
    }

    void show(Report report) {
        panel.removeAll();
        report.keyTables().stream().filter(table -> table.rowCount() > 0).forEach(this::addTable);
        if (!report.listedValues().isEmpty()) {
            addValues(report.listedValues());
        }
        panel.revalidate();
        panel.repaint();
    }

    private void addTable(Table table) {
        TableView view = new TableView(ui, table);
        view.setPreferredScrollableViewportSize(
                new Dimension(0, view.getRowHeight() * Math.min(MOST_ROWS, table.rowCount())));
        JScrollPane scroll = new JScrollPane(view);
        scroll.setBorder(BorderFactory.createEmptyBorder());
        int scrollBar = view.getPreferredSize().width > pane.getWidth() - UIScale.scale(44) ? UIScale.scale(12) : 0;
        scroll.setPreferredSize(new Dimension(
                0,
                view.getPreferredScrollableViewportSize().height
                        + view.getTableHeader().getPreferredSize().height
                        + scrollBar));
        if (table.rowCount() <= MOST_ROWS) {
            scroll.setVerticalScrollBarPolicy(ScrollPaneConstants.VERTICAL_SCROLLBAR_NEVER);
            scroll.setWheelScrollingEnabled(false);
            scroll.addMouseWheelListener(
                    event -> pane.dispatchEvent(SwingUtilities.convertMouseEvent(scroll, event, pane)));
        }
        heading(ui.say(table.title()), view::copyAll);
        panel.add(scroll, "wmin 0, hmin pref");
        table.footnote().ifPresent(note -> panel.add(Widgets.paragraph(ui.say(note), ui.muted()), "wmin 10"));
    }

    private void addValues(List<Value> values) {
        heading(
                ui.say("results.values"),
                () -> Clipboard.set(values.stream().map(this::line).collect(Collectors.joining())));
        int rows = (values.size() + 1) / 2;
        JPanel grid = Widgets.panel(
                "insets 0 8 0 8, fillx, gapy 5",
                "[grow, sg label][right, sg value]36[grow, sg label][right, sg value]",
                "");
        for (int i = 0; i < values.size(); i++) {
            JLabel figure = Widgets.label(ui.say(values.get(i).datum()));
            figure.setName("value." + values.get(i).name());
            figure.setHorizontalAlignment(SwingConstants.RIGHT);
            grid.add(
                    Widgets.paragraph(ui.say(values.get(i).label()), ui.muted()),
                    "growx, w 10:10, cell " + (i / rows * 2) + " " + (i % rows));
            grid.add(figure, "cell " + (i / rows * 2 + 1) + " " + (i % rows));
        }
        panel.add(grid, "wmin 0");
    }

    private String line(Value value) {
        String unit = value.datum() instanceof Datum.Amount amount
                ? ui.reader().unit(amount.measure().quantity())
                : "";
        return ui.say(value.label()) + "\t" + TableView.forSpreadsheet(ui.reader(), value.datum()) + "\t" + unit + "\n";
    }

    private void heading(String title, Runnable copy) {
        panel.add(Widgets.label(title, Look.strongFont(0), ui.text()), "split 2, growx, wmin 0, gaptop 6");
        panel.add(Widgets.iconButton(ui, Glyph.COPY, "table.copy", copy), "grow 0, gaptop 6");
    }
}
