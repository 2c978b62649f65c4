package org.cauce.internal.structures;

import java.util.ArrayList;
import java.util.List;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;

/**
 * A spillway shaped to the nappe of its design head (USBR, Design of Small Dams).
 *
 * @param narrowing the width that piers and abutments take for each metre of head
 */
record OgeeWeir(
        double sill,
        double width,
        double designHead,
        double factor,
        double narrowing,
        double modularLimit,
        double correction)
        implements Overflow {
    private static final double MOST_NARROWING = 0.3;

    @Override
    public double free(Conditions conditions, double head) {
        return Overflow.byEnergy(
                conditions,
                head,
                energy -> factor
                        * Math.pow(Math.max(0.1, Math.min(2, energy / designHead)), 0.12)
                        * (width - Math.min(MOST_NARROWING * width, narrowing * energy))
                        * energy
                        * Math.sqrt(energy));
    }

    @Override
    public double passing(Conditions conditions, double head, double ratio) {
        return Overflow.pastLimit(ratio, modularLimit);
    }

    @Override
    public double usualDepth() {
        return sill + designHead;
    }

    /** The face follows x^1.85 = 2·Hd^0.85·y, and the nappe thins as it gains speed. */
    @Override
    public Outline outline(Conditions conditions, Passage passage) {
        double upstream = conditions.upstream().level();
        double tail = conditions.downstream().level();
        double head = passage.discharge() > 0 ? head(conditions) : 0;
        double drop = Math.max(1e-3, sill - conditions.downstream().bed());
        double crest = 1.3 * designHead;
        double run = Math.pow(2 * Math.pow(designHead, 0.85) * drop, 1 / 1.85);
        List<Point> body = new ArrayList<>(List.of(new Point(designHead, 0)));
        body.addAll(Outlines.eased(designHead, sill - Math.min(sill, 0.126 * designHead), crest, sill, true));
        List<Point> surface = new ArrayList<>(
                Outlines.eased(0, upstream, crest, head > 0 ? Math.max(tail, sill + 0.75 * head) : upstream, false));
        for (int i = 0; i <= 20; i++) {
            Point face = new Point(crest + run * i / 20, sill - drop * Math.pow(i / 20.0, 1.85));
            body.add(face);
            surface.add(new Point(face.x(), Math.max(tail, face.y() + head * (0.75 - 0.35 * i / 20))));
        }
        surface.add(new Point(crest + run + designHead, tail));
        List<Point> floor = new ArrayList<>(body);
        floor.add(new Point(crest + run + designHead, conditions.downstream().bed()));
        return new Outline(
                floor,
                surface,
                List.of(
                        Mark.Line.solid(body, Ink.STRUCTURE),
                        new Mark.Width(body.get(0), body.get(body.size() - 1)),
                        Outlines.crestLabel(designHead / 2, sill)));
    }

    @Override
    public List<Warning> warnings(Conditions conditions, Passage passage) {
        double energy =
                head(conditions) + conditions.upstream().velocityHead(passage.discharge(), conditions.gravity());
        return new TestedRange()
                .inside(conditions, width)
                .drowned(passage, submergence(conditions))
                .between("headToDesign", energy / designHead, 0.1, 1.33, Quantity.NUMBER)
                .from("crestToDesign", sill / designHead, 1, Quantity.NUMBER)
                .warnings();
    }

    @Override
    public List<Drawing> views(Conditions conditions) {
        return Views.notch(conditions, sill, width, 0);
    }
}
