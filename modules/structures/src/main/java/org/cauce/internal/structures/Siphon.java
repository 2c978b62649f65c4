package org.cauce.internal.structures;

import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.structure.Brackets;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.FlowState;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.hydraulics.structure.Pool;
import org.cauce.hydraulics.structure.StructureLaw;
import org.cauce.platform.DesignCriteria;
import org.cauce.platform.SectionSize;
import org.cauce.platform.Starters;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Equation;
import org.cauce.platform.report.Value;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;

/** The total head falls by the losses of the two transitions, the entrance, the bends and Manning's friction. */
record Siphon(SiphonModule.Inputs inputs, SiphonLosses losses, Optional<SectionSize> size, DesignCriteria criteria)
        implements StructureDesign, StructureLaw {
    /** The least fall, in velocity heads of the barrel: a law must have none at equal levels. */
    private static final double LEAST_LOSS = 0.02;

    /** In metres, over the top of the opening (Aisenbrey and others 1978). */
    private static final double LEAST_SEAL = 0.076;

    /** In m³/s: less is what a solver leaves in a dry canal. */
    private static final double NO_FLOW = 1e-6;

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

    /** The fall grows as Q², unless either side is near critical depth; then it is bracketed. */
    @Override
    public Passage pass(Conditions conditions) {
        double gravity = conditions.gravity();
        double depth = conditions.upstream().depth();
        double most = conditions.upstream().section().isPresent()
                ? conditions.upstream().criticalDischarge(gravity)
                : inputs.count()
                        * losses.barrel().area()
                        / losses.barrel().depth()
                        * Math.sqrt(gravity * Math.pow(2 * depth / 3, 3));
        Pool tail = conditions
                .downstream()
                .at(Math.max(
                        conditions.downstream().bed(), conditions.downstream().level()));
        double critical =
                Math.min(tail.criticalDischarge(gravity), conditions.upstream().criticalDischarge(gravity));
        double discharge = Math.min(most, critical == 0 ? most : between(conditions, tail, Math.min(1, critical / 4)));
        if (discharge * losses.calmness() > critical) {
            DoubleUnaryOperator excess = trial -> trial - between(conditions, tail.carrying(trial, gravity), trial);
            discharge = excess.applyAsDouble(most) <= 0 ? most : Brackets.root(excess, 1e-9 * discharge, most);
        }
        return new Passage(discharge, discharge >= most * (1 - 1e-9) ? FlowState.FREE : FlowState.FULL);
    }

    @Override
    public double usualDepth() {
        return Starters.round(1.2 * losses.barrel().depth());
    }

    @Override
    public Outline outline(Conditions conditions, Passage passage) {
        double length = inputs.length();
        double exit = conditions.downstream().bed();
        double dip = Math.min(0, exit)
                - Math.max(
                        2.5 * losses.barrel().depth(),
                        Math.min(length / 8, 6 * losses.barrel().depth()));
        double sunk = java.util.Objects.requireNonNullElse(
                inputs.inletDrop(), 0.6 * losses.barrel().depth());
        return Outlines.barrel(
                conditions,
                List.of(
                        new Point(0, -sunk),
                        new Point(length / 4, dip),
                        new Point(3 * length / 4, dip),
                        new Point(length, exit - sunk)),
                losses.barrel().depth(),
                1.2 * conditions.upstream().level());
    }

    @Override
    public List<Warning> warnings(Conditions conditions, Passage passage) {
        if (Math.abs(passage.discharge()) < NO_FLOW) {
            return List.of();
        }
        double lacking =
                inputs.inletDrop() == null ? 0 : sealedDrop(conditions, passage.discharge()) - inputs.inletDrop();
        double excess = items(conditions, passage.discharge()).total() - available(conditions);
        boolean falls = passage.state() == FlowState.FREE;
        double velocity = losses.velocity(passage.discharge());
        return new TestedRange()
                .fast(velocity, criteria.greatestVelocity())
                .warn(
                        velocity > 0 && velocity < criteria.leastVelocity(),
                        Warning.Severity.CAUTION,
                        "slowSiphon",
                        Quantity.VELOCITY.of(velocity),
                        Quantity.VELOCITY.of(criteria.leastVelocity()))
                .warn(falls && (inputs.inletDrop() == null || lacking > 0), Warning.Severity.CAUTION, "siphonDrawsAir")
                .warn(!falls && lacking > 1e-3, Warning.Severity.CAUTION, "siphonUnsealed", Quantity.LENGTH.of(lacking))
                .warn(
                        excess > 0.01,
                        Warning.Severity.CAUTION,
                        "siphonBacksUp",
                        Quantity.DEPTH.of(excess),
                        Quantity.DEPTH.of(available(conditions)))
                .warnings();
    }

    @Override
    public List<Equation> equations(Conditions conditions, Passage passage) {
        SiphonLosses.Items items = items(conditions, passage.discharge());
        return List.of(Equation.of(
                TEXTS.get("equation.siphon"),
                "h=h_1+h_2+h_3+h_4+h_5+h_6+h_7=#1+#2+#3+#4+#5+#6+#7=#8\\ \\mathrm{m}",
                items.rack(),
                items.inlet(),
                items.entrance(),
                items.bends(),
                items.friction(),
                items.outlet(),
                items.margin(),
                items.total()));
    }

    @Override
    public List<Value> details(Conditions conditions, Passage passage) {
        double discharge = passage.discharge();
        SiphonLosses.Items items = items(conditions, discharge);
        List<Value> details = new ArrayList<>(List.of(
                Details.of("barrelVelocity", Quantity.VELOCITY, losses.velocity(discharge)),
                Details.head("rackHeadLoss", items.rack()),
                Details.head("inletHeadLoss", items.inlet()),
                Details.head("entranceHeadLoss", items.entrance()),
                Details.head("bendHeadLoss", items.bends()),
                Details.head("frictionHeadLoss", items.friction()),
                Details.head("outletHeadLoss", items.outlet()),
                Details.head("marginHeadLoss", items.margin()),
                Details.head("totalHeadLoss", items.total()),
                Details.head("headAvailable", available(conditions)),
                Details.head("seal", seal(conditions, discharge)),
                Details.head("sealedDrop", Math.max(0, sealedDrop(conditions, discharge)))));
        Double allowed = inputs.allowedLoss();
        if (allowed != null) {
            size.ifPresent(own -> details.add(new Value(
                    "barrelSize",
                    TEXTS.get("barrelSize", own.label()),
                    Datum.of(sizeFor(own, allowed, conditions, discharge), Quantity.LENGTH))));
        }
        return details;
    }

    @Override
    public Optional<Coefficient> coefficient() {
        return Optional.of(new Coefficient("correction", TEXTS.get("siphon.correction"), inputs.correction(), other -> {
            SiphonModule.Inputs changed = new SiphonModule.Inputs(
                    inputs.section(),
                    inputs.count(),
                    inputs.length(),
                    inputs.barrelLength(),
                    inputs.practice(),
                    inputs.inletLoss(),
                    inputs.entranceLoss(),
                    inputs.outletLoss(),
                    inputs.inletDrop(),
                    inputs.allowedLoss(),
                    inputs.bends(),
                    inputs.rack(),
                    other);
            return new Siphon(changed, new SiphonLosses(changed, losses.barrel()), size, criteria);
        }));
    }

    /** The least size that loses no more than some head; absent if the transitions and the rack alone lose more. */
    private OptionalDouble sizeFor(SectionSize own, double allowed, Conditions conditions, double discharge) {
        Pool tail = conditions.downstream().carrying(discharge, conditions.gravity());
        DoubleUnaryOperator spare = value -> {
            Section trial = own.with().apply(value);
            return allowed
                    - new SiphonLosses(inputs, trial.at(trial.height()))
                            .at(conditions.upstream(), tail, discharge, conditions.gravity())
                            .total();
        };
        return DoubleStream.iterate(own.value() / 20, value -> value < 20 * own.value(), value -> 1.1 * value)
                .filter(value -> spare.applyAsDouble(value) >= 0)
                .limit(1)
                .map(value -> Brackets.root(spare, value / 1.1, value))
                .findFirst();
    }

    /** With like depths on both sides, the head that the canal has to give is the fall of its bed. */
    private static double available(Conditions conditions) {
        return conditions.upstream().bed() - conditions.downstream().bed();
    }

    private double seal(Conditions conditions, double discharge) {
        return Math.max(
                LEAST_SEAL,
                1.5
                        * (losses.velocityHead(discharge, conditions.gravity())
                                - conditions.upstream().velocityHead(discharge, conditions.gravity())));
    }

    /** How far under the bed the invert must start. At part flow the water in the inlet stands lower than the canal's. */
    private double sealedDrop(Conditions conditions, double discharge) {
        double gravity = conditions.gravity();
        Pool tail = conditions.downstream().carrying(discharge, gravity);
        double level = Math.min(
                conditions.upstream().level(),
                tail.level()
                        + tail.velocityHead(discharge, gravity)
                        + items(conditions, discharge).total()
                        - conditions.upstream().velocityHead(discharge, gravity));
        double tilt = inputs.bends().isEmpty()
                ? 0
                : Math.min(60, inputs.bends().get(0).angle());
        return conditions.upstream().bed()
                - level
                + seal(conditions, discharge)
                + losses.barrel().depth() / Math.cos(Math.toRadians(tilt));
    }

    private SiphonLosses.Items items(Conditions conditions, double discharge) {
        return losses.at(
                conditions.upstream(),
                conditions.downstream().carrying(discharge, conditions.gravity()),
                discharge,
                conditions.gravity());
    }

    /** The discharge if every loss goes as its square, from those of a trial. */
    private double between(Conditions conditions, Pool tail, double trial) {
        double gravity = conditions.gravity();
        double fall = losses.at(conditions.upstream(), tail, trial, gravity).total()
                + tail.velocityHead(trial, gravity)
                - conditions.upstream().velocityHead(trial, gravity);
        return trial
                * Math.sqrt(Math.max(0, conditions.upstream().level() - tail.level())
                        / Math.max(fall, LEAST_LOSS * losses.velocityHead(trial, gravity)));
    }
}
