package org.cauce.internal.window.form;

import java.awt.event.KeyEvent;
import java.util.Map;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import org.cauce.internal.window.ui.Glyph;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;

/** A button that opens and closes a part of a form. Its state outlives the form's controls. */
final class Fold {
    private final Ui ui;
    private final Map<String, Boolean> states;
    private final String name;
    private final JButton button;
    private Runnable listener = () -> {};

    Fold(Ui ui, Map<String, Boolean> states, String name, boolean openAtFirst) {
        this.ui = ui;
        this.states = states;
        this.name = name;
        states.putIfAbsent(name, openAtFirst);
        button = Widgets.flatButton("", icon(), this::toggle);
        button.setName(name);
        button.setForeground(ui.muted());
        Widgets.bind(button, JComponent.WHEN_FOCUSED, KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, 0), this::toggle);
    }

    JButton button() {
        return button;
    }

    boolean isOpen() {
        return states.getOrDefault(name, false);
    }

    void onToggle(Runnable action) {
        listener = action;
    }

    private void toggle() {
        states.put(name, !isOpen());
        button.setIcon(icon());
        listener.run();
    }

    private Icon icon() {
        return (isOpen() ? Glyph.DOWN : Glyph.RIGHT).in(ui.muted());
    }
}
