package org.cauce.internal.window.form;

import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.cauce.internal.window.ui.Widgets;

/** Keeps a text component and a piece of the item in step, with each visit to the field as one undo step. */
final class TypedText implements Control {
    private final JTextComponent field;
    private final Supplier<String> shown;
    private final Predicate<String> meansStored;
    private Object gesture = new Object();
    private boolean refilling;
    private boolean typing;

    /** @param meansStored whether a text stands for what is stored now, and so may stay as the user typed it */
    TypedText(
            JTextComponent field,
            Supplier<String> shown,
            Predicate<String> meansStored,
            BiConsumer<Object, String> store) {
        this.field = field;
        this.shown = shown;
        this.meansStored = meansStored;
        Widgets.onTyping(field, () -> typing = typing || !refilling, () -> {
            typing = false;
            store.accept(gesture, field.getText());
        });
        Widgets.onFocus(field, () -> {}, this::settle);
        if (field instanceof JTextField line) {
            // Otherwise the next number would be typed onto the end of this one.
            line.addActionListener(event -> line.transferFocus());
        }
    }

    @Override
    public void refresh() {
        if (!typing && !(field.isFocusOwner() && meansStored.test(field.getText()))) {
            refill();
        }
    }

    /** Rewrites "100 L/s" as "0.1", to show how it was understood. */
    private void settle() {
        SwingUtilities.invokeLater(() -> {
            gesture = new Object();
            if (!typing) {
                refill();
            }
        });
    }

    private void refill() {
        String text = shown.get();
        if (!text.equals(field.getText())) {
            refilling = true;
            field.setText(text);
            field.setCaretPosition(field.isFocusOwner() ? field.getDocument().getLength() : 0);
            refilling = false;
        }
    }
}
