package org.cauce.internal.pdf;

import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import com.lowagie.text.Font;
import com.lowagie.text.pdf.BaseFont;
import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;

/** The report's fonts and colours. The fonts are embedded, so that it looks the same everywhere. */
final class PdfFonts {
    static final Color INK = new Color(0x1F2933);
    static final Color MUTED = new Color(0x626D7A);
    static final Color ACCENT = new Color(0x14508C);
    static final Color RULE = new Color(0xD5DBE3);
    static final Color SHADE = new Color(0xEEF3F9);
    static final Color WARNING = new Color(0xFFF4D6);
    static final Color ERROR = new Color(0xFDE3E3);
    static final Color GOOD = new Color(0xE3F4EA);
    static final float BODY = 9;
    static final float SMALL = 8;

    private final BaseFont regular;
    private final BaseFont strong;
    private final BaseFont italic;
    private final java.awt.Font drawn;

    PdfFonts() throws IOException {
        regular = embed("Regular");
        strong = embed("SemiBold");
        italic = embed("Italic");
        try {
            drawn = java.awt.Font.createFont(java.awt.Font.TRUETYPE_FONT, new ByteArrayInputStream(bytes("Regular")))
                    .deriveFont(11f);
        } catch (java.awt.FontFormatException e) {
            throw new IOException(e);
        }
    }

    Font regular(float size, Color colour) {
        return new Font(regular, size, Font.NORMAL, colour);
    }

    Font strong(float size, Color colour) {
        return new Font(strong, size, Font.NORMAL, colour);
    }

    Font italic(float size) {
        return new Font(italic, size, Font.NORMAL, INK);
    }

    Font body() {
        return regular(BODY, INK);
    }

    /** For the words inside figures. */
    java.awt.Font drawn() {
        return drawn;
    }

    /** A user's text, with a mark in place of each character that the font lacks, so that none vanishes unseen. */
    String printable(String text) {
        StringBuilder kept = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC)
                .replace('\t', ' ')
                .replace("\r", "")
                .codePoints()
                .forEach(c -> kept.appendCodePoint(
                        c == '\n' || (c <= Character.MAX_VALUE && regular.charExists(c)) ? c : '?'));
        return kept.toString();
    }

    private static BaseFont embed(String style) throws IOException {
        return BaseFont.createFont(
                "Inter-" + style + ".otf", BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, bytes(style), null);
    }

    private static byte[] bytes(String style) throws IOException {
        try (InputStream in = FlatInterFont.class.getResourceAsStream("Inter-" + style + ".otf")) {
            return in.readAllBytes();
        }
    }
}
