package org.cauce.internal.structures;

import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.CulvertInlet;
import org.cauce.hydraulics.structure.FlowState;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.hydraulics.structure.StructureLaw;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.SectionRef;
import org.cauce.platform.Starters;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.StructureModule;
import org.cauce.platform.StudyContext;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.platform.report.Value;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;

/** A level pipe through the bank, with a flat gate on its inlet. */
public final class GatedPipeModule implements StructureModule<GatedPipeModule.Inputs> {

    @Element("gatedPipe")
    record Inputs(
            SectionRef section,
            @Field(min = 1, max = 20, fallback = "1") int count,

            @Field(value = Quantity.DISTANCE, min = 0.1, max = 5000)
            double length,

            @Field(value = Quantity.LENGTH, min = 0, max = 100, fallback = "0")
            double sillHeight,

            @Field(min = 0, max = 2, usualMax = 1, fallback = "0.5")
            double entranceLoss,

            @Field(min = 0.2, max = 3, usualMin = 0.8, usualMax = 1.25, fallback = "1", advanced = true)
            double correction) {}

    @Override
    public Class<Inputs> inputs() {
        return Inputs.class;
    }

    @Override
    public boolean isTurnout() {
        return true;
    }

    @Override
    public int rank() {
        return 17;
    }

    @Override
    public Inputs starter(StudyContext context) {
        return new Inputs(context.newPipe(Sizes.pipe(0.7 * Sizes.of(context).depth())), 1, 6, 0, 0.5, 1);
    }

    @Override
    public StructureDesign design(Inputs inputs, StudyContext context) {
        Section section = Barrels.closed(context.section(inputs.section()));
        return new GatedPipe(
                new Barrels(
                        section,
                        inputs.count(),
                        inputs.length(),
                        inputs.sillHeight(),
                        CulvertInlet.squareFor(section),
                        inputs.entranceLoss()),
                inputs.correction(),
                context.criteria().greatestVelocity());
    }

    private record GatedPipe(Barrels barrels, double correction, double greatestVelocity)
            implements StructureDesign, StructureLaw {
        @Override
        public StructureLaw law() {
            return this;
        }

        @Override
        public double sill() {
            return barrels.invert();
        }

        @Override
        public double length() {
            return barrels.length();
        }

        @Override
        public OptionalDouble greatestOpening() {
            return OptionalDouble.of(barrels.section().height());
        }

        @Override
        public Passage pass(Conditions conditions) {
            Passage passage = barrels.pass(conditions);
            return new Passage(
                    correction * passage.discharge(),
                    passage.state() == FlowState.OUTLET_CONTROL
                                    && conditions.downstream().level() > sill()
                            ? FlowState.DROWNED
                            : FlowState.FREE);
        }

        @Override
        public OptionalDouble upstreamLevel(double discharge, Conditions conditions) {
            return OptionalDouble.of(barrels.upstreamLevel(discharge / correction, conditions));
        }

        @Override
        public double usualDepth() {
            return Starters.round(sill() + 2 * barrels.section().height());
        }

        @Override
        public Outline outline(Conditions conditions, Passage passage) {
            double top = 1.2
                    * Math.max(
                            sill() + barrels.section().height(),
                            conditions.upstream().level());
            Outline pipe = barrels.outline(conditions, passage.with(passage.discharge() / correction), top);
            double face = -barrels.section().height() / 20;
            return new Outline(
                    pipe.floor(),
                    pipe.surface(),
                    Stream.concat(
                                    pipe.marks().stream(),
                                    Stream.of(
                                            Mark.Line.solid(
                                                    List.of(
                                                            new Point(face, sill() + conditions.opening()),
                                                            new Point(face, 1.1 * top)),
                                                    Ink.STRUCTURE),
                                            new Mark.Label(
                                                    new Point(0, 1.1 * top),
                                                    TEXTS.get(
                                                            "labelled",
                                                            TEXTS.get("opening"),
                                                            Datum.of(conditions.opening(), Quantity.LENGTH)),
                                                    Ink.STRUCTURE)))
                            .toList());
        }

        @Override
        public List<Value> details(Conditions conditions, Passage passage) {
            return List.of(Details.of("outletVelocity", Quantity.VELOCITY, velocity(conditions, passage)));
        }

        private double velocity(Conditions conditions, Passage passage) {
            return correction * barrels.outletVelocity(conditions, passage.discharge() / correction);
        }

        @Override
        public List<Warning> warnings(Conditions conditions, Passage passage) {
            return new TestedRange()
                    .fast(velocity(conditions, passage), greatestVelocity)
                    .from(
                            "openingToHeight",
                            conditions.opening() / barrels.section().height(),
                            0.1,
                            Quantity.NUMBER)
                    .warnings();
        }

        @Override
        public List<Drawing> views(Conditions conditions) {
            return Views.barrel(barrels.section(), conditions.opening());
        }

        @Override
        public Optional<Coefficient> coefficient() {
            return Optional.of(Corrected.coefficient(this, correction));
        }
    }
}
