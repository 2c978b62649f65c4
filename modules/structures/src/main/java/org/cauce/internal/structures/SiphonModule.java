package org.cauce.internal.structures;

import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.List;
import org.cauce.hydraulics.Section;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.SectionRef;
import org.cauce.platform.Starters;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.StructureModule;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.text.Quantity;

/** Inverted siphons: a barrel that runs full, between two transitions. */
public final class SiphonModule implements StructureModule<SiphonModule.Inputs> {
    @Element("siphon")
    record Inputs(
            SectionRef section,
            @Field(min = 1, max = 20, fallback = "1") int count,
            @Field(value = Quantity.DISTANCE, min = 0.01) double length,
            @Field(value = Quantity.DISTANCE, min = 0.01) double barrelLength,
            @Field(min = 0, max = 2, usualMax = 1) double inletLoss,
            @Field(min = 0, max = 2, usualMax = 1) double entranceLoss,
            @Field(min = 0, max = 2, usualMax = 1) double outletLoss,
            @Field(max = 50) List<Bend> bends) {}

    @Element("bend")
    record Bend(
            @Field(value = Quantity.ANGLE, min = 0, max = 180, usualMax = 90, initial = "25")
            double angle) {}

    @Override
    public Class<Inputs> inputs() {
        return Inputs.class;
    }

    @Override
    public int rank() {
        return 60;
    }

    /** A barrel that carries the canal's usual flow at 2 m/s. */
    @Override
    public Inputs starter(StudyContext context) {
        return new Inputs(
                context.newPipe(Starters.round(Math.sqrt(2 * Sizes.of(context).discharge() / Math.PI))),
                1,
                40,
                44,
                0.1,
                0.5,
                0.2,
                List.of(new Bend(25), new Bend(25)));
    }

    @Override
    public StructureDesign design(Inputs inputs, StudyContext context) {
        Section section = context.section(inputs.section());
        if (!section.closed()) {
            throw StudyException.of(TEXTS, "barrelOpen", "section");
        }
        return new Siphon(inputs, section.at(section.height()));
    }
}
