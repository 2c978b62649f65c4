package org.cauce.internal.window.sheet;

import com.formdev.flatlaf.util.UIScale;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import java.util.Optional;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.UIManager;

/**
 * The text being typed over a cell. It never takes the focus: the sheet hands it the keys, so none can arrive between the two
 * and be lost. A number is stored at each key; a choice when the visit ends.
 */
final class CellEntry extends JTextField {
    private static final long serialVersionUID = 1;

    private final transient Cells.Typing typing;
    private final transient Optional<ChoiceList> choices;
    private String stored;
    private boolean caretKeys;

    /** @param caretKeys whether the arrows move the caret, as after F2, and not the cursor */
    CellEntry(Cells.Typing typing, String text, boolean caretKeys, Optional<ChoiceList> choices) {
        super(text);
        this.typing = typing;
        this.choices = choices;
        this.caretKeys = caretKeys;
        this.stored = text;
        setName("cell.entry");
        setFocusable(false);
        setRequestFocusEnabled(false);
        setBorder(BorderFactory.createCompoundBorder(
                BorderFactory.createLineBorder(UIManager.getColor("Component.accentColor"), UIScale.scale(2)),
                BorderFactory.createEmptyBorder(0, UIScale.scale(5), 0, UIScale.scale(5))));
        setCaretPosition(text.length());
        getCaret().setVisible(true);
        getCaret().setSelectionVisible(true);
    }

    boolean isCurrent() {
        return typing.isCurrent();
    }

    Optional<ChoiceList> choices() {
        return choices;
    }

    boolean takesCaretKeys() {
        return caretKeys;
    }

    void toggleCaretKeys() {
        caretKeys = !caretKeys;
    }

    /** Does what the key would in any text field. */
    void press(KeyEvent key) {
        Object name = getInputMap().get(KeyStroke.getKeyStrokeForEvent(key));
        Action action = name == null ? null : getActionMap().get(name);
        if (action != null) {
            action.actionPerformed(new ActionEvent(this, ActionEvent.ACTION_PERFORMED, ""));
            changed();
        }
    }

    void write(String text) {
        replaceSelection(text);
        changed();
    }

    void erase() {
        setText("");
        changed();
    }

    /** Stores a choice, and returns the text that the visit ends with. */
    String finish() {
        choices.ifPresent(list -> typing.set(list.chosen().orElse(getText())));
        close();
        return choices.flatMap(ChoiceList::chosen).orElse(getText());
    }

    void cancel() {
        typing.cancel();
        close();
    }

    void close() {
        choices.ifPresent(ChoiceList::close);
        getCaret().setVisible(false);
    }

    private void changed() {
        if (!getText().equals(stored)) {
            stored = getText();
            choices.ifPresentOrElse(list -> list.narrow(stored), () -> typing.set(stored));
        }
    }
}
