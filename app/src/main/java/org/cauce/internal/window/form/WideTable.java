package org.cauce.internal.window.form;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.cauce.internal.engine.Problem;

/** The place under the form and the drawing where one table at a time is shown with all its columns. */
public final class WideTable {
    private record Open(RowsTable wide, RowsTable narrow) {}

    private final JPanel panel = new JPanel(new BorderLayout());
    private final Runnable onToggle;
    private Optional<Open> open = Optional.empty();
    private List<Problem> problems = List.of();

    public WideTable(Runnable onToggle) {
        this.onToggle = onToggle;
        panel.setVisible(false);
    }

    public JComponent component() {
        return panel;
    }

    public boolean isOpen() {
        return open.isPresent();
    }

    /** It closes when the table in the form, which it repeats, is gone. */
    public void refresh() {
        if (open.filter(shown -> !shown.narrow().component().isDisplayable()).isPresent()) {
            close();
        }
        open.ifPresent(shown -> shown.wide().refresh());
    }

    public void mark(List<Problem> all) {
        problems = all;
        open.ifPresent(shown -> shown.wide().mark(all));
    }

    public void close() {
        if (open.isPresent()) {
            open = Optional.empty();
            panel.removeAll();
            panel.setVisible(false);
            onToggle.run();
        }
    }

    void open(RowsTable wide, RowsTable narrow) {
        open = Optional.of(new Open(wide, narrow));
        panel.removeAll();
        panel.add(wide.component());
        panel.setVisible(true);
        onToggle.run();
        panel.getRootPane().validate();
        wide.mark(problems);
        wide.reveal(narrow.place());
    }

    /** Closes it, and goes on at the same cell of the table in the form. */
    void leave() {
        open.ifPresent(shown -> {
            shown.narrow().reveal(shown.wide().place());
            close();
        });
    }
}
