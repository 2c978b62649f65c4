package org.cauce.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Writes to a Windows console in its own code page, and spells out the signs that it lacks. */
final class ConsoleWriter extends Writer {
    private static final String SIGNS = "–—−‘’“”→←▸·×≈≤≥√‰∞";
    private static final String[] SPELT = {
        "-", "-", "-", "'", "'", "\"", "\"", "->", "<-", ">", ".", "x", "~", "<=", ">=", "sqrt ", "o/oo", "inf"
    };

    private final Writer out;
    private final CharsetEncoder codePage;

    private ConsoleWriter(OutputStream stream, Charset charset) {
        out = new OutputStreamWriter(stream, charset);
        codePage = charset.newEncoder();
    }

    /**
     * A file or a pipe always gets UTF-8.
     *
     * @param name stdout or stderr
     * @param interactive whether Java has a console, which is the only sign when its code page is the system's
     */
    static Writer of(OutputStream stream, String name, Properties system, boolean interactive) {
        String codePage =
                system.getProperty("os.name", "").startsWith("Windows") ? codePage(name, system, interactive) : null;
        return codePage != null
                        && Charset.isSupported(codePage)
                        && !Charset.forName(codePage).equals(UTF_8)
                ? new ConsoleWriter(stream, Charset.forName(codePage))
                : new OutputStreamWriter(stream, UTF_8);
    }

    /** Java 17 names the code page only for a console. Later ones name the system's for anything else. */
    private static @Nullable String codePage(String name, Properties system, boolean interactive) {
        String named = system.getProperty(name + ".encoding");
        return named != null && (interactive || !named.equals(system.getProperty("native.encoding")))
                ? named
                : system.getProperty("sun." + name + ".encoding");
    }

    @Override
    public void write(char[] letters, int from, int count) throws IOException {
        for (int i = from; i < from + count; i++) {
            out.write(codePage.canEncode(letters[i]) ? String.valueOf(letters[i]) : spelt(letters[i]));
        }
    }

    private static String spelt(char letter) {
        if (SIGNS.indexOf(letter) >= 0) {
            return SPELT[SIGNS.indexOf(letter)];
        }
        String name = String.valueOf(Character.getName(letter));
        if (name.matches("GREEK \\w+ LETTER \\w+")) {
            String greek = name.substring(name.lastIndexOf(' ') + 1);
            return Character.isUpperCase(letter)
                    ? greek.charAt(0) + greek.substring(1).toLowerCase(Locale.ROOT)
                    : greek.toLowerCase(Locale.ROOT);
        }
        return Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "");
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
