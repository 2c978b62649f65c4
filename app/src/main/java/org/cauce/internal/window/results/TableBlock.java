package org.cauce.internal.window.results;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingUtilities;
import org.cauce.internal.window.ui.TableView;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.report.Table;

/** One short table of the Results tab, with its title and footnote. */
final class TableBlock {
    private static final int MOST_ROWS = 12;

    private final Ui ui;
    private final JScrollPane page;
    private final JPanel panel = ValuesPage.block();
    private final JTextArea footnote;
    private Optional<TableView> shown = Optional.empty();

    /** @param page the pane that scrolls all the blocks */
    TableBlock(Ui ui, JScrollPane page) {
        this.ui = ui;
        this.page = page;
        footnote = Widgets.paragraph("", ui.muted());
    }

    JPanel component() {
        return panel;
    }

    void show(Table table) {
        if (shown.isEmpty() || !shown.get().refill(table)) {
            shown = Optional.of(build(table));
        } else if (heightOf(shown.get())
                != SwingUtilities.getAncestorOfClass(JScrollPane.class, shown.get())
                        .getHeight()) {
            panel.revalidate();
        }
        Widgets.retext(footnote, table.footnote().map(ui::say).orElse(""));
        footnote.setVisible(table.footnote().isPresent());
    }

    private TableView build(Table table) {
        TableView view = new TableView(ui, table);
        JScrollPane scroll = new JScrollPane(view) {
            @Override
            public Dimension getPreferredSize() {
                return new Dimension(0, heightOf(view));
            }
        };
        scroll.setBorder(BorderFactory.createEmptyBorder());
        if (table.rowCount() <= MOST_ROWS) {
            scroll.setVerticalScrollBarPolicy(ScrollPaneConstants.VERTICAL_SCROLLBAR_NEVER);
            scroll.setWheelScrollingEnabled(false);
            scroll.addMouseWheelListener(
                    event -> page.dispatchEvent(SwingUtilities.convertMouseEvent(scroll, event, page)));
        }
        ValuesPage.begin(ui, panel, ui.say(table.title()), view::copyAll);
        panel.add(scroll, "wmin 0, hmin pref");
        panel.add(footnote, "wmin 10, hidemode 3");
        panel.revalidate();
        panel.repaint();
        return view;
    }

    /** With room for the bar that scrolls sideways, if the page is too narrow. */
    private int heightOf(TableView view) {
        int scrollBar = view.getPreferredSize().width > page.getWidth() - UIScale.scale(44) ? UIScale.scale(12) : 0;
        return view.getRowHeight() * Math.min(MOST_ROWS, view.getRowCount())
                + view.getTableHeader().getPreferredSize().height
                + scrollBar;
    }
}
