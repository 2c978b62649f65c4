package org.cauce.platform.internal.canal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cauce.hydraulics.internal.canal.Outlet;
import org.cauce.hydraulics.internal.steady.NoSteadyFlow;
import org.cauce.platform.StudyException;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** The warnings that every study of a canal or a flume owes, in the same words. */
public final class CanalWarnings {
    private static final double STEEP = Math.tan(Math.toRadians(7));

    private CanalWarnings() {}

    /**
     * Water over a bank.
     *
     * @param worst the place where the water is highest over the bank, with its discharge or its time
     * @param extent all the places, if there are more
     */
    public static Warning overtopping(double excess, Text worst, Optional<Text> extent) {
        return overBanks(
                excess,
                worst,
                extent.map(all -> Text.join(" ", List.of(Text.literal(""), Texts.COMMON.get("overBanks.extent", all))))
                        .orElse(Text.literal("")));
    }

    /** The same, with whole sentences on its extent. */
    public static Warning overtopping(double excess, Text worst, Text sentences) {
        return overBanks(excess, worst, Text.join(" ", List.of(Text.literal(""), sentences)));
    }

    private static Warning overBanks(double excess, Text worst, Text more) {
        return new Warning(
                "overtops",
                Texts.COMMON.get("warning.overBanks", Quantity.DEPTH.of(excess), worst, more),
                Warning.Severity.GRAVE);
    }

    /** None for a slope up to 7°. */
    public static List<Warning> steepBed(Text place, double slope) {
        return Math.abs(slope) <= STEEP
                ? List.of()
                : List.of(new Warning(
                        "steepBed",
                        Texts.COMMON.get(
                                "warning.steepBed",
                                place,
                                Quantity.ANGLE.of(Math.toDegrees(Math.atan(Math.abs(slope)))))));
    }

    /** Of a network's first steep slope. A short step between two stations is a sill or a drop, not a slope. */
    public static List<Warning> steepBed(District district) {
        return district.network().canals().stream()
                .flatMap(canal -> IntStream.range(1, canal.stations().size())
                        .filter(i -> canal.stations().get(i).x()
                                        - canal.stations().get(i - 1).x()
                                > canal.stations().get(i).section().height())
                        .boxed()
                        .flatMap(i -> steepBed(
                                district.place(
                                        canal.id(), canal.stations().get(i - 1).x()),
                                canal.stations().get(i).slopeTo(canal.stations().get(i - 1)))
                                .stream()))
                .limit(1)
                .toList();
    }

    /** None if the rating covers the discharge. */
    public static List<Warning> beyond(Outlet.Rating rating, double discharge) {
        return discharge >= (1 - 1e-6) * rating.least() && discharge <= (1 + 1e-6) * rating.greatest()
                ? List.of()
                : List.of(new Warning(
                        "beyondRating",
                        Texts.COMMON.get(
                                "warning.beyondRating",
                                Quantity.DISCHARGE.of(rating.least()),
                                Quantity.DISCHARGE.of(rating.greatest()),
                                Quantity.DISCHARGE.of(discharge))));
    }

    /** The error that says why a network has no steady flow. */
    public static StudyException refusal(District district, NoSteadyFlow none, String field) {
        return StudyException.of(Texts.COMMON, Codes.of(none.reason()), field, district.place(none.canal(), none.at()));
    }
}
