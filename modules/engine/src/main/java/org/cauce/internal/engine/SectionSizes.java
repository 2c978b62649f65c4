package org.cauce.internal.engine;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.cauce.platform.SectionSize;
import org.cauce.platform.text.Texts;

/** Gives a section at other sizes. */
final class SectionSizes {
    private SectionSizes() {}

    static Optional<SectionSize> of(SectionInputs inputs, double gravity) {
        if (inputs instanceof SectionInputs.Trapezoid own) {
            return size(
                    "trapezoid",
                    "bottomWidth",
                    own.bottomWidth(),
                    gravity,
                    width -> new SectionInputs.Trapezoid(
                            width,
                            own.sideSlope(),
                            own.height(),
                            own.lining(),
                            own.leftSlope(),
                            own.rightSlope(),
                            own.leftN(),
                            own.rightN()));
        }
        if (inputs instanceof SectionInputs.Box own) {
            return size(
                    "box",
                    "width",
                    own.width(),
                    gravity,
                    width -> new SectionInputs.Box(
                            width, own.height(), own.count(), own.lining(), own.wallN(), own.roofN()));
        }
        if (inputs instanceof SectionInputs.Circle own && own.height() == null) {
            return size(
                    "circle",
                    "diameter",
                    own.diameter(),
                    gravity,
                    diameter -> new SectionInputs.Circle(diameter, null, own.lining()));
        }
        if (inputs instanceof SectionInputs.Horseshoe own && own.height() == null) {
            return size(
                    "horseshoe",
                    "diameter",
                    own.diameter(),
                    gravity,
                    diameter -> new SectionInputs.Horseshoe(diameter, null, own.lining()));
        }
        return Optional.empty();
    }

    private static Optional<SectionSize> size(
            String shape, String field, double value, double gravity, DoubleFunction<SectionInputs> with) {
        return Optional.of(new SectionSize(
                field,
                Texts.COMMON.label(shape, field),
                value,
                other -> with.apply(other).build(gravity)));
    }
}
