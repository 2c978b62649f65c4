package org.cauce.internal.structures;

import java.util.Arrays;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.Starters;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.StructureModule;
import org.cauce.platform.StudyContext;
import org.cauce.platform.text.Quantity;

/** Parshall flumes of the standard sizes. */
public final class ParshallModule implements StructureModule<ParshallModule.Inputs> {

    @Element("parshall")
    record Inputs(
            @Field(initial = "1ft") ParshallSize size,

            @Field(value = Quantity.LENGTH, min = 0, max = 100)
            double crestHeight,

            @Field(min = 0.2, max = 3, usualMin = 0.8, usualMax = 1.25, fallback = "1", advanced = true)
            double correction) {}

    @Override
    public Class<Inputs> inputs() {
        return Inputs.class;
    }

    @Override
    public int rank() {
        return 30;
    }

    @Override
    public Inputs starter(StudyContext context) {
        Sizes sizes = Sizes.of(context);
        return new Inputs(
                Arrays.stream(ParshallSize.values())
                        .filter(size -> size.free(size.greatestHead()) >= sizes.discharge())
                        .findFirst()
                        .orElse(ParshallSize.FT_50),
                Starters.round(sizes.depth() / 2),
                1);
    }

    @Override
    public StructureDesign design(Inputs inputs, StudyContext context) {
        return new Parshall(inputs.size(), inputs.crestHeight(), inputs.correction());
    }
}
