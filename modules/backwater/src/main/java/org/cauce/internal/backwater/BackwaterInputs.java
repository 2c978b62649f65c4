package org.cauce.internal.backwater;

import java.util.List;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.StudyRef;
import org.cauce.platform.internal.canal.StationInputs;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** Stations from upstream to downstream, and the discharges to take through them. */
@Element("backwater")
record BackwaterInputs(
        @Field(min = 2, max = StationInputs.MOST) List<StationInputs> stations,
        @Field(max = SteadyOptions.MOST_FLOWS) List<Flow> flows,
        SteadyOptions.@Nullable Range range,
        @Nullable Downstream downstream,
        SteadyOptions options) {

    enum End {
        CRITICAL,
        LEVEL,
        NORMAL,
        RATING,
        STUDY
    }

    /** A level given here overrides the study's boundary. */
    @Element("flow")
    record Flow(
            @Field(value = Quantity.DISCHARGE, min = 1e-7, initial = "1")
            double discharge,

            @Field(Quantity.DEPTH) @Nullable Double downstreamLevel,
            @Field(Quantity.DEPTH) @Nullable Double upstreamLevel) {}

    @Element("downstream")
    record Downstream(
            @Field(initial = "normal") End type,

            @Field(value = Quantity.DEPTH, when = "type=level", required = true) @Nullable
            Double level,

            @Field(value = Quantity.SLOPE, min = Field.TINY, max = 10, when = "type=normal") @Nullable
            Double slope,

            @Field(when = "type=study", required = true) @Nullable
            StudyRef study,

            @Field(min = 2, max = 2000, when = "type=rating")
            List<RatingPoint> points) {}

    @Element("point")
    record RatingPoint(
            @Field(value = Quantity.DISCHARGE, min = 0, initial = "0")
            double discharge,

            @Field(value = Quantity.DEPTH, initial = "100") double level) {}
}
