package org.cauce.internal.backwater;

import static java.util.Objects.requireNonNull;
import static org.cauce.internal.backwater.BackwaterModule.TEXTS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.Curve;
import org.cauce.hydraulics.internal.profile.EnergyCurves;
import org.cauce.hydraulics.internal.steady.Friction;
import org.cauce.hydraulics.internal.steady.Station;
import org.cauce.platform.SectionRef;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.Ratings;
import org.cauce.platform.report.Report;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * The stations as they are computed: interpolated, and with the study's own n and coefficients.
 *
 * @param n the mean n of the main channel at the given stations
 */
record Canal(List<Station> stations, Friction friction, double n) {
    /** Stations times flows. */
    static final int MOST_LEVELS = 120_000;

    /** The usual coefficients of a gradual change of section (HEC-RAS reference manual). A prism has none. */
    static final double CONTRACTION = 0.1;

    static final double EXPANSION = 0.3;

    static Canal of(BackwaterInputs inputs, StudyContext context, Report.Builder report) {
        Ratings.rising(
                inputs.stations().stream().map(row -> new Point(row.x(), 0)).toList(),
                "station",
                "x",
                Quantity.CHAINAGE);
        Map<SectionRef, Section> sections = new HashMap<>();
        inputs.stations().forEach(row -> sections.computeIfAbsent(row.section(), context::section));
        double gravity = context.gravity();
        // Cutting each section's critical curve is most of the work.
        Map<SectionRef, EnergyCurves> curves = (sections.size() > 32
                        ? sections.entrySet().parallelStream()
                        : sections.entrySet().stream())
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> new EnergyCurves(entry.getValue(), gravity)));
        double[] beds = Beds.of(inputs.stations(), context, report);
        List<Station> given = IntStream.range(0, inputs.stations().size())
                .mapToObj(i -> station(inputs.stations(), i, beds[i], curves))
                .toList();
        Double spacing = inputs.spacing();
        if (spacing != null
                && (given.get(given.size() - 1).x() - given.get(0).x()) / spacing > BackwaterInputs.MOST_STATIONS) {
            throw StudyException.of(TEXTS, "spacingTooFine", "spacing", BackwaterInputs.MOST_STATIONS);
        }
        return new Canal(
                        spacing == null ? given : Station.interpolate(given, spacing),
                        inputs.friction(),
                        given.stream()
                                .mapToDouble(station -> station.section().channelN())
                                .average()
                                .orElseThrow())
                .with(inputs.n(), inputs.contraction(), inputs.expansion());
    }

    private static Station station(
            List<BackwaterInputs.StationRow> rows, int index, double bed, Map<SectionRef, EnergyCurves> curves) {
        BackwaterInputs.StationRow row = rows.get(index);
        double length = index + 1 < rows.size() ? rows.get(index + 1).x() - row.x() : 1;
        Station.Bend bend = new Station.Bend(
                Objects.requireNonNullElse(row.leftLength(), length) / length,
                Objects.requireNonNullElse(row.rightLength(), length) / length);
        boolean prism = rows.get(Math.min(rows.size() - 1, index + 1)).section().equals(row.section());
        return new Station(
                row.x(),
                bed,
                requireNonNull(curves.get(row.section())),
                Objects.requireNonNullElse(row.contraction(), prism ? 0 : CONTRACTION),
                Objects.requireNonNullElse(row.expansion(), prism ? 0 : EXPANSION),
                bend,
                Station.Origin.GIVEN);
    }

    Station first() {
        return stations.get(0);
    }

    Station last() {
        return stations.get(stations.size() - 1);
    }

    /** With another mean n, to which every lining is scaled, and other coefficients at every station. */
    Canal with(@Nullable Double meanN, @Nullable Double contraction, @Nullable Double expansion) {
        Map<EnergyCurves, EnergyCurves> scaled = new HashMap<>();
        double wanted = Objects.requireNonNullElse(meanN, n);
        return new Canal(
                stations.stream()
                        .map(station -> station.with(
                                scaled.computeIfAbsent(
                                        station.curves(), curves -> curves.withRoughnessTimes(wanted / n)),
                                Objects.requireNonNullElse(contraction, station.contraction()),
                                Objects.requireNonNullElse(expansion, station.expansion())))
                        .toList(),
                friction,
                wanted);
    }

    double length() {
        return last().x() - first().x();
    }

    double bedAt(double x) {
        return Curve.straight(stations.stream()
                        .map(station -> new Point(station.x(), station.bed()))
                        .toList())
                .at(x);
    }

    void requireInside(double x, String field) {
        if (x < first().x() || x > last().x()) {
            throw StudyException.of(
                    TEXTS,
                    "outsideCanal",
                    field,
                    Quantity.CHAINAGE.of(x),
                    Quantity.CHAINAGE.of(first().x()),
                    Quantity.CHAINAGE.of(last().x()));
        }
    }
}
