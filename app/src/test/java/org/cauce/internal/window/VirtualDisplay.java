package org.cauce.internal.window;

import com.sun.jna.Library;
import com.sun.jna.Native;
import java.awt.Toolkit;
import java.io.IOException;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives window tests a display of their own, by starting Xvfb and a window manager. Where there is none, they are skipped, loudly. */
final class VirtualDisplay implements ExecutionCondition {
    /** Java cannot change its own environment, which is where AWT looks for the display. */
    interface LibC extends Library {
        int setenv(String name, String value, int overwrite);
    }

    private static final boolean AVAILABLE = start();

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (AVAILABLE) {
            return ConditionEvaluationResult.enabled("there is a display");
        }
        if (System.getenv("CAUCE_REQUIRE_DISPLAY") != null) {
            throw new IllegalStateException("Window tests may not be skipped here, and Xvfb or Openbox did not start.");
        }
        System.err.printf(
                "%n%s%n*** WINDOW TESTS SKIPPED: %s. Install Xvfb and Openbox, or set CAUCE_USE_DESKTOP=1 to use this desktop.%n%1$s%n",
                "*".repeat(100), context.getDisplayName());
        return ConditionEvaluationResult.disabled("no display");
    }

    private static boolean start() {
        if (System.getenv("CAUCE_USE_DESKTOP") != null) {
            return true;
        }
        try {
            // Xvfb picks a free number, and repeats no key.
            String number = firstLine("Xvfb -displayfd 1 -screen 0 1366x768x24 -nolisten tcp -noreset -r");
            return number != null
                    && firstLine("DISPLAY=:" + Integer.parseInt(number)
                                    + " openbox --sm-disable --startup 'echo ready'")
                            != null
                    && Native.load("c", LibC.class).setenv("DISPLAY", ":" + number, 1) == 0
                    && Toolkit.getDefaultToolkit().getScreenSize().width > 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }

    /** The shell stops the program when its input closes, which is when this process ends. */
    private static String firstLine(String command) throws IOException {
        return new ProcessBuilder("sh", "-c", command + " & exec >&-; read ended; kill $!")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start()
                .inputReader()
                .readLine();
    }
}
