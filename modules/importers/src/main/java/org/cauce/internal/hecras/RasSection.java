package org.cauce.internal.hecras;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cauce.hydraulics.Lining;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.Survey;
import org.cauce.hydraulics.Zone;
import org.cauce.internal.file.FileException;

/** One cross-section as it is read, in the model's own units. */
final class RasSection extends RasNode {
    private static final Map<String, String> NOT_IMPORTED = Map.of(
            "#XS Lid",
            "lid",
            "Ice Thickness",
            "ice",
            "Vertical n Elevations",
            "roughness",
            "Vertical n Flow",
            "roughness");

    /** The width of a levee's wall, in the model's units. */
    private static final double THIN = 0.01;

    private final double[] lengths = new double[3];
    private final List<Point> points = new ArrayList<>();
    private final RasRoughness roughness = new RasRoughness();
    private final List<Survey.Block> obstructions = new ArrayList<>();
    private final List<Optional<Survey.Block>> ineffective = new ArrayList<>();
    private final List<Survey.Block> behindLevees = new ArrayList<>();
    private final FileException fewPoints;
    private final FileException noRoughness;
    private final FileException nothingEffective;
    private Optional<Survey.Banks> banks = Optional.empty();
    private double expansion = 0.3;
    private double contraction = 0.1;
    private double minorLoss;

