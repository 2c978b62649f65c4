package org.cauce.internal.window.ui;

import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** The system's clipboard. On Windows one program at a time may open it, and Excel keeps it for a moment after a copy. */
public final class Clipboard {
    /** Another program did not let go of it. The command ends, and the window says why. */
    public static final class Busy extends RuntimeException {
        private static final long serialVersionUID = 1;

        Busy(IllegalStateException cause) {
            super(cause);
        }
    }

    private static final int TRIES = 20;
    private static final int PAUSE_MILLIS = 40;

    private Clipboard() {}

    /** Empty if it holds none. */
    public static String text() {
        return patiently(() -> {
            try {
                return (String) Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
            } catch (UnsupportedFlavorException | IOException noText) {
                return "";
            }
        });
    }

    public static void set(String text) {
        set(new StringSelection(text));
    }

    static void set(Transferable content) {
        patiently(() -> {
            Toolkit.getDefaultToolkit().getSystemClipboard().setContents(content, null);
            return content;
        });
    }

    static <T> T patiently(Supplier<T> use) {
        for (int tried = 1; ; tried++) {
            try {
                return use.get();
            } catch (IllegalStateException busy) {
                if (tried == TRIES) {
                    throw new Busy(busy);
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
            }
        }
    }
}
