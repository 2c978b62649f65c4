package org.cauce.internal.window.form;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Component;
import java.awt.Container;
import java.awt.Insets;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import org.cauce.internal.engine.FieldPath;
import org.cauce.internal.engine.FieldSpec;
import org.cauce.internal.engine.Problem;
import org.cauce.internal.engine.Schema;
import org.cauce.internal.window.ui.Glyph;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;

/** A canal's reaches, structures, turnouts and stations, as the sheets of a workbook under its long profile. */
public final class CanalGrid implements Control {
    private final Ui ui;
    private final JTabbedPane tabs = new JTabbedPane();
    private final List<RowsTable> tables;
    private Runnable moved = () -> {};

    CanalGrid(Ui ui, FormHost host, ItemEditor editor, Schema schema) {
        this.ui = ui;
        tables = schema.fields().stream()
                .filter(field -> field.kind() == FieldSpec.Kind.ROWS)
                .map(field ->
                        new RowsTable(ui, host, new Rows(editor, FieldPath.ROOT, schema, field), RowsTable.Width.GRID))
                .toList();
        JPanel tools = Widgets.panel("insets 0 0 0 8, gap 0, alignx right, aligny center, hidemode 3", "", "");
        for (RowsTable table : tables) {
            tabs.addTab("", table.component());
            tools.add(table.buttons());
            table.onMove(() -> moved.run());
        }
        tabs.setName("grid");
        tabs.setBackground(ui.paper());
        tabs.setOpaque(true);
        tabs.putClientProperty(FlatClientProperties.TABBED_PANE_TAB_AREA_INSETS, new Insets(0, 6, 0, 0));
        tabs.putClientProperty(FlatClientProperties.TABBED_PANE_TRAILING_COMPONENT, tools);
        tabs.setSelectedIndex(
                tables.get(0).rows().nodes().isEmpty()
                                && !tables.get(tables.size() - 1).rows().nodes().isEmpty()
                        ? tables.size() - 1
                        : 0);
        tabs.addChangeListener(event -> {
            refresh();
            moved.run();
            shown().focus();
        });
        for (int by : new int[] {-1, 1}) {
            KeyStroke key =
                    KeyStroke.getKeyStroke(by < 0 ? KeyEvent.VK_PAGE_UP : KeyEvent.VK_PAGE_DOWN, Widgets.SHORTCUT);
            // A table has its own use for these keys, and would keep them from its tabs.
            Stream.concat(Stream.of(tabs), sheetsIn(tabs))
                    .forEach(holder -> Widgets.bind(
                            holder,
                            JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT,
                            key,
                            () -> tabs.setSelectedIndex(Math.floorMod(tabs.getSelectedIndex() + by, tables.size()))));
        }
        Widgets.tip(tabs, ui.say("grid.keys"));
    }

    public JComponent component() {
        return tabs;
    }

    public void focus() {
        shown().focus();
    }

    /** The section or the structure of the row under the cursor. */
    String part() {
        return shown().part();
    }

    void onMove(Runnable listener) {
        moved = listener;
    }

    @Override
    public void refresh() {
        for (int i = 0; i < tables.size(); i++) {
            RowsTable table = tables.get(i);
            int count = table.rows().nodes().size();
            table.refresh();
            table.buttons().setVisible(i == tabs.getSelectedIndex());
            tabs.setTitleAt(i, ui.say(table.rows().field().label()) + (count == 0 ? "" : " (" + count + ")"));
        }
    }

    @Override
    public void mark(List<Problem> problems) {
        for (int i = 0; i < tables.size(); i++) {
            RowsTable table = tables.get(i);
            table.mark(problems);
            tabs.setIconAt(
                    i,
                    problems.stream()
                                    .anyMatch(problem ->
                                            table.rows().rowOf(problem.field()).isPresent())
                            ? Glyph.ERROR.in(ui.error())
                            : null);
        }
    }

    @Override
    public boolean reveal(FieldPath place) {
        Optional<RowsTable> holder = tables.stream()
                .filter(table -> table.rows().rowOf(place).isPresent())
                .findFirst();
        holder.ifPresent(table -> {
            tabs.setSelectedComponent(table.component());
            tabs.validate();
            table.reveal(place);
        });
        return holder.isPresent();
    }

    private RowsTable shown() {
        return tables.get(tabs.getSelectedIndex());
    }

    private static Stream<JComponent> sheetsIn(Component part) {
        return part instanceof JTable table
                ? Stream.of(table)
                : part instanceof Container holder
                        ? Stream.of(holder.getComponents()).flatMap(CanalGrid::sheetsIn)
                        : Stream.empty();
    }
}
