package org.cauce.internal.engine;

import static org.cauce.platform.text.Quantity.LENGTH;
import static org.cauce.platform.text.Quantity.MANNING;
import static org.cauce.platform.text.Quantity.SIDE_SLOPE;

import java.util.Objects;
import org.cauce.hydraulics.MainChannel;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.Sections;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.StudyException;
import org.cauce.platform.text.Texts;
import org.jspecify.annotations.Nullable;

/** A section as the user gives it. */
interface SectionInputs {
    double LEAST = 1e-4;
    double MOST = 1e6;

    /** The section, or a StudyException where the dimensions do not fit together. */
    Section build(double gravity);

    /** A shape that can also carry berms. */
    sealed interface Main extends SectionInputs {
        /** The shape. The owner is the path of this element, with its final dot, or nothing. */
        MainChannel channel(double gravity, String owner);

        @Override
        default Section build(double gravity) {
            return Sections.of(channel(gravity, ""));
        }
    }

    @Element("trapezoid")
    record Trapezoid(
            @Field(value = LENGTH, min = 0, max = MOST, initial = "3")
            double bottomWidth,

            @Field(
                    value = SIDE_SLOPE,
                    min = 0,
                    max = 10_000,
                    initial = "1.5",
                    overriddenBy = {"leftSlope", "rightSlope"})
            double sideSlope,

            @Field(value = LENGTH, min = LEAST, max = MOST, initial = "1.5")
            double height,

            LiningInputs lining,

            @Field(value = SIDE_SLOPE, min = 0, max = 10_000, advanced = true) @Nullable
            Double leftSlope,

            @Field(value = SIDE_SLOPE, min = 0, max = 10_000, advanced = true) @Nullable
            Double rightSlope,

            @Field(
                    value = MANNING,
                    min = LEAST,
                    max = 10,
                    usualMin = 0.008,
                    usualMax = 0.25,
                    advanced = true,
                    aid = Field.Aid.MANNING)
            @Nullable
            Double leftN,

            @Field(
                    value = MANNING,
                    min = LEAST,
                    max = 10,
                    usualMin = 0.008,
                    usualMax = 0.25,
                    advanced = true,
                    aid = Field.Aid.MANNING)
            @Nullable
            Double rightN)
            implements Main {

        @Override
        public MainChannel channel(double gravity, String owner) {
            MainChannel.Wall left =
                    new MainChannel.Wall(Objects.requireNonNullElse(leftSlope, sideSlope), lining.wall(leftN, gravity));
            MainChannel.Wall right = new MainChannel.Wall(
                    Objects.requireNonNullElse(rightSlope, sideSlope), lining.wall(rightN, gravity));
            if (bottomWidth + left.slope() + right.slope() == 0) {
                throw StudyException.of(Texts.COMMON, "noWidth", owner + "bottomWidth");
            }
            return new MainChannel.Trapezoid(bottomWidth, height, left, right, lining.build(gravity));
        }
    }

    @Element("circle")
    record Circle(
            @Field(value = LENGTH, min = LEAST, max = MOST, initial = "3")
            double diameter,

            @Field(value = LENGTH, min = LEAST, max = MOST) @Nullable
            Double height,

            LiningInputs lining)
            implements Main {

        @Override
        public MainChannel channel(double gravity, String owner) {
            return new MainChannel.Circle(diameter, cut(diameter, height, owner), lining.build(gravity));
        }
    }

    @Element("horseshoe")
    record Horseshoe(
            @Field(value = LENGTH, min = LEAST, max = MOST, initial = "3")
            double diameter,

            @Field(value = LENGTH, min = LEAST, max = MOST) @Nullable
            Double height,

            LiningInputs lining)
            implements Main {

        @Override
        public MainChannel channel(double gravity, String owner) {
            return new MainChannel.Horseshoe(diameter, cut(diameter, height, owner), lining.build(gravity));
        }
    }

    @Element("box")
    record Box(
            @Field(value = LENGTH, min = LEAST, max = MOST) double width,
            @Field(value = LENGTH, min = LEAST, max = MOST) double height,
            @Field(min = 1, max = 100, fallback = "1") int count,
            LiningInputs lining,

            @Field(
                    value = MANNING,
                    min = LEAST,
                    max = 10,
                    usualMin = 0.008,
                    usualMax = 0.25,
                    advanced = true,
                    aid = Field.Aid.MANNING)
            @Nullable
            Double wallN,

            @Field(
                    value = MANNING,
                    min = LEAST,
                    max = 10,
                    usualMin = 0.008,
                    usualMax = 0.25,
                    advanced = true,
                    aid = Field.Aid.MANNING)
            @Nullable
            Double roofN)
            implements SectionInputs {

        @Override
        public Section build(double gravity) {
            return Sections.box(
                    width,
                    height,
                    count,
                    lining.build(gravity),
                    lining.wall(wallN, gravity),
                    lining.wall(roofN, gravity));
        }
    }

    private static double cut(double diameter, @Nullable Double height, String owner) {
        boolean carriesBerms = !owner.isEmpty();
        if (height == null && carriesBerms) {
            throw StudyException.of(Texts.COMMON, "missingValue", owner + "height");
        }
        if (height != null && (carriesBerms ? height >= diameter : height > diameter)) {
            throw StudyException.of(
                    Texts.COMMON, "overCrown", owner + "height", LENGTH.of(height), LENGTH.of(diameter));
        }
        return Objects.requireNonNullElse(height, diameter);
    }
}
