package org.cauce.internal.structures;

import java.util.List;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.FlowState;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.platform.Starters;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;

/** A Parshall flume. Its two gauges are taken to read the levels of the pools. */
record Parshall(ParshallSize size, double sill, double correction) implements Overflow {
    /** No flume measures past this submergence. */
    private static final double LAST_MEASURED = 0.95;
    /** The correction is already 2 to 10 % at the modular limit, so it is brought in over this much before it. */
    private static final double LEAD = 0.1;

    @Override
    public double free(Conditions conditions, double head) {
        return size.free(head);
    }

    @Override
    public double passing(Conditions conditions, double head, double ratio) {
        if (!size.hasDrownedRating()) {
            return Overflow.pastLimit(ratio, size.modularLimit());
        }
        double weight = Math.min(1, (ratio - size.modularLimit()) / LEAD + 1);
        return weight <= 0
                ? 1
                : (1 - weight * (1 - size.drownedShare(head, Math.min(ratio, LAST_MEASURED))))
                        * Math.sqrt(Math.min(1, (1 - ratio) / (1 - LAST_MEASURED)));
    }

    @Override
    public Passage pass(Conditions conditions) {
        return new Passage(
                Overflow.super.pass(conditions).discharge(),
                submergence(conditions) > size.modularLimit() ? FlowState.DROWNED : FlowState.FREE);
    }

    @Override
    public double usualDepth() {
        return Starters.round(sill + 0.6 * size.greatestHead(), 3);
    }

    @Override
    public Outline outline(Conditions conditions, Passage passage) {
        double start = Math.max(4 * sill, size.converging() / 4);
        double crest = start + size.converging();
        double end = crest + size.throat() + size.diverging();
        return Outlines.flume(
                conditions,
                passage,
                List.of(
                        new Point(0, 0),
                        new Point(start, sill),
                        new Point(crest, sill),
                        new Point(crest + size.throat(), sill - size.dip()),
                        new Point(end, sill - size.dip() / 3),
                        new Point(end, conditions.downstream().bed())));
    }

    @Override
    public List<Warning> warnings(Conditions conditions, Passage passage) {
        double ratio = submergence(conditions);
        boolean measures = ratio <= (size.hasDrownedRating() ? LAST_MEASURED : size.modularLimit());
        return new TestedRange()
                .warn(!measures, Warning.Severity.GRAVE, "noMeasurement", Quantity.PERCENT.of(Math.rint(100 * ratio)))
                .warn(
                        measures && ratio > size.modularLimit() - LEAD && size.hasDrownedRating(),
                        Warning.Severity.CAUTION,
                        "twoGauges",
                        Quantity.PERCENT.of(Math.rint(100 * ratio)))
                .inside(conditions, size.mouth())
                .between("head", head(conditions), size.leastHead(), size.greatestHead(), Quantity.DEPTH)
                .warnings();
    }

    @Override
    public List<Drawing> views(Conditions conditions) {
        return Views.plan(size);
    }
}
