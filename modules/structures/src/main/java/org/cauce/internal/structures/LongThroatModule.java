package org.cauce.internal.structures;

import static org.cauce.internal.structures.RatingModule.TEXTS;

import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.Starters;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.StructureModule;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.text.Quantity;

/** Long-throated flumes and ramp weirs. */
public final class LongThroatModule implements StructureModule<LongThroatModule.Inputs> {

    @Element("longThroat")
    record Inputs(
            @Field(value = Quantity.LENGTH, min = 0, max = 100)
            double crestHeight,

            @Field(value = Quantity.LENGTH, min = 0, max = 1000)
            double bottomWidth,

            @Field(value = Quantity.SIDE_SLOPE, min = 0, max = 20)
            double sideSlope,

            @Field(value = Quantity.LENGTH, min = 0.01, max = 200)
            double length,

            @Field(value = Quantity.LENGTH, min = 0, max = 200)
            double rampLength,

            @Field(value = Quantity.LENGTH, min = 0, max = 200)
            double gaugeDistance,

            @Field(value = Quantity.GRAIN, min = 0, max = 0.1, initial = "0.0005")
            double ks,

            @Field(value = Quantity.SIDE_SLOPE, min = 0, max = 20, fallback = "0")
            double expansion,

            @Field(min = 0.2, max = 3, usualMin = 0.8, usualMax = 1.25, fallback = "1", advanced = true)
            double correction) {}

    @Override
    public Class<Inputs> inputs() {
        return Inputs.class;
    }

    @Override
    public int rank() {
        return 35;
    }

    @Override
    public Inputs starter(StudyContext context) {
        Sizes sizes = Sizes.of(context);
        double sill = Starters.round(0.6 * sizes.depth());
        return new Inputs(
                sill,
                Starters.round(sizes.section().at(sill).topWidth(), 3),
                sizes.sideSlopeOver(sill),
                Starters.round(1.2 * sizes.depth()),
                Starters.round(3 * sill),
                sill,
                Math.min(5e-4, Starters.round(sill / 500)),
                0,
                1);
    }

    @Override
    public StructureDesign design(Inputs inputs, StudyContext context) {
        if (inputs.bottomWidth() + inputs.sideSlope() == 0) {
            throw StudyException.of(TEXTS, "noWidth", "bottomWidth");
        }
        if (inputs.ks() > inputs.length() / 100) {
            throw StudyException.of(
                    TEXTS, "tooLarge", "ks", Quantity.GRAIN.of(inputs.ks()), Quantity.GRAIN.of(inputs.length() / 100));
        }
        return new LongThroat(inputs);
    }
}
