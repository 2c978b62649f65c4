package org.cauce.internal.window;

import java.awt.AWTEvent;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.function.Supplier;
import javax.swing.Timer;

/**
 * Java compiles code only after it has run a while, so the first edits would be the slowest. While the user looks at a first
 * result, this shows it again and again, as an edit would. It stops at the first key or click.
 */
final class WarmUp implements AWTEventListener {
    /** How one showing went. */
    enum Round {
        DONE,
        /** There was real work to do. */
        PUT_OFF,
        NEEDLESS
    }

    private static final int ROUNDS = 25;

    private final Timer gap = new Timer(10, event -> next());
    private final Supplier<Round> round;
    private int rounds;

    WarmUp(Supplier<Round> round) {
        this.round = round;
        gap.setRepeats(false);
    }

    /** Does nothing a second time. */
    void start() {
        if (rounds == 0) {
            rounds++;
            Toolkit.getDefaultToolkit()
                    .addAWTEventListener(
                            this,
                            AWTEvent.KEY_EVENT_MASK | AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_WHEEL_EVENT_MASK);
            gap.start();
        }
    }

    @Override
    public void eventDispatched(AWTEvent event) {
        if (event.getID() == KeyEvent.KEY_PRESSED
                || event.getID() == MouseEvent.MOUSE_PRESSED
                || event.getID() == MouseEvent.MOUSE_WHEEL) {
            stop();
        }
    }

    private void next() {
        Round last = round.get();
        rounds += last == Round.DONE ? 1 : 0;
        if (rounds <= ROUNDS && last != Round.NEEDLESS) {
            gap.restart();
        } else {
            stop();
        }
    }

    private void stop() {
        gap.stop();
        Toolkit.getDefaultToolkit().removeAWTEventListener(this);
    }
}
