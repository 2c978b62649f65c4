package org.cauce.hydraulics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.internal.Require;

/** Cuts surveyed ground into one subsection per zone. */
final class SurveyedSections {
    private SurveyedSections() {}

    static Section build(Survey survey) {
        check(survey.points(), survey.zones());
        double datum =
                survey.datum().orElseThrow(() -> new IllegalArgumentException("the whole section is ineffective"));
        List<Point> ground = survey.ground().stream()
                .map(point -> new Point(point.x(), StraightLayers.level(point.y() - datum)))
                .toList();
        Point first = ground.get(0);
        Point last = ground.get(ground.size() - 1);
        TreeMap<Double, Lining> starts = new TreeMap<>();
        survey.zones().forEach(zone -> starts.put(Math.max(first.x(), zone.from()), zone.lining()));
        survey.banks().stream()
                .flatMapToDouble(banks -> DoubleStream.of(banks.left(), banks.right()))
                .filter(x -> x > first.x() && x < last.x())
                .forEach(x -> starts.put(x, requireNonNull(starts.floorEntry(x)).getValue()));
        List<Subsection> subsections = new ArrayList<>();
        TreeMap<Double, Lining> parts = new TreeMap<>(starts);
        survey.banks()
                .filter(banks -> survey.composite())
                .ifPresent(banks -> parts.subMap(Math.max(first.x(), banks.left()), false, banks.right(), false)
                        .clear());
        parts.forEach((left, lining) -> {
            Subsection.Place place = new Subsection.Place(
                    Subsection.Role.ZONE,
                    subsections.size() + 1,
                    left,
                    Objects.requireNonNullElse(parts.higherKey(left), last.x()));
            Subsection.Side side = survey.banks()
                    .map(banks -> left < banks.left()
                            ? Subsection.Side.LEFT
                            : left < banks.right() ? Subsection.Side.CHANNEL : Subsection.Side.RIGHT)
                    .orElse(Subsection.Side.APART);
            subsections.add(new Subsection(
                    layers(survey, ground, datum, place, starts.subMap(left, place.right())),
                    roughnesses(starts.subMap(left, place.right())),
                    lining,
                    place,
                    side));
        });
        return new Section(subsections, List.of(ground), Math.min(first.y(), last.y()), false, 1);
    }

    /** Each ineffective area that floods gives the zone another shape from there up. */
    private static List<Layer> layers(
            Survey survey, List<Point> ground, double datum, Subsection.Place place, SortedMap<Double, Lining> zones) {
        double[] floods = DoubleStream.concat(
                        DoubleStream.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
                        survey.ineffective().stream()
                                .filter(block -> block.from() < place.right() && block.to() > place.left())
                                .mapToDouble(Survey.Block::elevation))
                .sorted()
                .distinct()
                .toArray();
        List<Layer> layers = new ArrayList<>();
        for (int stage = 1; stage < floods.length; stage++) {
            StraightLayers edges = new StraightLayers(roughnesses(zones));
            List<Double> cuts = Stream.concat(zones.keySet().stream(), Stream.of(place.right()))
                    .toList();
            for (int zone = 1; zone < cuts.size(); zone++) {
                Roughness roughness =
                        requireNonNull(zones.get(cuts.get(zone - 1))).roughness();
                for (double[] span : survey.effective(cuts.get(zone - 1), cuts.get(zone), floods[stage - 1])) {
                    for (int j = 1; j < ground.size(); j++) {
                        addClipped(edges, ground.get(j - 1), ground.get(j), span[0], span[1], roughness);
                    }
                    Stream.of(ground.get(0), ground.get(ground.size() - 1))
                            .filter(end -> end.x() == span[0] || end.x() == span[1])
                            .forEach(end -> edges.wallAbove(end.y(), roughness));
                }
            }
            layers.addAll(edges.layers(
                    Math.max(0, StraightLayers.level(floods[stage - 1] - datum)),
                    StraightLayers.level(floods[stage] - datum)));
        }
        return layers;
    }

    private static List<Roughness> roughnesses(SortedMap<Double, Lining> zones) {
        return zones.values().stream().map(Lining::roughness).distinct().toList();
    }

    private static void addClipped(
            StraightLayers edges, Point from, Point to, double left, double right, Roughness roughness) {
        if (from.x() == to.x()) {
            boolean facesRight = to.y() < from.y();
            if (facesRight ? left <= from.x() && from.x() < right : left < from.x() && from.x() <= right) {
                edges.edge(from.y(), to.y(), 0, roughness);
            }
            return;
        }
        double start = Math.max(from.x(), left);
        double end = Math.min(to.x(), right);
        if (start < end) {
            edges.edge(depthAt(from, to, start), depthAt(from, to, end), end - start, roughness);
        }
    }

    private static double depthAt(Point from, Point to, double x) {
        return StraightLayers.level(Survey.along(from, to, x));
    }

    private static void check(List<Point> points, List<Zone> zones) {
        Require.that(points.size() >= 3, "points", "must be at least 3", points.size());
        Require.that(!zones.isEmpty(), "zones", "must be at least 1", 0);
        double first = points.get(0).x();
        double last = points.get(points.size() - 1).x();
        Require.positive("width", last - first);
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            Require.that(Double.isFinite(point.y()), "elevation", "must be finite", point.y());
            Require.that(i == 0 || point.x() >= points.get(i - 1).x(), "station", "must not go back", point.x());
        }
        OptionalInt slit = Sections.firstSlit(points);
        Require.that(slit.isEmpty(), "point", "doubles back on a vertical wall", slit.orElse(0));
        Require.that(
                zones.get(0).from() <= first,
                "the first zone",
                "must start at the first point",
                zones.get(0).from());
        for (int i = 1; i < zones.size(); i++) {
            double from = zones.get(i).from();
            Require.that(
                    from > Math.max(first, zones.get(i - 1).from()) && from < last,
                    "zone",
                    "must start inside the section, after the one before",
                    from);
        }
    }
}
