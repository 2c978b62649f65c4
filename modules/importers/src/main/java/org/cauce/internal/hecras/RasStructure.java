package org.cauce.internal.hecras;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.Survey;
import org.cauce.internal.engine.Node;
import org.cauce.internal.file.FileException;
import org.cauce.platform.Starters;
import org.cauce.platform.internal.Codes;

/** A road with its culverts, or an inline weir with its gates. It becomes an embankment between the two sections beside it. */
final class RasStructure extends RasNode {
    /** Of a group of gates: how far they are open, and how many. */
    record Opening(double height, int count) {}

    private final String kind;
    private final List<Point> crest = new ArrayList<>();
    private final List<RasCulvert> culverts = new ArrayList<>();
    private final List<RasGate> gates = new ArrayList<>();
    private final FileException noCrest;
    private double coefficient;
    private OptionalDouble leastCrest = OptionalDouble.empty();

    RasStructure(String reach, RasText text) {
        super(reach, text);
        kind = text.value(0).equals("2") ? "culvert" : "structure";
        noCrest = text.fault("noCrest", name);
    }

    /** What it is listed as, if it cannot be imported. */
    String kind() {
        return kind;
    }

    List<RasGate> gates() {
        return gates;
    }

    @Override
    boolean read(RasText text) throws FileException {
        String keyword = text.keyword();
        if (keyword.startsWith("Deck Dist Width WeirC")) {
            readDeck(text);
        } else if (keyword.startsWith("IW Dist,WD,Coef")) {
            text.values();
            readWeir(text, 5, 6);
        } else if (keyword.equals("#Inline Weir SE")) {
            double[] numbers = text.fullBlock(2 * text.count());
            IntStream.range(0, numbers.length / 2)
                    .forEach(i -> crest.add(new Point(numbers[2 * i], numbers[2 * i + 1])));
        } else if (keyword.startsWith("IW Gate Name")) {
            text.values();
            gates.add(RasGate.read(text));
        } else if (Set.of("Culvert", "Multiple Barrel Culv", "IW Culv").contains(keyword)) {
            culverts.add(new RasCulvert(text, this));
        } else {
            return !culverts.isEmpty() && culverts.get(culverts.size() - 1).read(text);
        }
        return true;
    }

    /**
     * In metres, with its heights over the bed of the section upstream.
     *
     * @param openings of each group of gates
     */
    Node node(Survey above, double length, double unit, List<Opening> openings) throws FileException {
        requireSound();
        if (coefficient <= 0
                || crest.size() < 2
                || IntStream.range(1, crest.size())
                        .anyMatch(i -> crest.get(i).x() < crest.get(i - 1).x())) {
            throw noCrest;
        }
        double bed = above.datum().orElseThrow();
        DoubleFunction<String> height = level -> Codes.of(Math.rint(1e6 * (level * unit - bed)) / 1e6);
        List<Node> rows = new ArrayList<>();
        for (Point point : Profiles.upper(
                crest.stream()
                        .map(point -> new Point(metres(point.x(), unit), metres(point.y(), unit)))
                        .toList(),
                above.ground())) {
            rows.add(Node.of("point")
                    .with("station", Codes.of(Starters.round(point.x(), 10)))
                    .with(
                            "height",
                            height.apply(Math.max(point.y() / unit, leastCrest.orElse(Double.NEGATIVE_INFINITY)))));
        }
        culverts.forEach(culvert -> rows.add(culvert.node(unit, height)));
        for (int i = 0; i < gates.size(); i++) {
            gates.get(i).node(openings.get(i), unit, height, this).ifPresent(rows::add);
        }
        return Node.of("embankment")
                .with("length", Codes.of(length))
                .with("coefficient", Codes.of(Starters.round(coefficient * Math.sqrt(unit), 6)))
                .withChildren(rows);
    }

    /** The stations, high chords and low chords of the upstream face, and then those of the other. */
    private void readDeck(RasText text) throws FileException {
        String key = text.keyword();
        text.values();
        readWeir(text, 6, 9);
        int count = text.count(4);
        List<OptionalDouble> stations = text.part(count, 10, key);
        List<OptionalDouble> levels = text.part(count, 10, key);
        IntStream.range(0, count)
                .filter(i -> stations.get(i).isPresent() && levels.get(i).isPresent())
                .forEach(i -> crest.add(
                        new Point(stations.get(i).getAsDouble(), levels.get(i).getAsDouble())));
    }

    private void readWeir(RasText text, int leastAt, int ogeeAt) throws FileException {
        coefficient = text.number(2);
        leastCrest = text.optional(leastAt);
        if (text.optional(3).orElse(0) != 0) {
            approximate("skew");
        }
        if (text.optional(ogeeAt).orElse(0) != 0) {
            approximate("ogee");
        }
    }
}
