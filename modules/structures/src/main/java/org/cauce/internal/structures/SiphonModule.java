package org.cauce.internal.structures;

import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.List;
import org.cauce.hydraulics.Section;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.SectionRef;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.StructureModule;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** Inverted siphons: a barrel that runs full, between two transitions. */
public final class SiphonModule implements StructureModule<SiphonModule.Inputs> {
    enum Practice {
        OWN,
        LATIN_AMERICAN,
        USBR
    }

    @Element("siphon")
    record Inputs(
            SectionRef section,
            @Field(min = 1, max = 20, fallback = "1") int count,
            @Field(value = Quantity.DISTANCE, min = 0.01) double length,
            @Field(value = Quantity.DISTANCE, min = 0.01) double barrelLength,
            @Field(fallback = "own") Practice practice,

            @Field(min = 0, max = 2, usualMax = 1, when = "practice=own", required = true, initial = "0.1") @Nullable
            Double inletLoss,

            @Field(min = 0, max = 2, usualMax = 1, when = "practice=own", required = true, initial = "0.5") @Nullable
            Double entranceLoss,

            @Field(min = 0, max = 2, usualMax = 1, when = "practice=own", required = true, initial = "0.2") @Nullable
            Double outletLoss,

            @Field(value = Quantity.LENGTH, min = 0, max = 50) @Nullable
            Double inletDrop,

            @Field(value = Quantity.DEPTH, min = 1e-3, max = 100) @Nullable
            Double allowedLoss,

            @Field(max = 50) List<Bend> bends,
            @Nullable Rack rack,

            @Field(min = 0.2, max = 3, usualMin = 0.8, usualMax = 1.25, fallback = "1", advanced = true)
            double correction) {}

    @Element("rack")
    record Rack(
            @Field(value = Quantity.LENGTH, min = 1e-3, max = 1, initial = "0.01")
            double bar,

            @Field(value = Quantity.LENGTH, min = 1e-3, max = 2, initial = "0.1")
            double gap,

            @Field(value = Quantity.ANGLE, min = 10, max = 90, initial = "70")
            double angle,

            @Field(min = 0.1, max = 10, fallback = "2.42") double shapeFactor) {
        /** Kirschmer (1926), in velocity heads of the approach. */
        double loss() {
            return shapeFactor * Math.pow(bar / gap, 4.0 / 3) * Math.sin(Math.toRadians(angle));
        }
    }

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

    /** A barrel that carries the canal's usual flow at no more than 1 m/s. */
    @Override
    public Inputs starter(StudyContext context) {
        return new Inputs(
                context.newPipe(Sizes.pipe(Math.sqrt(4 * Sizes.of(context).discharge() / Math.PI))),
                1,
                40,
                44,
                Practice.LATIN_AMERICAN,
                null,
                null,
                null,
                null,
                null,
                List.of(new Bend(25), new Bend(25)),
                null,
                1);
    }

    @Override
    public StructureDesign design(Inputs inputs, StudyContext context) {
        Section section = Barrels.closed(context.section(inputs.section()));
        if (inputs.barrelLength() < inputs.length() / 2) {
            throw StudyException.of(TEXTS, "barrelShort", "barrelLength", Quantity.DISTANCE.of(inputs.length()));
        }
        return new Siphon(
                inputs,
                new SiphonLosses(inputs, section.at(section.height())),
                context.size(inputs.section()),
                context.criteria());
    }
}
