package org.cauce.internal.radial;

import java.util.List;
import org.cauce.hydraulics.internal.gate.AbdelhaleemSite;
import org.cauce.hydraulics.internal.gate.BijankhanSet;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.StudyRef;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** Like gates side by side, their laws and tailwater, and what is asked and measured of them. */
@Element("radialGate")
record RadialGateInputs(
        @Field(min = 1, max = 100) int count,
        @Field(value = Quantity.LENGTH, min = 1e-4) double width,
        @Field(value = Quantity.LENGTH, min = 1e-4) double radius,
        @Field(value = Quantity.LENGTH, min = 1e-4) double pinHeight,
        @Field(Quantity.LENGTH) double sill,

        @Field(value = Quantity.LENGTH, min = 1e-4) @Nullable
        Double channelWidth,

        @Field(max = 2000) List<Operation> operations,
        Tailwater tailwater,
        @Nullable Law law,
        @Nullable Bijankhan bijankhan,
        @Nullable Abdelhaleem abdelhaleem,
        @Nullable EnergyMomentum energyMomentum,
        @Nullable Orifice orifice,
        @Field(max = 500) List<Measurement> measurements,
        @Nullable Calibrate calibrate,
        @Field(max = 100, advanced = true) List<Held> held,
        @Nullable Curves ratings,
        @Nullable Laboratory laboratory,
        @Nullable Prototype prototype) {

    enum Law {
        BIJANKHAN("bijankhan"),
        ABDELHALEEM("abdelhaleem"),
        ENERGY_MOMENTUM("energyMomentum"),
        ORIFICE("orifice");

        private final String element;

        Law(String element) {
            this.element = element;
        }

        String element() {
            return element;
        }
    }

    enum Source {
        LEVEL,
        POLYNOMIAL,
        TABLE,
        STUDY
    }

    enum Direction {
        UP,
        DOWN
    }

    enum Size {
        MODEL,
        PROTOTYPE
    }

    /** Two of the first three are given. The gates that are neither open nor held are closed. */
    @Element("operation")
    record Operation(
            @Field(value = Quantity.LENGTH, min = 0) @Nullable
            Double opening,

            @Field(Quantity.DEPTH) @Nullable Double upstreamLevel,

            @Field(value = Quantity.DISCHARGE, min = Field.TINY) @Nullable
            Double discharge,

            @Field(min = 0, max = 100) @Nullable Integer open) {}

    @Element("measurement")
    record Measurement(
            @Field(value = Quantity.LENGTH, min = 1e-6) double opening,
            @Field(Quantity.DEPTH) double upstreamLevel,

            @Field(value = Quantity.DISCHARGE, min = Field.TINY)
            double discharge,

            @Field(Quantity.DEPTH) @Nullable Double tailwaterLevel,

            @Field(min = 1, max = 100, advanced = true) @Nullable
            Integer open) {}

    /** A gate that stays at its own opening while the others move. */
    @Element("held")
    record Held(
            @Field(value = Quantity.LENGTH, min = 0, initial = "0")
            double opening) {}

    @Element("tailwater")
    record Tailwater(
            @Field(initial = "level") Source type,

            @Field(value = Quantity.DEPTH, when = "type=level", required = true, initial = "0") @Nullable
            Double level,

            @Field(value = Quantity.COEFFICIENT, when = "type=polynomial", required = true, initial = "0") @Nullable
            Double c0,

            @Field(value = Quantity.COEFFICIENT, min = -1e15, max = 1e15, when = "type=polynomial", fallback = "0")
            @Nullable
            Double c1,

            @Field(value = Quantity.COEFFICIENT, min = -1e15, max = 1e15, when = "type=polynomial", fallback = "0")
            @Nullable
            Double c2,

            @Field(value = Quantity.COEFFICIENT, min = -1e15, max = 1e15, when = "type=polynomial", fallback = "0")
            @Nullable
            Double c3,

            @Field(when = "type=study", required = true) @Nullable
            StudyRef study,

            @Field(min = 2, max = 2000, when = "type=table") List<RatingPoint> points) {}

    @Element("point")
    record RatingPoint(
            @Field(value = Quantity.DISCHARGE, min = 0, initial = "0")
            double discharge,

            @Field(value = Quantity.DEPTH, initial = "0") double level) {}

    /** A parameter that is given overrides the set's. */
    @Element("bijankhan")
    record Bijankhan(
            @Field(initial = "sharp-mean") @Nullable BijankhanSet set,

            @Field(min = 0.01, max = 10, advanced = true) @Nullable
            Double a0,

            @Field(min = 0.01, max = 2, advanced = true) @Nullable
            Double b1,

            @Field(min = 0.001, max = 1e4, advanced = true) @Nullable
            Double alpha,

            @Field(min = 0.01, max = 5, advanced = true) @Nullable
            Double beta,

            @Field(min = 0.01, max = 5, advanced = true) @Nullable
            Double b2) {}

    @Element("abdelhaleem")
    record Abdelhaleem(
            @Field(initial = "abasi") @Nullable AbdelhaleemSite set,

            @Field(value = Quantity.LENGTH, min = 1e-4) @Nullable
            Double approachWidth,

            @Field(min = 0.001, max = 100, advanced = true) @Nullable
            Double a3,

            @Field(min = 0, max = 3, advanced = true) @Nullable
            Double b3,

            @Field(min = -10, max = 10, advanced = true) @Nullable
            Double c3,

            @Field(min = 0.01, max = 5, advanced = true) @Nullable
            Double d3,

            @Field(min = 0.001, max = 1000, advanced = true) @Nullable
            Double lambda) {}

    @Element("energyMomentum")
    record EnergyMomentum(
            @Field(min = 0.3, max = 1.6, fallback = "1") double jetFactor,
            @Field(min = 0.3, max = 1.2, fallback = "1") double velocityFactor) {}

    @Element("orifice")
    record Orifice(
            @Field(min = 0.05, max = 2, usualMin = 0.4, usualMax = 1, initial = "0.7")
            double coefficient) {}

    @Element("calibrate")
    record Calibrate(
            @Field(
                    initial = "alpha",
                    anyOf = {
                        "a0",
                        "b1",
                        "alpha",
                        "beta",
                        "b2",
                        "a3",
                        "b3",
                        "c3",
                        "d3",
                        "lambda",
                        "jetFactor",
                        "velocityFactor",
                        "coefficient"
                    })
            String parameters) {}

    /** The levels and openings of the rating curves and the operator's table. */
    @Element("ratings")
    record Curves(
            @Field(Quantity.DEPTH) @Nullable Double from,
            @Field(Quantity.DEPTH) @Nullable Double to,

            @Field(value = Quantity.DEPTH, min = 1e-6) @Nullable
            Double step,

            @Field(max = 20) List<Opening> curves) {}

    @Element("curve")
    record Opening(
            @Field(value = Quantity.LENGTH, min = 1e-6, initial = "0.1")
            double opening) {}

    /** Raw readings of a V-notch and of a point gauge upstream, which become measurements. */
    @Element("laboratory")
    record Laboratory(
            @Field(value = Quantity.DEPTH, initial = "0") double notchZero,
            @Field(fallback = "down") Direction notchScale,
            @Field(value = Quantity.DEPTH, initial = "0") double bedReading,
            @Field(fallback = "up") Direction gaugeScale,
            @Field(max = 500) List<Reading> readings,

            @Field(
                    value = Quantity.ANGLE,
                    min = 1,
                    max = 179,
                    usualMin = 20,
                    usualMax = 100,
                    fallback = "90",
                    advanced = true)
            double notchAngle,

            @Field(min = 0.1, max = 1, usualMin = 0.55, usualMax = 0.65, fallback = "0.577", advanced = true)
            double notchCoefficient,

            @Field(value = Quantity.LENGTH, advanced = true) @Nullable
            Double bed) {}

    @Element("reading")
    record Reading(
            @Field(value = Quantity.LENGTH, min = 1e-6) double opening,
            @Field(Quantity.DEPTH) double notch,
            @Field(Quantity.DEPTH) double gauge) {}

    /** The inputs describe a model at 1:scale. */
    @Element("prototype")
    record Prototype(
            @Field(min = 0.01, max = 1e4, initial = "30") double scale,
            @Field(value = Quantity.LENGTH, initial = "0") double sill,
            @Field(fallback = "prototype") Size show) {}
}