    RasSection(String reach, RasText text) throws FileException {
        super(reach, text);
        fewPoints = text.fault("noPoints", name);
        noRoughness = text.fault("noRoughness", name);
        nothingEffective = text.fault("nothingEffective", name);
        for (int part = 0; part < 3; part++) {
            lengths[part] = text.optional(2 + part).orElse(0);
        }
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

    double minorLoss() {
        return minorLoss;
    }

    @Override
    boolean read(RasText text) throws FileException {
        switch (text.key()) {
            case "#Sta/Elev" -> readPoints(text);
            case "#Mann" -> roughness.read(text, name);
            case "#XS Ineff" -> ineffective.addAll(blocks(text));
            case "#Block Obstruct" -> blocks(text).forEach(block -> block.ifPresent(obstructions::add));
            case "Permanent Ineff" -> readPermanent(text);
            case "Bank Sta" ->
                banks = text.value(0).isEmpty() || text.value(1).isEmpty()
                        ? Optional.empty()
                        : Optional.of(new Survey.Banks(text.number(0), text.number(1)));
            case "Exp/Cntr" -> {
                expansion = text.optional(0).orElse(0);
                contraction = text.optional(1).orElse(0);
            }
            case "Levee" -> {
                readLevee(text, 0);
                readLevee(text, 3);
            }
            default -> {
                return readRare(text);
            }
        }
        return true;
    }

    /** In metres. */
    Survey survey(double unit, double compositeSlope, Optional<RasPlan.Encroachment> encroachment)
            throws FileException {
        requireSound();
        if (points.size() < 2
                || points.get(0).x() == points.get(points.size() - 1).x()) {
            throw fewPoints;
        }
        double first = points.get(0).x();
        double last = points.get(points.size() - 1).x();
        Optional<Survey.Banks> channel = banks.map(
                        both -> new Survey.Banks(Math.max(first, both.left()), Math.min(last, both.right())))
                .filter(both -> both.left() < both.right());
        SortedMap<Double, Double> zones = roughness.zones(first, last, channel, () -> approximate("blankN"));
        if (zones.isEmpty()) {
            throw noRoughness;
        }
        Function<Stream<Survey.Block>, List<Survey.Block>> scaled = blocks -> blocks.map(block -> new Survey.Block(
                        metres(Math.max(first, block.from()), unit),
                        metres(Math.min(last, block.to()), unit),
                        metres(block.elevation(), unit)))
                .filter(block -> block.from() < block.to())
                .toList();
        Survey survey = new Survey(
                Survey.withoutSlits(points.stream()
                        .map(point -> new Point(metres(point.x(), unit), metres(point.y(), unit)))
                        .toList()),
                zones.entrySet().stream()
                        .map(zone -> new Zone(metres(zone.getKey(), unit), Lining.manning(zone.getValue())))
                        .toList(),
                channel.map(both -> new Survey.Banks(metres(both.left(), unit), metres(both.right(), unit))),
                scaled.apply(Stream.concat(
                        obstructions.stream(),
                        encroachment.stream()
                                .flatMap(one -> encroached(one, channel.orElse(new Survey.Banks(first, last)))))),
                scaled.apply(Stream.concat(ineffective.stream().flatMap(Optional::stream), behindLevees.stream())),
                channel.filter(both -> RasRoughness.isComposite(zones, both, points, compositeSlope))
                        .isPresent());
        return walled(survey, survey.datum().orElseThrow(() -> nothingEffective));
    }

    /** HEC-RAS raises a wall at each end. One is drawn only where the section would hold no water without it. */
    private static Survey walled(Survey survey, double datum) {
        List<Point> ground = new ArrayList<>(survey.points());
        double highest = ground.stream().mapToDouble(Point::y).max().orElseThrow();
        double top = highest > datum ? highest : datum + 1;
        if (ground.get(0).y() <= datum) {
            ground.add(0, new Point(ground.get(0).x(), top));
        }
        if (ground.get(ground.size() - 1).y() <= datum) {
            ground.add(new Point(ground.get(ground.size() - 1).x(), top));
        }
        return new Survey(
                Survey.withoutSlits(ground),
                survey.zones(),
                survey.banks(),
                survey.obstructions(),
                survey.ineffective(),
                survey.composite());
    }

    /** Fill that no water overtops. A width is centred on the channel, and stays out of it. */
    private Stream<Survey.Block> encroached(RasPlan.Encroachment given, Survey.Banks channel) {
        DoubleSummaryStatistics levels = points.stream().mapToDouble(Point::y).summaryStatistics();
        double top = 2 * levels.getMax() - levels.getMin();
        double middle = (channel.left() + channel.right()) / 2;
        double left = given.method() == 1 ? given.first() : Math.min(channel.left(), middle - given.first() / 2);
        double right = given.method() == 1 ? given.second() : Math.max(channel.right(), middle + given.first() / 2);
        return Stream.concat(
                Stream.of(new Survey.Block(Double.NEGATIVE_INFINITY, left, top)).filter(block -> given.first() != 0),
                Stream.of(new Survey.Block(right, Double.POSITIVE_INFINITY, top))
                        .filter(block -> (given.method() == 1 ? given.second() : given.first()) != 0));
    }

    private boolean readRare(RasText text) throws FileException {
        if (text.key().matches("(?i)(XS )?Minor Loss(es)?( Coef\\w*)?")) {
            minorLoss = text.optional(0).orElse(0);
            return true;
        }
        if (NOT_IMPORTED.containsKey(text.key()) && !text.isOff()) {
            omitted.add(new Omitted(reach, NOT_IMPORTED.getOrDefault(text.key(), ""), name));
            return true;
        }
        return false;
    }

    /** The ground behind a levee is dry until the water passes its top. Its face is wetted like any wall. */
    private void readLevee(RasText text, int at) throws FileException {
        if (text.optional(at).orElse(0) == 0 || text.value(at + 1).isEmpty() || points.isEmpty()) {
            return;
        }
        double station = text.number(at + 1);
        double ground = Profiles.highest(points, station);
        double top = Math.max(ground, text.optional(at + 2).orElse(ground));
        behindLevees.add(
                at == 0
                        ? new Survey.Block(Double.NEGATIVE_INFINITY, station, top)
                        : new Survey.Block(station, Double.POSITIVE_INFINITY, top));
        if (top > ground + THIN) {
            obstructions.add(
                    at == 0
                            ? new Survey.Block(station - THIN, station, top)
                            : new Survey.Block(station, station + THIN, top));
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
