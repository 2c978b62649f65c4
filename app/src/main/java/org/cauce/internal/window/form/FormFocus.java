package org.cauce.internal.window.form;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.Optional;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.text.JTextComponent;
import org.cauce.internal.window.sheet.Sheet;
import org.cauce.internal.window.ui.Widgets;

/** Keeps the cursor of a form in view, and in its place when the form's controls are made anew. */
public final class FormFocus {
    private final JPanel form;

    /** The control that has asked for the focus and does not have it yet. */
    private Optional<Component> awaited = Optional.empty();

    FormFocus(JPanel form) {
        this.form = form;
        // A remark that appears above the cursor must not push it out of view.
        form.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                owner().filter(form::isAncestorOf).ifPresent(FormFocus::bringIntoView);
            }
        });
    }

    static boolean isTyping() {
        return owner().filter(focused -> focused instanceof JTextComponent || focused instanceof Sheet)
                .isPresent();
    }

    /** The control of this form that has the focus, or is about to, as after a quick click. */
    Optional<Component> current() {
        Optional<Component> clicked = EventQueue.getCurrentEvent() instanceof MouseEvent click
                ? Optional.of(click.getComponent())
                : Optional.empty();
        return clicked.filter(form::isAncestorOf)
                .or(() -> awaited)
                .or(FormFocus::owner)
                .filter(form::isAncestorOf);
    }

    void passOn(Component old, JPanel grid) {
        awaited = toTwin(old, grid);
    }

    /** Sends the focus to the new twin of a control; with none, to their holder, where typing changes nothing. */
    public static Optional<Component> toTwin(Component old, Container holder) {
        Component twin = Optional.ofNullable(old.getName())
                .flatMap(name -> find(holder, name))
                .orElse(holder);
        if (twin instanceof Sheet sheet && old instanceof Sheet before) {
            sheet.select(before.selection());
        }
        if (twin instanceof JComboBox<?> list && old instanceof JComboBox<?> before) {
            Widgets.passTyping(before, list);
        }
        return Optional.of(twin).filter(Component::requestFocusInWindow);
    }

    /** A sheet follows its own cursor, and what is clicked is in view already. */
    void follow(Component component) {
        component.addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                awaited = Optional.empty();
                if (!(component instanceof Sheet)
                        && event.getCause() != FocusEvent.Cause.MOUSE_EVENT
                        && event.getCause() != FocusEvent.Cause.ACTIVATION) {
                    Optional.ofNullable(form.getRootPane()).ifPresent(Component::validate);
                    bringIntoView(component);
                }
            }
        });
        if (component instanceof Container container) {
            Arrays.stream(container.getComponents()).forEach(this::follow);
        }
    }

    static Optional<Component> find(Component within, String name) {
        if (name.equals(within.getName())) {
            return Optional.of(within);
        }
        return within instanceof Container container
                ? Arrays.stream(container.getComponents())
                        .flatMap(child -> find(child, name).stream())
                        .findFirst()
                : Optional.empty();
    }

    private static Optional<Component> owner() {
        return Optional.ofNullable(
                KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner());
    }

    private static void bringIntoView(Component component) {
        if (component instanceof Sheet sheet) {
            sheet.reveal();
        } else if (component instanceof JComponent control && !(control instanceof JPanel)) {
            Widgets.reveal(control, new Rectangle(0, 0, 1, Math.min(control.getHeight(), UIScale.scale(80))));
        }
    }
}
