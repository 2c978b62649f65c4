package org.cauce.internal.window.results;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.cauce.internal.window.ui.Glyph;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Value;

/** The Results tab: the short tables, then every single value. */
final class ValuesPage {
    private static final int REST_MILLIS = 400;

    private final Ui ui;
    private final JPanel panel =
            Widgets.panel("insets 2 16 12 16, gapy 2, fillx, wrap, hidemode 3", "[grow, fill]", "");
    private final JScrollPane pane;
    private final List<TableBlock> tables = new ArrayList<>();
    private final ValuesBlock values;

    /** The blocks that still hold an earlier result, each with what is to fill it. */
    private final Map<JPanel, Runnable> waiting = new LinkedHashMap<>();

    private final Timer rest = new Timer(REST_MILLIS, event -> fill(block -> true));

    ValuesPage(Ui ui) {
        this.ui = ui;
        pane = Widgets.column(panel, ui.paper());
        values = new ValuesBlock(ui);
        panel.add(values.component(), "wmin 0");
        rest.setRepeats(false);
        pane.getViewport().addChangeListener(event -> SwingUtilities.invokeLater(() -> fill(this::isInView)));
    }

    static JPanel block() {
        return Widgets.panel("insets 0, gapy 2, fillx, wrap", "[grow, fill]", "");
    }

    /** Leaves a block with only its title, and the button that copies it. */
    static void begin(Ui ui, JPanel block, String title, Runnable copy) {
        block.removeAll();
        block.add(Widgets.label(title, Look.strongFont(0), ui.text()), "split 2, growx, wmin 0, gaptop 6");
        block.add(Widgets.iconButton(ui, Glyph.COPY, "table.copy", copy), "grow 0, gaptop 6");
    }

    JComponent component() {
        return pane;
    }

    /** What is out of view is filled when it comes into view, or the typing pauses. */
    void show(Report report) {
        List<Table> filled = report.keyTables().stream()
                .filter(table -> table.rowCount() > 0)
                .toList();
        keepTables(filled.size());
        waiting.clear();
        for (int i = 0; i < filled.size(); i++) {
            TableBlock block = tables.get(i);
            Table table = filled.get(i);
            waiting.put(block.component(), () -> block.show(table));
        }
        List<Value> listed = report.listedValues();
        values.component().setVisible(!listed.isEmpty());
        waiting.put(values.component(), () -> values.show(listed));
        fill(this::isInView);
        rest.restart();
    }

    private void keepTables(int count) {
        if (count != tables.size()) {
            panel.revalidate();
            panel.repaint();
        }
        while (tables.size() > count) {
            panel.remove(tables.remove(count).component());
        }
        while (tables.size() < count) {
            TableBlock block = new TableBlock(ui, pane);
            panel.add(block.component(), "wmin 0", tables.size());
            tables.add(block);
        }
    }

    private boolean isInView(JPanel block) {
        return block.getHeight() == 0 || panel.getVisibleRect().intersects(block.getBounds());
    }

    private void fill(Predicate<JPanel> wanted) {
        for (JPanel block : waiting.keySet().stream().filter(wanted).toList()) {
            requireNonNull(waiting.remove(block)).run();
        }
    }
}
