package org.cauce.internal.window.ui;

import java.awt.EventQueue;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.swing.ComboBoxModel;
import javax.swing.JComboBox;

/** Chooses from a list by the first letters of an entry as it is shown, whatever their accents. */
final class TypedChoice<T> implements JComboBox.KeySelectionManager {
    private static final long PAUSE_MILLIS = 1000;

    private final JComboBox<T> combo;
    private final Function<T, String> label;
    private String typed = "";
    private long lastKey;

    TypedChoice(JComboBox<T> combo, Function<T, String> label) {
        this.combo = combo;
        this.label = label;
    }

    void goOnFrom(TypedChoice<?> other) {
        typed = other.typed;
        lastKey = other.lastKey;
    }

    @Override
    public int selectionForKey(char key, ComboBoxModel<?> model) {
        long now = EventQueue.getMostRecentEventTime();
        String letter = Widgets.folded(String.valueOf(key));
        // The same letter again goes on to the next entry that starts with it.
        boolean goesOn = now - lastKey < PAUSE_MILLIS && !typed.equals(letter);
        typed = goesOn ? typed + letter : letter;
        lastKey = now;
        int from = Math.max(0, combo.getSelectedIndex() + (goesOn ? 0 : 1));
        return IntStream.range(from, from + combo.getItemCount())
                .map(index -> index % combo.getItemCount())
                .filter(index ->
                        Widgets.folded(label.apply(combo.getItemAt(index))).startsWith(typed))
                .findFirst()
                .orElse(-1);
    }
}
