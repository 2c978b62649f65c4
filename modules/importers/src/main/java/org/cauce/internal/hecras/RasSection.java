package org.cauce.internal.hecras;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.cauce.hydraulics.Lining;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.Survey;
import org.cauce.hydraulics.Zone;
import org.cauce.internal.file.FileException;
import org.cauce.platform.Starters;

/** One cross-section as it is read, in the model's own units. */
final class RasSection {
    private static final Map<String, String> NOT_IMPORTED = Map.of(
            "#XS Lid",
            "lid",
            "Ice Thickness",
            "ice",
            "Vertical n Elevations",
            "roughness",
            "Vertical n Flow",
            "roughness",
            "Pilot Channel",
            "other",
            "Skew Angle",
            "other");

    private final String name;
    private final double[] lengths = new double[3];
    private final List<Point> points = new ArrayList<>();
    private final SortedMap<Double, Double> roughness = new TreeMap<>();
    private final List<Survey.Block> obstructions = new ArrayList<>();
    private final List<Optional<Survey.Block>> ineffective = new ArrayList<>();
    private Optional<Survey.Banks> banks = Optional.empty();
    private double expansion = 0.3;
    private double contraction = 0.1;

    /** From the line that starts it. */
    RasSection(RasText text) throws FileException {
        name = text.value(1);
        for (int part = 0; part < 3; part++) {
            lengths[part] = text.optional(2 + part).orElse(0);
        }
    }

    String name() {
        return name;
    }

    /** To the next section: 0 along the left overbank, 1 along the channel, 2 along the right. */
    double length(int part) {
        return lengths[part];
    }

    double contraction() {
        return contraction;
    }

    double expansion() {
        return expansion;
    }

    void read(RasText text, List<Omitted> omitted) throws FileException {
        switch (text.key()) {
            case "#Sta/Elev" -> readPoints(text);
            case "#Mann" -> readRoughness(text);
            case "#XS Ineff" -> ineffective.addAll(blocks(text));
            case "#Block Obstruct" -> blocks(text).forEach(block -> block.ifPresent(obstructions::add));
            case "Permanent Ineff" -> readPermanent(text);
            case "Bank Sta" -> banks = Optional.of(new Survey.Banks(text.number(0), text.number(1)));
            case "Exp/Cntr" -> {
                expansion = text.number(0);
                contraction = text.number(1);
            }
            case "Levee" ->
                omitIf(text.optional(0).orElse(0) != 0 || text.optional(3).orElse(0) != 0, "levee", omitted);
            case "XS Rating Curve" -> omitIf(text.optional(0).orElse(0) != 0, "boundary", omitted);
            default ->
                omitIf(
                        NOT_IMPORTED.containsKey(text.key()) && text.line().matches(".*=.*[1-9].*"),
                        NOT_IMPORTED.getOrDefault(text.key(), ""),
                        omitted);
        }
    }

    /** In metres. */
    Survey survey(double unit, RasText text) throws FileException {
        if (points.size() < 3 || roughness.isEmpty()) {
            throw text.fault(points.size() < 3 ? "noPoints" : "noRoughness", name);
        }
        double first = points.get(0).x();
        double last = points.get(points.size() - 1).x();
        List<Zone> zones = new ArrayList<>();
        SortedMap<Double, Double> before = roughness.headMap(Math.nextUp(first));
        zones.add(new Zone(
                metres(first, unit),
                Lining.manning(
                        requireNonNull(roughness.get(before.isEmpty() ? roughness.firstKey() : before.lastKey())))));
        roughness.forEach((from, n) -> {
            if (from > first && from < last && !from.equals(roughness.firstKey())) {
                zones.add(new Zone(metres(from, unit), Lining.manning(n)));
            }
        });
        UnaryOperator<List<Survey.Block>> scaled = blocks -> blocks.stream()
                .map(block -> new Survey.Block(
                        metres(Math.max(first, block.from()), unit),
                        metres(Math.min(last, block.to()), unit),
                        metres(block.elevation(), unit)))
                .filter(block -> block.from() < block.to())
                .toList();
        return new Survey(
                Survey.withoutSlits(points.stream()
                        .map(point -> new Point(metres(point.x(), unit), metres(point.y(), unit)))
                        .toList()),
                zones,
                banks.filter(both -> both.left() < both.right())
                        .map(both -> new Survey.Banks(
                                metres(Math.max(first, both.left()), unit),
                                metres(Math.min(last, both.right()), unit))),
                scaled.apply(obstructions),
                scaled.apply(ineffective.stream().flatMap(Optional::stream).toList()));
    }

    static double metres(double value, double unit) {
        return Starters.round(value * unit, 12);
    }

    private void omitIf(boolean present, String kind, List<Omitted> omitted) {
        if (present) {
            omitted.add(new Omitted(kind, name));
        }
    }

    private void readPoints(RasText text) throws FileException {
        double[] numbers = text.fullBlock(2 * text.count());
        for (int i = 0; i < numbers.length; i += 2) {
            if (!points.isEmpty() && numbers[i] < points.get(points.size() - 1).x()) {
                throw text.fault("stationGoesBack", name, i / 2 + 1);
            }
            points.add(new Point(numbers[i], numbers[i + 1]));
        }
    }

    private void readRoughness(RasText text) throws FileException {
        if (text.optional(2).orElse(0) != 0) {
            throw text.fault("sandRoughness", name);
        }
        List<OptionalDouble> numbers = text.block(3 * text.count(), 9);
        for (int i = 0; i < numbers.size(); i += 3) {
            if (numbers.get(i).isEmpty() || numbers.get(i + 1).orElse(0) <= 0) {
                throw text.fault("noRoughness", name);
            }
            roughness.put(numbers.get(i).getAsDouble(), numbers.get(i + 1).getAsDouble());
        }
    }

    /** In the usual pair, one at each side, a 0 stands for the section's end. A blank elevation is higher than any water. */
    private List<Optional<Survey.Block>> blocks(RasText text) throws FileException {
        boolean pair = text.optional(1).orElse(0) == 0;
        List<OptionalDouble> numbers = text.block(3 * text.count(), 9);
        double top = points.stream().mapToDouble(Point::y).max().orElse(0) + 1000;
        List<Optional<Survey.Block>> blocks = new ArrayList<>();
        for (int i = 0; i < numbers.size(); i += 3) {
            double from = numbers.get(i).orElse(0);
            double to = numbers.get(i + 1).orElse(0);
            boolean fromEnd = from == 0 && (pair ? i == 0 : numbers.get(i).isEmpty());
            boolean toEnd = to == 0 && (pair ? i > 0 : from > 0);
            blocks.add(
                    from == 0 && to == 0 && numbers.get(i + 2).orElse(0) == 0
                            ? Optional.empty()
                            : Optional.of(new Survey.Block(
                                    fromEnd ? Double.NEGATIVE_INFINITY : from,
                                    toEnd ? Double.POSITIVE_INFINITY : to,
                                    numbers.get(i + 2).orElse(top))));
        }
        return blocks;
    }

    /** An area that is ineffective for good is, to the flow, an obstruction. */
    private void readPermanent(RasText text) {
        for (int i = 0; i < ineffective.size() && text.next(); ) {
            for (String flag : text.line().strip().split("\\s+", -1)) {
                if (flag.equals("T") && i < ineffective.size()) {
                    ineffective.set(i, Optional.empty()).ifPresent(obstructions::add);
                }
                i++;
            }
        }
    }
}
