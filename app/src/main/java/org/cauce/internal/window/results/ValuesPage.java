package org.cauce.internal.window.results;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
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
    private static final int REST_MILLIS = 400;

    private final Ui ui;
    private final JPanel panel = Widgets.panel("insets 2 16 12 16, gapy 2, fillx, wrap", "[grow, fill]", "");
    private final JScrollPane pane;

    /** The parts that still hold an earlier result, each with what is to fill it. */
    private final Map<JPanel, Consumer<JPanel>> waiting = new LinkedHashMap<>();

    private final Timer rest = new Timer(REST_MILLIS, event -> fill(part -> true));

    ValuesPage(Ui ui) {
        this.ui = ui;
        pane = Widgets.column(panel, ui.paper());
        rest.setRepeats(false);
        pane.getViewport().addChangeListener(event -> SwingUtilities.invokeLater(() -> fill(this::isInView)));
    }

    JComponent component() {
        return pane;
    }

    /** What is out of view is filled when it comes into view, or the typing pauses. */
    void show(Report report) {
        List<Consumer<JPanel>> fillers = new ArrayList<>();
        report.keyTables().stream()
                .filter(table -> table.rowCount() > 0)
                .forEach(table -> fillers.add(part -> addTable(part, table)));
        if (!report.listedValues().isEmpty()) {
            fillers.add(part -> addValues(part, report.listedValues()));
        }
        waiting.clear();
        while (panel.getComponentCount() > fillers.size()) {
            panel.remove(fillers.size());
        }
        while (panel.getComponentCount() < fillers.size()) {
            panel.add(Widgets.panel("insets 0, gapy 2, fillx, wrap", "[grow, fill]", ""), "wmin 0");
        }
        for (int i = 0; i < fillers.size(); i++) {
            waiting.put((JPanel) panel.getComponent(i), fillers.get(i));
        }
        fill(part -> part.getComponentCount() == 0 || isInView(part));
        rest.restart();
        panel.revalidate();
        panel.repaint();
    }

    private boolean isInView(JPanel part) {
        return part.getHeight() == 0 || panel.getVisibleRect().intersects(part.getBounds());
    }

    private void fill(Predicate<JPanel> wanted) {
        for (JPanel part : waiting.keySet().stream().filter(wanted).toList()) {
            part.removeAll();
            requireNonNull(waiting.remove(part)).accept(part);
            part.revalidate();
            part.repaint();
        }
    }

    private void addTable(JPanel part, Table table) {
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
        heading(part, ui.say(table.title()), view::copyAll);
        part.add(scroll, "wmin 0, hmin pref");
        table.footnote().ifPresent(note -> part.add(Widgets.paragraph(ui.say(note), ui.muted()), "wmin 10"));
    }

    private void addValues(JPanel part, List<Value> values) {
        heading(
                part,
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
        part.add(grid, "wmin 0");
    }

    private String line(Value value) {
        String unit = value.datum() instanceof Datum.Amount amount
                ? ui.reader().unit(amount.measure().quantity())
                : "";
        return ui.say(value.label()) + "\t" + TableView.forSpreadsheet(ui.reader(), value.datum()) + "\t" + unit + "\n";
    }

    private void heading(JPanel part, String title, Runnable copy) {
        part.add(Widgets.label(title, Look.strongFont(0), ui.text()), "split 2, growx, wmin 0, gaptop 6");
        part.add(Widgets.iconButton(ui, Glyph.COPY, "table.copy", copy), "grow 0, gaptop 6");
    }
}
