package org.cauce.internal.structures;

import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.List;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.structure.Brackets;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.FlowState;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.hydraulics.structure.Pool;
import org.cauce.hydraulics.structure.StructureLaw;
import org.cauce.platform.Starters;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.report.Value;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;

/** The total head falls by the losses of the two transitions, the entrance, the bends and Manning's friction. */
record Siphon(SiphonModule.Inputs inputs, SectionState barrel) implements StructureDesign, StructureLaw {
    /** The least fall, in velocity heads of the barrel: a law must have none at equal levels. */
    private static final double LEAST_LOSS = 0.02;

    private record Losses(double inlet, double entrance, double bends, double friction, double outlet) {
        double total() {
            return inlet + entrance + bends + friction + outlet;
        }
    }

    @Override
    public StructureLaw law() {
        return this;
    }

    @Override
    public double sill() {
        return 0;
    }

    @Override
    public double length() {
        return inputs.length();
    }

    /** The fall grows as Q², unless the tailwater is under critical depth; then it is bracketed. */
    @Override
    public Passage pass(Conditions conditions) {
        double gravity = conditions.gravity();
        double depth = conditions.upstream().depth();
        double most = conditions.upstream().section().isPresent()
                ? conditions.upstream().criticalDischarge(gravity)
                : inputs.count() * barrel.area() / barrel.depth() * Math.sqrt(gravity * Math.pow(2 * depth / 3, 3));
        Pool tail = conditions
                .downstream()
                .at(Math.max(
                        conditions.downstream().bed(), conditions.downstream().level()));
        double discharge = Math.min(most, between(conditions, tail));
        if (discharge > tail.criticalDischarge(gravity)) {
            discharge = Brackets.root(
                    trial -> trial - between(conditions, tail.carrying(trial, gravity)), 1e-9 * discharge, discharge);
        }
        return new Passage(discharge, discharge >= most * (1 - 1e-9) ? FlowState.FREE : FlowState.FULL);
    }

    @Override
    public double usualDepth() {
        return Starters.round(1.2 * barrel.depth());
    }

    @Override
    public Outline outline(Conditions conditions, Passage passage) {
        double length = inputs.length();
        double exit = conditions.downstream().bed();
        double dip = Math.min(0, exit) - Math.max(2.5 * barrel.depth(), Math.min(length / 8, 6 * barrel.depth()));
        double sunk = 0.6 * barrel.depth();
        return Outlines.barrel(
                conditions,
                List.of(
                        new Point(0, -sunk),
                        new Point(length / 4, dip),
                        new Point(3 * length / 4, dip),
                        new Point(length, exit - sunk)),
                barrel.depth(),
                1.2 * conditions.upstream().level());
    }

    @Override
    public List<Warning> warnings(Conditions conditions, Passage passage) {
        return passage.state() == FlowState.FREE
                ? List.of(new Warning("siphonDrawsAir", TEXTS.get("warning.siphonDrawsAir")))
                : List.of();
    }

    @Override
    public List<Value> details(Conditions conditions, Passage passage) {
        double discharge = passage.discharge();
        Losses losses =
                losses(conditions, conditions.downstream().carrying(discharge, conditions.gravity()), discharge);
        return List.of(
                Details.of("barrelVelocity", Quantity.VELOCITY, discharge / (inputs.count() * barrel.area())),
                Details.head("inletHeadLoss", losses.inlet()),
                Details.head("entranceHeadLoss", losses.entrance()),
                Details.head("bendHeadLoss", losses.bends()),
                Details.head("frictionHeadLoss", losses.friction()),
                Details.head("outletHeadLoss", losses.outlet()),
                Details.head("totalHeadLoss", losses.total()));
    }

    private double between(Conditions conditions, Pool tail) {
        double gravity = conditions.gravity();
        double fall = losses(conditions, tail, 1).total()
                + tail.velocityHead(1, gravity)
                - conditions.upstream().velocityHead(1, gravity);
        return Math.sqrt(Math.max(0, conditions.upstream().level() - tail.level())
                / Math.max(fall, LEAST_LOSS * velocityHead(1, gravity)));
    }

    /** A bend loses 0.25·√(θ/90°) of the velocity head (Hinds). */
    private Losses losses(Conditions conditions, Pool tail, double discharge) {
        double gravity = conditions.gravity();
        double own = velocityHead(discharge, gravity);
        double bends = 0;
        for (SiphonModule.Bend bend : inputs.bends()) {
            bends += 0.25 * Math.sqrt(bend.angle() / 90);
        }
        return new Losses(
                inputs.inletLoss() * Math.abs(own - conditions.upstream().velocityHead(discharge, gravity)),
                inputs.entranceLoss() * own,
                bends * own,
                inputs.barrelLength() * barrel.frictionSlope(discharge / inputs.count()),
                inputs.outletLoss() * Math.abs(own - tail.velocityHead(discharge, gravity)));
    }

    private double velocityHead(double discharge, double gravity) {
        return barrel.alpha() * Math.pow(discharge / (inputs.count() * barrel.area()), 2) / (2 * gravity);
    }
}
