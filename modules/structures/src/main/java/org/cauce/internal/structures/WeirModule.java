package org.cauce.internal.structures;

import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.Starters;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.StructureModule;
import org.cauce.platform.StudyContext;
import org.cauce.platform.text.Quantity;

/** Weirs across a canal, or in its bank. */
public final class WeirModule implements StructureModule<WeirModule.Inputs> {
    enum Kind {
        PLAIN
    }

    @Element("weir")
    record Inputs(
            @Field(initial = "plain") Kind type,

            @Field(value = Quantity.LENGTH, min = 0, max = 200)
            double crestHeight,

            @Field(value = Quantity.LENGTH, min = 1e-3, max = 5000)
            double width,

            @Field(min = 0.1, max = 5, usualMin = 1.2, usualMax = 2.3, initial = "1.7")
            double coefficient) {}

    @Override
    public Class<Inputs> inputs() {
        return Inputs.class;
    }

    @Override
    public int rank() {
        return 20;
    }

    @Override
    public Inputs starter(StudyContext context) {
        return new Inputs(
                Kind.PLAIN,
                Starters.round(0.7 * Sizes.of(context).depth()),
                Sizes.of(context).topWidth(),
                1.7);
    }

    @Override
    public StructureDesign design(Inputs inputs, StudyContext context) {
        return new PlainWeir(inputs.crestHeight(), inputs.width(), inputs.coefficient());
    }
}
