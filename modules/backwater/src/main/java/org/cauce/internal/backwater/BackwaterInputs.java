package org.cauce.internal.backwater;

import java.util.List;
import org.cauce.hydraulics.internal.steady.Friction;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.SectionRef;
import org.cauce.platform.StudyRef;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** Stations from upstream to downstream, and the discharges to take through them. */
@Element("backwater")
record BackwaterInputs(
        @Field(min = 2, max = BackwaterInputs.MOST_STATIONS) List<StationRow> stations,
        @Field(max = BackwaterInputs.MOST_FLOWS) List<Flow> flows,
        @Nullable Range range,
        @Nullable Downstream downstream,
        @Nullable Upstream upstream,
        @Field(max = 2000) List<Measurement> measurements,
        @Field(max = 12, advanced = true) List<Trial> trials,
        @Nullable Calibrate calibrate,
        @Field(max = 50_000, advanced = true) List<Omitted> omitted,
        @Field(fallback = "slope") Friction friction,

        @Field(value = Quantity.DISTANCE, min = 1e-3) @Nullable
        Double spacing,

        @Field(Quantity.CHAINAGE) @Nullable Double ratingAt,

        @Field(min = 1, max = 5, fallback = "2", advanced = true)
        int degree,

        @Field(
                value = Quantity.MANNING,
                min = 1e-4,
                max = 10,
                usualMin = 0.007,
                usualMax = 0.3,
                advanced = true,
                aid = Field.Aid.MANNING)
        @Nullable
        Double n,

        @Field(min = 0, max = 5, usualMax = 1, advanced = true) @Nullable
        Double contraction,

        @Field(min = 0, max = 5, usualMax = 1, advanced = true) @Nullable
        Double expansion) {

    static final int MOST_STATIONS = 50_000;
    static final int MOST_FLOWS = 200;

    enum Outlet {
        CRITICAL,
        LEVEL,
        NORMAL,
        RATING,
        STUDY
    }

    enum Feature {
        BRIDGE,
        CULVERT,
        STRUCTURE,
        LEVEE,
        LID,
        ICE,
        REACH,
        STORAGE,
        FLOW_CHANGE,
        BOUNDARY,
        ROUGHNESS,
        ASSUMED,
        OTHER
    }

    enum Inlet {
        CRITICAL,
        LEVEL,
        NORMAL
    }

    @Element("station")
    record StationRow(
            @Field(value = Quantity.CHAINAGE, initial = "0") double x,

            @Field(value = Quantity.LENGTH, datumOf = "section") @Nullable
            Double bed,

            SectionRef section,

            @Field(min = 0, max = 5, usualMax = 1, advanced = true) @Nullable
            Double contraction,

            @Field(min = 0, max = 5, usualMax = 1, advanced = true) @Nullable
            Double expansion,

            @Field(value = Quantity.DISTANCE, min = 0, advanced = true) @Nullable
            Double leftLength,

            @Field(value = Quantity.DISTANCE, min = 0, advanced = true) @Nullable
            Double rightLength) {}

    /** What an import left behind. It is a warning for as long as its row is there. */
    @Element("omitted")
    record Omitted(
            @Field(fallback = "other") Feature kind,
            @Field(fallback = "?") String name) {}

    /** A level given here overrides the study's boundary. */
    @Element("flow")
    record Flow(
            @Field(value = Quantity.DISCHARGE, min = 1e-7, initial = "1")
            double discharge,

            @Field(Quantity.DEPTH) @Nullable Double downstreamLevel,
            @Field(Quantity.DEPTH) @Nullable Double upstreamLevel) {}

    @Element("range")
    record Range(
            @Field(value = Quantity.DISCHARGE, min = 1e-7, initial = "1")
            double from,

            @Field(value = Quantity.DISCHARGE, min = 1e-7, initial = "10")
            double to,

            @Field(min = 2, max = MOST_FLOWS, initial = "10")
            int count) {}

    @Element("downstream")
    record Downstream(
            @Field(initial = "normal") Outlet type,

            @Field(value = Quantity.DEPTH, when = "type=level", required = true) @Nullable
            Double level,

            @Field(value = Quantity.SLOPE, min = Field.TINY, max = 10, when = "type=normal") @Nullable
            Double slope,

            @Field(when = "type=study", required = true) @Nullable
            StudyRef study,

            @Field(min = 2, max = 2000, when = "type=rating")
            List<RatingPoint> points) {}

    @Element("upstream")
    record Upstream(
            @Field(initial = "normal") Inlet type,

            @Field(value = Quantity.DEPTH, when = "type=level", required = true) @Nullable
            Double level,

            @Field(value = Quantity.SLOPE, min = Field.TINY, max = 10, when = "type=normal") @Nullable
            Double slope) {}

    @Element("point")
    record RatingPoint(
            @Field(value = Quantity.DISCHARGE, min = 0, initial = "0")
            double discharge,

            @Field(value = Quantity.DEPTH, initial = "100") double level) {}

    @Element("measurement")
    record Measurement(
            @Field(value = Quantity.DISCHARGE, min = 1e-7, initial = "1")
            double discharge,

            @Field(value = Quantity.CHAINAGE, initial = "0") double x,
            @Field(value = Quantity.DEPTH, initial = "101") double level) {}

    @Element("trial")
    record Trial(
            @Field(value = Quantity.MANNING, min = 1e-4, max = 10, initial = "0.015")
            double n) {}

    @Element("calibrate")
    record Calibrate(
            @Field(fallback = "true") boolean n,
            @Field(fallback = "false") boolean contraction,
            @Field(fallback = "false") boolean expansion) {}
}
