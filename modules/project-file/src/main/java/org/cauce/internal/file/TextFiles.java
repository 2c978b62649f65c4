package org.cauce.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads text as Windows programs save it. */
public final class TextFiles {
    private static final int MEGABYTE = 1 << 20;
    private static final int MOST_MEGABYTES = 32;

    private TextFiles() {}

    /** The bytes of a file that is within the size limit. */
    public static byte[] bytes(Path file) throws FileException {
        try (InputStream in = HeldFile.patiently(() -> Files.newInputStream(file))) {
            byte[] bytes = in.readNBytes(MOST_MEGABYTES * MEGABYTE + 1);
            if (bytes.length > MOST_MEGABYTES * MEGABYTE) {
                throw new FileException(file, FileException.TEXTS.get("tooLarge", MOST_MEGABYTES));
            }
            return bytes;
        } catch (IOException e) {
            throw FileException.of(file, e);
        }
    }

    /** UTF-16 by its mark or its zeros; else UTF-8, with Windows-1252 for whatever is not valid in it. */
    public static String decode(byte[] bytes) {
        String text;
        if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF))) {
            text = new String(bytes, StandardCharsets.UTF_16BE);
        } else if (bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE))) {
            text = new String(bytes, StandardCharsets.UTF_16LE);
        } else {
            text = utf8OrWindows(bytes);
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Byte by byte, since two editors can leave both in one file. */
    private static String utf8OrWindows(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        CharsetDecoder utf8 = UTF_8.newDecoder();
        Charset windows = Charset.forName("windows-1252");
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, windows));
        }
        return out.flip().toString();
    }
}
