package org.cauce.internal.structures;

import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.List;
import java.util.Optional;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.platform.Starters;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;

/** Q = C·b·h^1.5. The input that a calibration fits is the coefficient itself, or for a long crest the correction. */
record PlainWeir(double sill, double width, double factor, double correction, boolean longCrested) implements Overflow {
    @Override
    public double free(Conditions conditions, double head) {
        return factor * width * head * Math.sqrt(head);
    }

    @Override
    public double passing(Conditions conditions, double head, double ratio) {
        return Overflow.villemonte(ratio, 1.5);
    }

    @Override
    public double usualDepth() {
        return Starters.round(sill + Math.max(0.1, 0.4 * sill));
    }

    @Override
    public Outline outline(Conditions conditions, Passage passage) {
        return Outlines.wall(conditions, passage, sill, 0);
    }

    /** Past half the crest's height, the nappes of a folded crest meet and it passes less. */
    @Override
    public List<Warning> warnings(Conditions conditions, Passage passage) {
        TestedRange range = new TestedRange().drowned(passage, submergence(conditions));
        return (longCrested ? range.upTo("headToCrest", head(conditions) / sill, 0.5, Quantity.NUMBER) : range)
                .warnings();
    }

    @Override
    public Optional<Coefficient> coefficient() {
        return longCrested
                ? Overflow.super.coefficient()
                : Optional.of(new Coefficient(
                        "coefficient",
                        TEXTS.get("weir.coefficient"),
                        factor,
                        other -> new PlainWeir(sill, width, other, correction, false)));
    }

    @Override
    public List<Drawing> views(Conditions conditions) {
        return Views.notch(conditions, sill, width, 0);
    }
}
