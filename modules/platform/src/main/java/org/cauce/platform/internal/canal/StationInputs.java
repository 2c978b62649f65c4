package org.cauce.platform.internal.canal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.Transitions;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.profile.EnergyCurves;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.SectionRef;
import org.cauce.platform.report.Ratings;
import org.cauce.platform.report.Report;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** A section in place. Its coefficients, lengths and seepage are for the step to the next one downstream. */
@Element("station")
public record StationInputs(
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
        Double rightLength,

        @Field(min = 0, max = 50, usualMax = 2, advanced = true) @Nullable
        Double minorLoss,

        @Field(value = Quantity.SEEPAGE, min = 0, usualMax = 2e-5, max = 0.01, fallback = "0", advanced = true)
        double seepage) {
    public static final int MOST = 50_000;

    /** The stations of some rows. The notes take the warnings about their beds, and the offers to mend those. */
    public static List<Station> stations(List<StationInputs> rows, CanalContext context, Report.Builder notes) {
        Ratings.rising(rows.stream().map(row -> new Point(row.x(), 0)).toList(), "station", "x", Quantity.CHAINAGE);
        Map<SectionRef, EnergyCurves> curves =
                context.curves(rows.stream().map(StationInputs::section).toList());
        double[] beds = Beds.of(rows, context, notes);
        return IntStream.range(0, rows.size())
                .mapToObj(i -> rows.get(i)
                        .station(
                                rows.get(Math.min(rows.size() - 1, i + 1)),
                                beds[i],
                                requireNonNull(curves.get(rows.get(i).section())),
                                context.titleOf(rows.get(i).section().id())))
                .toList();
    }

    private Station station(StationInputs next, double level, EnergyCurves curves, String title) {
        double length = next.x > x ? next.x - x : 1;
        boolean prism = next.section.equals(section);
        return new Station(
                x,
                level,
                curves,
                requireNonNullElse(contraction, prism ? 0 : Transitions.CONTRACTION),
                requireNonNullElse(expansion, prism ? 0 : Transitions.EXPANSION),
                new Station.Bend(
                        requireNonNullElse(leftLength, length) / length,
                        requireNonNullElse(rightLength, length) / length,
                        next.x > x ? requireNonNullElse(minorLoss, 0.0) / length : 0),
                Station.Origin.GIVEN,
                new Station.Stretch(0, seepage, title));
    }
}
