package com.example.sutro;

import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.StructureModule;
import org.cauce.platform.StudyContext;
import org.cauce.platform.text.Quantity;

/** A proportional weir, whose discharge grows in a straight line with the head. */
public final class SutroModule implements StructureModule<SutroModule.Inputs> {
    @Element("sutro")
    record Inputs(
            @Field(value = Quantity.LENGTH, min = 0) double crestHeight,
            @Field(value = Quantity.LENGTH, min = 0.01) double width,
            @Field(value = Quantity.LENGTH, min = 0.005) double baseHeight) {}

    @Override
    public Class<Inputs> inputs() {
        return Inputs.class;
    }

    @Override
    public Inputs starter(StudyContext context) {
        return new Inputs(0.3, 2, 0.2);
    }

    @Override
    public StructureDesign design(Inputs inputs, StudyContext context) {
        return new Sutro(inputs.crestHeight(), inputs.width(), inputs.baseHeight());
    }
}
