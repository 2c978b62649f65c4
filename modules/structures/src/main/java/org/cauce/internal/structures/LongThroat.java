package org.cauce.internal.structures;

import java.util.List;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.structure.Brackets;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.FlowState;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.hydraulics.structure.Pool;
import org.cauce.platform.Starters;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Value;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;

/** Critical flow in a trapezoidal throat, less the drag of its boundary layer (Clemmens, Wahl, Bos and Replogle 2001, chapter 6). */
record LongThroat(LongThroatModule.Inputs inputs) implements Overflow {
    private static final double VISCOSITY = 1.14e-6;
    private static final double APPROACH_DRAG = 0.00235;
    private static final double APPROACH_ALPHA = 1.04;
    /** A trickle is all boundary layer, and the method would give it a loss greater than its depth. */
    private static final double MOST_LOSS = 0.25;

    @Override
    public double sill() {
        return inputs.crestHeight();
    }

    @Override
    public double correction() {
        return inputs.correction();
    }

    @Override
    public double free(Conditions conditions, double head) {
        return discharge(criticalDepth(conditions, head), conditions.gravity());
    }

    @Override
    public double passing(Conditions conditions, double head, double ratio) {
        return Overflow.pastLimit(ratio, modularLimit(conditions, head));
    }

    @Override
    public double usualDepth() {
        return Starters.round(sill() + 0.4 * inputs.length(), 3);
    }

    @Override
    public Outline outline(Conditions conditions, Passage passage) {
        double ramp = inputs.gaugeDistance();
        double throat = ramp + inputs.rampLength();
        double bed = conditions.downstream().bed();
        return Outlines.flume(
                conditions,
                passage,
                List.of(
                        new Point(ramp, 0),
                        new Point(throat, sill()),
                        new Point(throat + inputs.length(), sill()),
                        new Point(throat + inputs.length() + inputs.expansion() * Math.max(0, sill() - bed), bed)));
    }

    @Override
    public List<Value> details(Conditions conditions, Passage passage) {
        return Stream.concat(
                        Overflow.super.details(conditions, passage).stream(),
                        Stream.of(
                                Details.of("modularLimit", Quantity.NUMBER, modularLimit(conditions, head(conditions))),
                                Details.of("approachFroude", Quantity.NUMBER, approachFroude(conditions, passage))))
                .toList();
    }

    @Override
    public List<Warning> warnings(Conditions conditions, Passage passage) {
        double head = head(conditions);
        double energy = head + conditions.upstream().velocityHead(passage.discharge(), conditions.gravity());
        return new TestedRange()
                .warn(
                        passage.state() == FlowState.DROWNED,
                        Warning.Severity.GRAVE,
                        "noMeasurement",
                        Quantity.PERCENT.of(Math.rint(100 * submergence(conditions))))
                .inside(conditions, topWidth(head))
                .upTo("froude", approachFroude(conditions, passage), 0.5, Quantity.NUMBER)
                .between("headToLength", energy / inputs.length(), 0.07, 0.7, Quantity.NUMBER)
                .warnings();
    }

    private static double approachFroude(Conditions conditions, Passage passage) {
        return passage.discharge() / conditions.upstream().criticalDischarge(conditions.gravity());
    }

    private double criticalDepth(Conditions conditions, double head) {
        double gravity = conditions.gravity();
        return Brackets.root(
                depth -> {
                    double discharge = discharge(depth, gravity);
                    return energy(depth)
                            + Math.min(MOST_LOSS * depth, loss(conditions, head, depth, discharge))
                            - head
                            - Math.min(
                                    MOST_APPROACH * head,
                                    APPROACH_ALPHA * conditions.upstream().velocityHead(discharge, gravity));
                },
                head / 4,
                head);
    }

