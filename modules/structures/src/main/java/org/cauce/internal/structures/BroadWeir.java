package org.cauce.internal.structures;

import java.util.List;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.platform.Starters;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;

/** A square-edged sill of some length along the flow (Bos 1989). */
record BroadWeir(double sill, double width, double crestLength, double modularLimit, double correction)
        implements Overflow {
    private static final Lookup COEFFICIENT =
            Lookup.of(0.35, 0.848, 0.45, 0.853, 0.6, 0.877, 0.8, 0.918, 1, 0.959, 1.25, 1.007, 1.5, 1.05);

    @Override
    public double free(Conditions conditions, double head) {
        double factor = COEFFICIENT.at(head / crestLength) * width * Math.sqrt(8 * conditions.gravity() / 27);
        return Overflow.byEnergy(conditions, head, energy -> factor * energy * Math.sqrt(energy));
    }

    @Override
    public double passing(Conditions conditions, double head, double ratio) {
        return Overflow.pastLimit(ratio, modularLimit);
    }

    @Override
    public double usualDepth() {
        return Starters.round(sill + Math.max(0.05, Math.min(0.4 * sill, crestLength / 2)), 3);
    }

    @Override
    public Outline outline(Conditions conditions, Passage passage) {
        return Outlines.wall(conditions, passage, sill, crestLength);
    }

    @Override
    public List<Warning> warnings(Conditions conditions, Passage passage) {
        double head = head(conditions);
        return new TestedRange()
                .inside(conditions, width)
                .drowned(passage, submergence(conditions))
                .between("headToLength", head / crestLength, 0.08, 1.5, Quantity.NUMBER)
                .upTo("headToDepth", head / (head + sill), 0.35, Quantity.NUMBER)
                .warnings();
    }

    @Override
    public List<Drawing> views(Conditions conditions) {
        return Views.notch(conditions, sill, width, 0);
    }
}
