package org.cauce.internal.structures;

import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.FlowState;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.hydraulics.structure.StructureLaw;
import org.cauce.platform.Starters;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.platform.report.Value;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;

/** Barrels, and a road that the water may cross as a weir. */
record Culvert(Barrels barrels, Optional<CulvertModule.Road> road, double correction, double greatestVelocity)
        implements StructureDesign, StructureLaw {
    /** The submergence up to which a paved road passes its free discharge (HDS-5). */
    private static final double ROAD_LIMIT = 0.8;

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
        return barrels.length();
    }

    @Override
    public Passage pass(Conditions conditions) {
        Passage through = barrels.pass(conditions);
        return through.with(correction * (through.discharge() + overRoad(conditions)));
    }

    @Override
    public OptionalDouble upstreamLevel(double discharge, Conditions conditions) {
        double level = barrels.upstreamLevel(discharge / correction, conditions);
        return road.filter(one -> level > one.height()).isPresent() ? OptionalDouble.empty() : OptionalDouble.of(level);
    }

    @Override
    public double usualDepth() {
        return Starters.round(1.2 * barrels.section().height());
    }

    @Override
    public Outline outline(Conditions conditions, Passage passage) {
        double top = road.map(CulvertModule.Road::height)
                .orElse(1.2
                        * Math.max(
                                barrels.section().height(),
                                conditions.upstream().level()));
        Outline outline = barrels.outline(
                conditions, passage.with(passage.discharge() > 0 ? through(conditions, passage) : 0), top);
        List<Mark> marks = new ArrayList<>(outline.marks());
        if (road.isPresent()) {
            marks.add(Mark.Line.solid(List.of(new Point(0, top), new Point(length(), top)), Ink.STRUCTURE));
            marks.add(new Mark.Label(
                    new Point(length() / 2, top),
                    TEXTS.get("labelled", TEXTS.get("road"), Datum.of(top, Quantity.LENGTH)),
                    Ink.STRUCTURE));
        }
        if (overRoad(conditions) > 0) {
            marks.add(new Mark.Area(
                    List.of(
                            new Point(0, top),
                            new Point(0, conditions.upstream().level()),
                            new Point(
                                    length(),
                                    Math.max(
                                            conditions.downstream().level(),
                                            (top + conditions.upstream().level()) / 2)),
                            new Point(length(), top)),
                    Ink.WATER));
        }
        return new Outline(outline.floor(), outline.surface(), marks);
    }

    @Override
    public List<Value> details(Conditions conditions, Passage passage) {
        double through = through(conditions, passage);
        Barrels.Need need = barrels.need(conditions, through);
        double bed = conditions.upstream().bed();
        return List.of(
                Details.head("inletEnergy", need.byInlet() - bed),
                Details.head("outletEnergy", need.byOutlet() - bed),
                Details.of(
                        "headwaterRatio",
                        Quantity.NUMBER,
                        (need.energy() - bed) / barrels.section().height()),
                Details.of(
                        "outletVelocity", Quantity.VELOCITY, correction * barrels.outletVelocity(conditions, through)),
                Details.of("overRoad", Quantity.DISCHARGE, correction * overRoad(conditions)));
    }

    @Override
    public List<Warning> warnings(Conditions conditions, Passage passage) {
        TestedRange range = new TestedRange()
                .warn(
                        overRoad(conditions) > 0,
                        Warning.Severity.GRAVE,
                        "roadOvertopped",
                        Quantity.DISCHARGE.of(correction * overRoad(conditions)));
        double through = through(conditions, passage);
        range.fast(correction * barrels.outletVelocity(conditions, through), greatestVelocity)
                .inside(
                        conditions,
                        barrels.count()
                                * barrels.section()
                                        .at(Math.min(
                                                        barrels.section().height(),
                                                        conditions.upstream().depth())
                                                / 2)
                                        .topWidth());
        double ratio = conditions.upstream().depth() / barrels.section().height();
        return (passage.state() == FlowState.INLET_CONTROL
                        ? range.between("headwater", ratio, 0.5, 3, Quantity.NUMBER)
                        : range)
                .warnings();
    }

    @Override
    public Optional<Coefficient> coefficient() {
        return Optional.of(Corrected.coefficient(this, correction));
    }

    /** In the barrels, before the correction. */
    private double through(Conditions conditions, Passage passage) {
        return Math.max(1e-6 * passage.discharge(), passage.discharge() / correction - overRoad(conditions));
    }

    private double overRoad(Conditions conditions) {
        return road.filter(one -> conditions.upstream().level() > one.height())
                .map(one -> {
                    double head = conditions.upstream().level() - one.height();
                    return one.coefficient()
                            * one.width()
                            * head
                            * Math.sqrt(head)
                            * Overflow.pastLimit((conditions.downstream().level() - one.height()) / head, ROAD_LIMIT);
                })
                .orElse(0.0);
    }

    @Override
    public List<Drawing> views(Conditions conditions) {
        return Views.barrel(barrels.section(), conditions.upstream().depth());
    }
}
