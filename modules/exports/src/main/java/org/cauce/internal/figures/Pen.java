package org.cauce.internal.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Ink;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Text;

/**
 * How figures look in one medium.
 *
 * @param unit the size of a nominal pixel
 */
public record Pen(Presentation reader, boolean dark, java.awt.Font font, float unit) {
    public String say(Text text) {
        return text.in(reader);
    }

    public Color ink(Ink ink) {
        return new Color(ink.rgb(dark));
    }

    public Color ink(Ink ink, int alpha) {
        return new Color(ink.rgb(dark) | (alpha << 24), true);
    }

    public Color paper() {
        return new Color(dark ? 0x1E2227 : 0xFFFFFF);
    }

    public Color text() {
        return new Color(dark ? 0xDFE3E8 : 0x1F2933);
    }

    public Color muted() {
        return new Color(dark ? 0x9AA4B0 : 0x626D7A);
    }

    public Color rule() {
        return new Color(dark ? 0x363C44 : 0xE3E7EC);
    }

    public Stroke stroke(Chart.Style style, float width) {
        return switch (style) {
            case FAINT -> new BasicStroke(0.6f * unit);
            case DASHED ->
                new BasicStroke(
                        Math.min(width, 1.3f) * unit,
                        BasicStroke.CAP_BUTT,
                        BasicStroke.JOIN_ROUND,
                        1,
                        new float[] {5 * unit, 4 * unit},
                        0);
            case LINE, POINTS -> new BasicStroke(width * unit, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
        };
    }
}
