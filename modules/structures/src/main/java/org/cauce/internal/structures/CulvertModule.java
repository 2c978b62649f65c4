package org.cauce.internal.structures;

import static java.util.Objects.requireNonNullElse;
import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.Optional;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.structure.CulvertInlet;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.SectionRef;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.StructureModule;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** Culverts, with the road over them. */
public final class CulvertModule implements StructureModule<CulvertModule.Inputs> {

    @Element("culvert")
    record Inputs(
            SectionRef section,
            @Field(min = 1, max = 50, fallback = "1") int count,

            @Field(value = Quantity.DISTANCE, min = 0.1, max = 5000)
            double length,

            @Field(initial = "pipe-square-headwall") CulvertInlet inlet,
            @Field(min = 0, max = 2, usualMax = 1) @Nullable Double entranceLoss,
            @Nullable Road road,

            @Field(min = 0.2, max = 3, usualMin = 0.8, usualMax = 1.25, fallback = "1", advanced = true)
            double correction) {}

    @Element("road")
    record Road(
            @Field(value = Quantity.LENGTH, min = 0.01, max = 200, initial = "2")
            double height,

            @Field(value = Quantity.LENGTH, min = 0.1, max = 5000, initial = "10")
            double width,

            @Field(min = 0.5, max = 2.5, fallback = "1.6") double coefficient) {}

    @Override
    public Class<Inputs> inputs() {
        return Inputs.class;
    }

    @Override
    public int rank() {
        return 50;
    }

    /** Pipes that carry the canal's usual flow at 1 m/s; two, if one would be higher than its water. */
    @Override
    public Inputs starter(StudyContext context) {
        Sizes sizes = Sizes.of(context);
        double area = sizes.discharge();
        int count = (int) Math.min(2, Math.ceil(4 * area / (Math.PI * sizes.depth() * sizes.depth())));
        return new Inputs(
                context.newPipe(Sizes.pipe(Math.sqrt(4 * area / (Math.PI * count)))),
                count,
                12,
                CulvertInlet.PIPE_SQUARE_HEADWALL,
                null,
                null,
                1);
    }

    @Override
    public StructureDesign design(Inputs inputs, StudyContext context) {
        Section section = Barrels.closed(context.section(inputs.section()));
        if (inputs.inlet().isForBox() != CulvertInlet.squareFor(section).isForBox()) {
            throw StudyException.of(TEXTS, "inletShape", "inlet");
        }
        if (inputs.road() != null && inputs.road().height() < section.height()) {
            throw StudyException.of(TEXTS, "roadUnderCrown", "road.height", Quantity.LENGTH.of(section.height()));
        }
        return new Culvert(
                new Barrels(
                        section,
                        inputs.count(),
                        inputs.length(),
                        0,
                        inputs.inlet(),
                        requireNonNullElse(inputs.entranceLoss(), inputs.inlet().entranceLoss())),
                Optional.ofNullable(inputs.road()),
                inputs.correction(),
                context.criteria().greatestVelocity());
    }
}