    /** The velocities are uneven by a coefficient that grows with the boundary layer. */
    private double discharge(double depth, double gravity) {
        double hydraulicDepth = area(depth) / topWidth(depth);
        double spread = 1.77 * Math.sqrt(turbulentDrag(inputs.length(), Math.sqrt(gravity * hydraulicDepth)));
        double alpha = 1
                + spread
                        * spread
                        * (3 - 2 * spread)
                        * Math.max(1, Math.min(2, 1.5 * hydraulicDepth / radius(depth) - 0.5))
                        * Math.max(0, Math.min(1, 0.025 * inputs.length() / radius(depth) - 0.05));
        return area(depth) * Math.sqrt(gravity * hydraulicDepth / alpha);
    }

    /** From the gauge to the end of the throat. */
    private double loss(Conditions conditions, double head, double depth, double discharge) {
        double kinetic = discharge * discharge / (2 * conditions.gravity());
        double atGauge = conditions
                .upstream()
                .state()
                .map(state -> kinetic / (state.area() * state.area() * state.hydraulicRadius()))
                .orElse(0.0);
        double entry = depth + 0.625 * (head - depth);
        double atEntry = kinetic / (area(entry) * area(entry) * radius(entry));
        return drag(discharge / area(depth)) * inputs.length() * kinetic / (area(depth) * area(depth) * radius(depth))
                + APPROACH_DRAG * (inputs.gaugeDistance() * atGauge + inputs.rampLength() * (atGauge + atEntry) / 2);
    }

    /** The layer is laminar as far as a Reynolds number of 350,000 + L/k. */
    private double drag(double velocity) {
        double length = inputs.length();
        double reynolds = velocity * length / VISCOSITY;
        double turning = 350_000 + length / inputs.ks();
        if (reynolds < turning) {
            return 1.328 / Math.sqrt(reynolds);
        }
        double laminar = length * turning / reynolds;
        return turbulentDrag(length, velocity)
                - laminar / length * (turbulentDrag(laminar, velocity) - 1.328 / Math.sqrt(turning));
    }

    /** Harrison's (1967) equation, by as many substitutions as settle its first five digits. */
    private double turbulentDrag(double run, double velocity) {
        double reynolds = Math.max(1e4, velocity * run / VISCOSITY);
        double roughness = Math.min(0.02, inputs.ks() / run);
        double root = 0.07;
        for (int i = 0; i < 10; i++) {
            root = (root
                            + 2
                                    * 0.544
                                    / (5.61 * root
                                            - 0.638
                                            - Math.log(1 / (reynolds * root * root) + roughness / (4.84 * root))))
                    / 3;
        }
        return root * root;
    }

    /** The ratio of levels at which the expansion loses just the energy that the throat has to spare. */
    private double modularLimit(Conditions conditions, double head) {
        double gravity = conditions.gravity();
        double depth = criticalDepth(conditions, head);
        double discharge = discharge(depth, gravity);
        double velocity = discharge / area(depth);
        double coefficient = (Math.log10(114.59 * Math.atan2(1, inputs.expansion())) - 0.165) / 1.742;
        return Brackets.root(
                ratio -> {
                    Pool tail = conditions.downstream().at(sill() + ratio * head);
                    double after = tail.depth() == 0
                            ? velocity
                            : Math.min(velocity, Math.sqrt(2 * gravity * tail.velocityHead(discharge, gravity)));
                    return ratio * head
                            + (after * after + coefficient * Math.pow(velocity - after, 2)) / (2 * gravity)
                            - energy(depth);
                },
                0.4,
                0.97);
    }

    private double energy(double depth) {
        return depth + area(depth) / topWidth(depth) / 2;
    }

    private double area(double depth) {
        return (inputs.bottomWidth() + inputs.sideSlope() * depth) * depth;
    }

    private double topWidth(double depth) {
        return inputs.bottomWidth() + 2 * inputs.sideSlope() * depth;
    }

    private double radius(double depth) {
        return area(depth)
                / (inputs.bottomWidth() + 2 * depth * Math.sqrt(1 + inputs.sideSlope() * inputs.sideSlope()));
    }

    @Override
    public List<Drawing> views(Conditions conditions) {
        return Views.notch(conditions, sill(), inputs.bottomWidth(), inputs.sideSlope());
    }
}
