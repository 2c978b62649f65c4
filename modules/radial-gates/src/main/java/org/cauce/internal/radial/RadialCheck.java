package org.cauce.internal.radial;

import static org.cauce.internal.radial.RadialGateModule.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.gate.BijankhanSet;
import org.cauce.hydraulics.internal.gate.GateBank;
import org.cauce.hydraulics.internal.gate.GateRule;
import org.cauce.hydraulics.internal.gate.RadialGate;
import org.cauce.hydraulics.internal.gate.RadialLaw;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.FlowState;
import org.cauce.hydraulics.structure.GateLaw;
import org.cauce.hydraulics.structure.MomentumGate;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.hydraulics.structure.PlacedStructure;
import org.cauce.hydraulics.structure.StructureLaw;
import org.cauce.platform.Starters;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;

/**
 * Radial gates in a bay, all at one opening.
 *
 * @param ideal whether the law is energy and momentum in the canal's own sections, rather than the rule's
 * @param standing what is to be said of it at any flow
 */
record RadialCheck(GateRule rule, double sill, boolean ideal, List<Warning> standing)
        implements StructureDesign, GateLaw {
    private static final int ARC = 20;

    @Override
    public StructureLaw law() {
        return this;
    }

    @Override
    public double width() {
        return rule.width();
    }

    @Override
    public OptionalDouble greatestOpening() {
        return OptionalDouble.of(rule.gate().greatestOpening());
    }

    @Override
    public Passage underLip(Conditions conditions) {
        if (ideal) {
            return byMomentum(conditions);
        }
        RadialLaw.Depths depths = rule.gate()
                .depths(
                        conditions.opening(),
                        conditions.upstream().level() - sill,
                        conditions.downstream().level() - sill,
                        width());
        double discharge = width() * rule.law().unitDischarge(depths, conditions.gravity());
        return depths.tailwater() > rule.law().drowningDepth(depths)
                ? new Passage(discharge, FlowState.DROWNED)
                : new Passage(discharge, FlowState.FREE, OptionalDouble.of(discharge / (width() * depths.jet())));
    }

    private Passage byMomentum(Conditions conditions) {
        return new MomentumGate(width(), sill, rule.gate().contraction(conditions.opening())).underLip(conditions);
    }

    @Override
    public double usualDepth() {
        return sill + Starters.round(rule.gate().pinHeight());
    }

    @Override
    public Outline outline(Conditions conditions, Passage passage) {
        RadialGate gate = rule.gate();
        double upstream = conditions.upstream().level();
        double tail = conditions.downstream().level();
        double opening = Math.min(
                conditions.opening(),
                Math.min(gate.greatestOpening(), 1.15 * Math.max(upstream - sill, gate.pinHeight() / 2)));
        double foot = Math.asin((opening - gate.pinHeight()) / gate.radius());
        double top = Math.min(
                Math.PI / 2,
                Math.max(
                        foot + 0.5,
                        Math.asin(Math.min(
                                1, (1.15 * Math.max(0, upstream - sill) - gate.pinHeight()) / gate.radius()))));
        Point pin = new Point(1.2 * gate.radius(), sill + gate.pinHeight());
        List<Point> skin = IntStream.rangeClosed(0, ARC)
                .mapToDouble(i -> top + (foot - top) * i / ARC)
                .mapToObj(angle ->
                        new Point(pin.x() - gate.radius() * Math.cos(angle), pin.y() + gate.radius() * Math.sin(angle)))
                .toList();
        Point lip = skin.get(ARC);
        List<Point> surface = new ArrayList<>(List.of(new Point(0, upstream)));
        skin.stream().filter(point -> point.y() <= upstream).forEach(surface::add);
        if (surface.size() > 1) {
            surface.add(1, new Point(surface.get(1).x(), upstream));
        }
        double jet = passage.state() == FlowState.FREE && passage.discharge() > 0
                ? sill + gate.contraction(opening) * opening
                : tail;
        double end = 1.9 * gate.radius();
        surface.addAll(List.of(
                new Point(lip.x() + (jet < lip.y() ? opening / 2 : 0), jet),
                new Point(pin.x(), jet),
                new Point(end, tail)));
        return new Outline(
                List.of(
                        new Point(0, 0),
                        new Point(0, sill),
                        new Point(pin.x(), sill),
                        new Point(pin.x(), conditions.downstream().bed()),
                        new Point(end, conditions.downstream().bed())),
                surface,
                List.of(
                        Mark.Line.solid(skin, Ink.STRUCTURE),
                        Mark.Line.solid(List.of(skin.get(0), pin, lip), Ink.MUTED),
                        new Mark.Line(List.of(pin), Ink.STRUCTURE, Chart.Style.POINTS, Optional.empty()),
                        new Mark.Label(
                                pin,
                                TEXTS.get("labelled", TEXTS.get("radius"), Datum.of(gate.radius(), Quantity.LENGTH)),
                                Ink.STRUCTURE),
                        new Mark.Label(
                                new Point(lip.x() / 2, sill),
                                TEXTS.get("labelled", TEXTS.get("opening"), Datum.of(opening, Quantity.LENGTH)),
                                Ink.STRUCTURE)));
    }

    @Override
    public List<Warning> warnings(Conditions conditions, Passage passage) {
        if (ideal || passage.state() == FlowState.CLEAR || conditions.fall() < PlacedStructure.LEAST_FALL) {
            return List.of();
        }
        double tail = conditions.downstream().level() - sill;

        GateBank.Flow flow = new GateBank.Flow(
                new GateBank.Setting(List.of(), 1, conditions.opening()),
                conditions.upstream().level() - sill,
                passage.discharge(),
                tail,
                passage.state() == FlowState.FREE ? GateBank.Outcome.FREE : GateBank.Outcome.DROWNED);
        List<Warning> warnings = new ArrayList<>(standing);
        double most = byMomentum(conditions).discharge();
        double own = underLip(conditions).discharge();
        if (own > (1 + GateRule.TOLERANCE) * most || (rule.published() && own < (1 - GateRule.TOLERANCE) * most)) {
            warnings.add(new Warning(
                    "beyondLaw",
                    TEXTS.get("warning.checkBeyondLaw", Quantity.DISCHARGE.of(own), Quantity.DISCHARGE.of(most)),
                    Warning.Severity.GRAVE));
        }
        if (!rule.covers(flow)) {
            warnings.add(new Warning("beyondLaw", TEXTS.get("warning.checkUnmeasured")));
        }
        double ratio = rule.gate().radius() / rule.gate().pinHeight();
        if (rule.published() && (ratio < BijankhanSet.LEAST_RATIO || ratio > BijankhanSet.GREATEST_RATIO)) {
            warnings.add(new Warning("ratioUntested", TEXTS.get("warning.ratioUntested", Quantity.NUMBER.of(ratio))));
        }
        return warnings;
    }
}
