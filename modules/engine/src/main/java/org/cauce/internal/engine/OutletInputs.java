package org.cauce.internal.engine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.Curve;
import org.cauce.hydraulics.internal.canal.Outlet;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.StudyRef;
import org.cauce.platform.report.Ratings;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Texts;
import org.jspecify.annotations.Nullable;

/** What holds at a canal's tail. */
@Element("outlet")
record OutletInputs(
        @Field(initial = "normal") Kind type,

        @Field(value = Quantity.DEPTH, min = 1e-4, when = "type=depth", required = true, initial = "1") @Nullable
        Double depth,

        @Field(value = Quantity.DEPTH, when = "type=level", required = true) @Nullable
        Double level,

        @Field(value = Quantity.SLOPE, min = Field.TINY, max = 10, when = "type=normal", advanced = true) @Nullable
        Double slope,

        @Field(when = "type=study", required = true) @Nullable
        StudyRef study,

        @Field(min = 2, max = 2000, when = "type=rating") List<RatingPoint> points) {

    enum Kind {
        NORMAL,
        OVERFALL,
        DEPTH,
        LEVEL,
        RATING,
        STUDY,
        CLOSED
    }

    @Element("point")
    record RatingPoint(
            @Field(value = Quantity.DISCHARGE, min = 0, initial = "0")
            double discharge,

            @Field(value = Quantity.DEPTH, min = 0, initial = "1") @Nullable
            Double depth,

            @Field(value = Quantity.DEPTH, insteadOf = "depth") @Nullable
            Double level) {}

    Outlet build(List<Station> stations, StudyContext context) {
        Station last = stations.get(stations.size() - 1);
        return switch (type) {
            case NORMAL -> {
                double fall = requireNonNullElse(slope, last.slopeTo(stations.get(stations.size() - 2)));
                if (fall <= 0) {
                    throw StudyException.of(Texts.COMMON, "bedNotFalling", "outlet.slope");
                }
                yield new Outlet.Normal(fall);
            }
            case OVERFALL -> new Outlet.Overfall();
            case DEPTH -> new Outlet.Level(last.bed() + requireNonNull(depth));
            case LEVEL -> {
                if (requireNonNull(level) <= last.bed()) {
                    throw StudyException.of(
                            Texts.COMMON,
                            "underBed",
                            "outlet.level",
                            Quantity.DEPTH.of(level),
                            Quantity.DEPTH.of(last.bed()));
                }
                yield new Outlet.Level(level);
            }
            case RATING ->
                new Outlet.Rating(Curve.straight(Ratings.rising(
                        points.stream()
                                .map(point -> new Point(
                                        point.discharge(),
                                        point.depth() != null
                                                ? last.bed() + point.depth()
                                                : requireNonNull(point.level())))
                                .toList(),
                        "outlet.point",
                        "discharge",
                        Quantity.DISCHARGE)));
            case STUDY ->
                new Outlet.Rating(Curve.smooth(Ratings.of(context.report(requireNonNull(study)), "outlet.study")));
            case CLOSED -> new Outlet.Closed();
        };
    }
}
