package org.cauce.internal.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.Subsection;
import org.cauce.hydraulics.internal.ConveyanceFall;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.report.Edit;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Warning;
import org.cauce.platform.report.Water;
import org.cauce.platform.text.Measure;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Texts;

/** Finds water over flat ground that shares a zone with a channel, and offers to divide the two. */
final class FallingConveyance {
    private static final double LEAST_FALL = 0.05;

    /** The share by which dividing must raise the conveyance at the water's depth. */
    private static final double LEAST_EFFECT = 0.03;

    /** Of the depths that a study has in one section, so many are tried. */
    private static final int MOST_DEPTHS = 24;

    private record Met(BuiltSection built, List<Double> depths) {}

    /** @param effect the greatest share of the conveyance that is missing, at a depth of the water */
    private record Found(BuiltSection built, ConveyanceFall fall, double effect, Edit remedy) {}

    private final double gravity;
    private final Map<String, Met> met = new LinkedHashMap<>();

    FallingConveyance(double gravity) {
        this.gravity = gravity;
    }

    void meet(BuiltSection built, List<Water> places) {
        if (built.inputs() instanceof SurveyedInputs) {
            List<Double> depths = met.computeIfAbsent(built.node().id(), id -> new Met(built, new ArrayList<>()))
                    .depths();
            places.forEach(water -> depths.add(water.depth()));
        }
    }

    void addTo(Report.Builder report) {
        List<Found> found = (met.size() > 32 ? met.values().parallelStream() : met.values().stream())
                .flatMap(one -> examine(one).stream())
                .sorted(Comparator.comparingDouble(one -> -one.effect()))
                .toList();
        if (found.isEmpty()) {
            return;
        }
        Found worst = found.get(0);
        report.warn(
                        worst.effect() > 0.1 ? Warning.Severity.GRAVE : Warning.Severity.CAUTION,
                        "conveyanceFalls",
                        WaterCheck.names(worst.built(), found.size()),
                        Quantity.DEPTH.of(worst.fall().depth()),
                        percent(worst.fall().share()),
                        percent(worst.effect()))
                .offer(Edit.of(Texts.COMMON.get("offer.banks"))
                        .and(found.stream().map(Found::remedy).toList()));
    }

    private Optional<Found> examine(Met one) {
        Section section = one.built().section();
        Optional<ConveyanceFall> greatest =
                ConveyanceFall.under(section, Collections.max(one.depths())).filter(fall -> fall.share() > LEAST_FALL);
        if (greatest.isEmpty()) {
            return Optional.empty();
        }
        ConveyanceFall fall = greatest.get();
        SurveyedInputs survey = (SurveyedInputs) one.built().inputs();
        double[] edges = edges(survey, section, fall);
        List<Double> lines = Arrays.stream(edges)
                .filter(x -> x > fall.subsection().place().left()
                        && x < fall.subsection().place().right())
                .distinct()
                .boxed()
                .toList();
        Section divided = survey.dividedAt(lines).build(gravity);
        List<Double> depths = one.depths().stream()
                .filter(depth -> depth > fall.depth())
                .sorted()
                .toList();
        double effect = IntStream.iterate(0, i -> i < depths.size(), i -> i + 1 + depths.size() / MOST_DEPTHS)
                .mapToDouble(depths::get)
                .map(depth ->
                        1 - section.at(depth).conveyance() / divided.at(depth).conveyance())
                .max()
                .orElseThrow();
        if (effect < LEAST_EFFECT) {
            return Optional.empty();
        }
        Edit remedy =
                Edit.of(Texts.COMMON.get("offer.banks")).in(one.built().node().id());
        boolean takesBanks = survey.leftBank() == null && fall.subsection().floor() == 0 && edges[0] < edges[1];
        return Optional.of(new Found(
                one.built(),
                fall,
                effect,
                takesBanks
                        ? remedy.set("leftBank", edges[0]).set("rightBank", edges[1])
                        : withZones(remedy, one.built().node().children("zone"), survey, lines)));
    }

    /** The stations where the zone's deepest channel reaches the depth of the fall, or meets an area that floods there. */
    private static double[] edges(SurveyedInputs survey, Section section, ConveyanceFall fall) {
        Subsection.Place zone = fall.subsection().place();
        List<Point> ground = section.outlines().get(0).stream()
                .filter(point -> point.x() >= zone.left() && point.x() <= zone.right())
                .toList();
        double[] edges = {zone.left(), zone.right()};
        if (ground.isEmpty()) {
            return edges;
        }
        int lowest = ground.indexOf(Collections.min(ground, Comparator.comparingDouble(Point::y)));
        for (int side = 0; side < 2; side++) {
            for (int i = lowest; i >= 0 && i < ground.size(); i += 2 * side - 1) {
                if (ground.get(i).y() >= fall.depth() - 1e-9) {
                    edges[side] = ground.get(i).x();
                    break;
                }
            }
        }
        double middle = ground.get(lowest).x();
        for (SurveyedInputs.Ineffective area : survey.ineffective()) {
            if (Math.abs(area.block().elevation() - survey.datum() - fall.depth()) < 1e-6) {
                edges[0] = area.block().to() <= middle
                        ? Math.max(edges[0], area.block().to())
                        : edges[0];
                edges[1] = area.block().from() >= middle
                        ? Math.min(edges[1], area.block().from())
                        : edges[1];
            }
        }
        return edges;
    }

    /** Writes the zones again, with one that starts at each line and has the lining that was there. */
    private static Edit withZones(Edit edit, List<Node> zones, SurveyedInputs survey, List<Double> lines) {
        TreeMap<Double, Node> starts = new TreeMap<>();
        IntStream.range(0, zones.size())
                .forEach(i -> starts.put(survey.zones().get(i).from(), zones.get(i)));
        lines.forEach(x ->
                starts.put(x, requireNonNull(starts.floorEntry(x)).getValue().with("from", Codes.of(x))));
        Edit rewritten = edit;
        int row = 0;
        for (Node zone : starts.values()) {
            Map<String, String> values = new LinkedHashMap<>();
            if (row < zones.size()) {
                zones.get(row).attributes().keySet().forEach(name -> values.put(name, ""));
            }
            values.putAll(zone.attributes());
            row++;
            for (Map.Entry<String, String> value : values.entrySet()) {
                rewritten = rewritten.set("zone[" + row + "]." + value.getKey(), value.getValue());
            }
        }
        return rewritten;
    }

    private static Measure percent(double share) {
        return Quantity.PERCENT.of(Math.rint(100 * share));
    }
}
