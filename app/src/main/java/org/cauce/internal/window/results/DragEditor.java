package org.cauce.internal.window.results;

import java.util.Optional;
import java.util.function.BiPredicate;
import javax.swing.SwingUtilities;
import org.cauce.platform.report.Edit;

/**
 * Turns a drag into edits that make one undo step. An edit waits until the last one has been answered; otherwise each
 * would cancel the one before, and nothing would move.
 */
final class DragEditor {
    private final BiPredicate<Edit, Object> apply;
    private Object gesture = new Object();
    private Optional<Edit> pending = Optional.empty();
    private boolean waiting;
    private boolean held;

    DragEditor(BiPredicate<Edit, Object> apply) {
        this.apply = apply;
    }

    boolean isHeld() {
        return held;
    }

    boolean isWaiting() {
        return waiting;
    }

    void grab() {
        gesture = new Object();
        held = true;
    }

    void steer(Edit edit) {
        pending = Optional.of(edit);
        if (!waiting) {
            flush();
        }
    }

    void release() {
        held = false;
        flush();
    }

    void answered() {
        waiting = false;
        SwingUtilities.invokeLater(this::flush);
    }

    private void flush() {
        Optional<Edit> next = pending;
        pending = Optional.empty();
        next.ifPresent(edit -> waiting = apply.test(edit, gesture));
    }
}
