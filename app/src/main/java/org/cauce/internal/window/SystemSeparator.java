package org.cauce.internal.window;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormatSymbols;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * The decimal separator that Excel uses on this computer. Windows lets a user change it apart from the region, which Java does
 * not see. Its HOST locale provider would, but it changes the number formats of the whole program, its libraries included.
 */
final class SystemSeparator {
    static final char VALUE =
            fromRegistry().orElseGet(() -> DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',' ? ',' : '.');

    private SystemSeparator() {}

    private static Optional<Character> fromRegistry() {
        String windows = System.getenv("SystemRoot");
        if (windows == null) {
            return Optional.empty();
        }
        try {
            Process query = new ProcessBuilder(
                            windows + "\\System32\\reg.exe",
                            "query",
                            "HKCU\\Control Panel\\International",
                            "/v",
                            "sDecimal")
                    .start();
            if (query.waitFor(2, TimeUnit.SECONDS)) {
                return in(new String(query.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1));
            }
            query.destroy();
        } catch (IOException forbidden) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Optional.empty();
    }

    static Optional<Character> in(String answer) {
        return Pattern.compile("sDecimal\\s+REG_SZ\\s+([.,])")
                .matcher(answer)
                .results()
                .map(found -> found.group(1).charAt(0))
                .findFirst();
    }
}
