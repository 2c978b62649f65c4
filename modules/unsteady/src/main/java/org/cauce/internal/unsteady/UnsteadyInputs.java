package org.cauce.internal.unsteady;

import java.util.List;
import org.cauce.hydraulics.internal.gate.BijankhanSet;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.StudyRef;
import org.cauce.platform.internal.canal.ReachInputs;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** A canal, what happens to it, and how finely to follow that. Schedules are straight between their points. */
@Element("unsteady")
record UnsteadyInputs(
        @Field(value = Quantity.CLOCK, min = 0, max = 1e9) double duration,

        @Field(fallback = "steady") Beginning start,
        Inflow inflow,
        Downstream downstream,
        @Field(min = 1, max = 500) List<ReachInputs> reaches,
        @Field(max = 500) List<Offtake> offtakes,
        @Field(max = 20_000) List<Change> changes,
        @Field(max = 100) List<Gate> gates,
        @Field(max = 100) List<Gauge> gauges,

        Numerics numerics) {

    enum Beginning {
        STEADY,
        DRY
    }

    enum Source {
        TABLE,
        WAVE
    }

    enum Outlet {
        DEPTH,
        SCHEDULE,
        NORMAL,
        RATING,
        EXTRAPOLATED
    }

    enum Law {
        BIJANKHAN,
        ENERGY_MOMENTUM,
        ORIFICE
    }

    enum Kind {
        SLUICE,
        RADIAL
    }

    /** A wave is one smooth pulse, from the base to the peak and back. */
    @Element("inflow")
    record Inflow(
            @Field(fallback = "table") Source type,

            @Field(value = Quantity.DISCHARGE, min = 0, when = "type=wave", required = true, initial = "1") @Nullable
            Double base,

            @Field(value = Quantity.DISCHARGE, min = 0, when = "type=wave", required = true, initial = "2") @Nullable
            Double peak,

            @Field(value = Quantity.CLOCK, min = 0, when = "type=wave", required = true, fallback = "0") @Nullable
            Double start,

            @Field(value = Quantity.CLOCK, min = 1e-3, when = "type=wave", required = true, initial = "1800") @Nullable
            Double period,

            @Field(min = 1, max = 20_000, when = "type=table")
            List<InflowPoint> points) {}

    @Element("point")
    record InflowPoint(
            @Field(value = Quantity.CLOCK, max = 1e9, initial = "0")
            double time,

            @Field(value = Quantity.DISCHARGE, min = 0, initial = "1")
            double discharge) {}

    @Element("downstream")
    record Downstream(
            @Field(initial = "normal") Outlet type,

            @Field(value = Quantity.DEPTH, min = 1e-4, when = "type=depth", required = true, initial = "1") @Nullable
            Double depth,

            @Field(min = 1, max = 20_000, when = "type=schedule")
            List<DepthPoint> points,

            @Field(min = 2, max = 2000, when = "type=rating")
            List<RatingPoint> rating) {}

    @Element("point")
    record DepthPoint(
            @Field(value = Quantity.CLOCK, max = 1e9, initial = "0")
            double time,

            @Field(value = Quantity.DEPTH, min = 1e-4, initial = "1")
            double depth) {}

    @Element("rating")
    record RatingPoint(
            @Field(value = Quantity.DISCHARGE, min = 0, initial = "0")
            double discharge,

            @Field(value = Quantity.DEPTH, min = 0, initial = "1")
            double depth) {}

    @Element("offtake")
    record Offtake(
            @Field(value = Quantity.CHAINAGE, initial = "100")
            double at,

            @Field(value = Quantity.DISTANCE, min = 0.01, initial = "5")
            double length,

            @Field(value = Quantity.DISCHARGE, initial = "0.1")
            double discharge,

            @Nullable String name,

            @Field(value = Quantity.VELOCITY, min = -50, max = 50, advanced = true) @Nullable
            Double velocity) {}

    /** A point of an offtake's schedule. Offtakes count from 1. */
    @Element("change")
    record Change(
            @Field(min = 1, initial = "1", rowOf = "offtake")
            int offtake,

            @Field(value = Quantity.CLOCK, min = 1e-3, max = 1e9, initial = "600")
            double time,

            @Field(value = Quantity.DISCHARGE, initial = "0")
            double discharge) {}

    @Element("gate")
    record Gate(
            @Field(fallback = "sluice") Kind type,

            @Field(value = Quantity.CHAINAGE, initial = "500")
            double at,

            @Field(value = Quantity.LENGTH, min = 1e-4, initial = "0.5")
            double opening,

            @Field(value = Quantity.LENGTH, min = 1e-3) @Nullable
            Double width,

            @Field(min = 0.01, max = 1, usualMin = 0.55, fallback = "0.611", when = "type=sluice", advanced = true)
            @Nullable
            Double contraction,

            @Field(min = 0.01, max = 2, usualMin = 0.3, usualMax = 0.9, when = "type=sluice", advanced = true) @Nullable
            Double dischargeCoefficient,

            @Field(value = Quantity.LENGTH, min = 1e-3, when = "type=radial", required = true, initial = "4.5")
            @Nullable
            Double radius,

            @Field(value = Quantity.LENGTH, min = 1e-3, when = "type=radial", required = true, initial = "3") @Nullable
            Double pinHeight,

            @Field(when = "type=radial") @Nullable StudyRef study,

            @Field(when = "type=radial", fallback = "bijankhan") @Nullable
            Law law,

            @Field(
                    min = 0.05,
                    max = 2,
                    usualMin = 0.4,
                    usualMax = 1,
                    when = "law=orifice",
                    required = true,
                    initial = "0.7")
            @Nullable
            Double coefficient,

            @Field(when = "law=bijankhan", fallback = "sharp-mean", advanced = true) @Nullable
            BijankhanSet set,

            @Field(max = 20_000) List<OpeningPoint> points) {}

    @Element("point")
    record OpeningPoint(
            @Field(value = Quantity.CLOCK, min = 1e-3, max = 1e9, initial = "600")
            double time,

            @Field(value = Quantity.LENGTH, min = 0, initial = "0.5")
            double opening) {}

    @Element("gauge")
    record Gauge(
            @Field(value = Quantity.CHAINAGE, initial = "0") double at) {}
}
