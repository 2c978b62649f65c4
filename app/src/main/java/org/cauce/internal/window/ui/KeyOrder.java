package org.cauce.internal.window.ui;

import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.util.Set;
import javax.swing.JComboBox;

/**
 * Keeps a key that follows Tab out of the field that Tab left. Swing holds keys back while the focus moves, but only those with a
 * later time, and on Windows the clock of keys moves in steps of 16 ms.
 */
final class KeyOrder extends EventQueue {
    private static final Set<Integer> MOVE_FOCUS = Set.of(KeyEvent.VK_TAB, KeyEvent.VK_ENTER, KeyEvent.VK_F11);
    private static final long LONGEST_STEP_MILLIS = 100;

    private long lastMove;

    @Override
    protected void dispatchEvent(AWTEvent event) {
        super.dispatchEvent(event instanceof KeyEvent key ? inOrder(key) : event);
    }

    private KeyEvent inOrder(KeyEvent key) {
        KeyEvent ordered = key.getWhen() <= lastMove && lastMove - key.getWhen() < LONGEST_STEP_MILLIS
                ? new KeyEvent(
                        key.getComponent(),
                        key.getID(),
                        lastMove + 1,
                        key.getModifiersEx(),
                        key.getKeyCode(),
                        key.getKeyChar(),
                        key.getKeyLocation())
                : key;
        // A letter typed in a list may make its form anew, which moves the focus too.
        boolean chooses = key.getID() == KeyEvent.KEY_TYPED
                && KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner() instanceof JComboBox<?>;
        if (chooses || (key.getID() == KeyEvent.KEY_PRESSED && MOVE_FOCUS.contains(key.getKeyCode()))) {
            lastMove = ordered.getWhen();
        }
        return ordered;
    }
}
