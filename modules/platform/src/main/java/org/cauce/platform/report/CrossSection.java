package org.cauce.platform.report;

import org.cauce.hydraulics.Section;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** A section where it stands in a canal, drawn in elevations. */
public record CrossSection(Section section, double x, double bed) {
    /** With its water, and the elevations of that, of its bed and of its lower bank. */
    public Drawing.Cut with(double depth, double discharge) {
        SectionSketch sketch = sketch(Texts.COMMON.get("crossSection")).water(depth);
        sketch.level(depth, Ink.WATER, Chart.Style.LINE, label("line.water", depth));
        return new Drawing.Cut(
                x,
                sketch.drawing()
                        .caption(Texts.COMMON.get(
                                "crossSection.caption",
                                Quantity.CHAINAGE.of(x),
                                Quantity.DISCHARGE.of(discharge),
                                Datum.of(depth, Quantity.DEPTH),
                                Datum.of(section.height() - depth, Quantity.DEPTH)))
                        .build());
    }

    /** Dry, with the elevations of its bed and of its lower bank. */
    public SectionSketch sketch(Text title) {
        return new SectionSketch(section, title, bed)
                .level(0, Ink.GROUND, Chart.Style.FAINT, label("line.bed", 0))
                .level(
                        section.height(),
                        Ink.MUTED,
                        Chart.Style.FAINT,
                        label(section.closed() ? "line.roof" : "line.bank", section.height()));
    }

    private Text label(String key, double depth) {
        return Texts.COMMON.get("labelled", Texts.COMMON.get(key), Datum.of(bed + depth, Quantity.DEPTH));
    }
}
