package org.cauce.internal.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.cauce.hydraulics.Berm;
import org.cauce.hydraulics.MainChannel;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.Sections;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.StudyException;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Texts;
import org.jspecify.annotations.Nullable;

/** A main channel with berms, lowest first. */
@Element("compound")
record CompoundInputs(
        @Field(min = 0.1, max = 10, usualMin = 1, usualMax = 1.5, fallback = "1", advanced = true)
        double overbankFactor,

        @Field(fallback = "false", advanced = true) boolean dividingLines,
        SectionInputs.Main main,
        @Field(max = 100) List<BermInputs> berms)
        implements SectionInputs {

    enum Side {
        LEFT,
        RIGHT,
        BOTH
    }

    @Element("berm")
    record BermInputs(
            @Field(initial = "both") Side side,

            @Field(value = Quantity.LENGTH, min = 0, max = MOST, initial = "5")
            double width,

            @Field(value = Quantity.SIDE_SLOPE, min = 0, max = 10_000, initial = "1")
            double sideSlope,

            @Field(value = Quantity.LENGTH, min = LEAST, max = MOST, initial = "0.5")
            double height,

            LiningInputs lining,

            @Field(
                    value = Quantity.MANNING,
                    min = LEAST,
                    max = 10,
                    usualMin = 0.008,
                    usualMax = 0.25,
                    advanced = true,
                    aid = Field.Aid.MANNING)
            @Nullable
            Double wallN) {}

    @Override
    public Section build(double gravity) {
        List<Berm> left = new ArrayList<>();
        List<Berm> right = new ArrayList<>();
        for (int i = 0; i < berms.size(); i++) {
            BermInputs given = berms.get(i);
            if (given.width() + given.sideSlope() == 0) {
                throw StudyException.of(Texts.COMMON, "noWidth", "berm[" + (i + 1) + "].width");
            }
            Berm berm = new Berm(
                    given.width(),
                    given.height(),
                    new MainChannel.Wall(given.sideSlope(), given.lining().wall(given.wallN(), gravity)),
                    given.lining().build(gravity));
            if (given.side() != Side.RIGHT) {
                left.add(berm);
            }
            if (given.side() != Side.LEFT) {
                right.add(berm);
            }
        }
        String owner =
                requireNonNull(main.getClass().getAnnotation(Element.class)).value() + ".";
        return Sections.compound(main.channel(gravity, owner), left, right, overbankFactor, dividingLines);
    }
}
