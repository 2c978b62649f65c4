package org.cauce.internal.hecras;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.RoughnessMethod;
import org.cauce.hydraulics.Survey;
import org.cauce.hydraulics.UniformFlow;
import org.cauce.internal.engine.Node;
import org.cauce.internal.file.FileException;
import org.cauce.platform.Starters;
import org.cauce.platform.internal.Codes;

/** One end of one reach in one profile, in the model's own units. */
final class RasBoundary {
    /** In the order of the file's codes. */
    private enum Type {
        NONE,
        LEVEL,
        CRITICAL,
        NORMAL,
        RATING
    }

    private Type type = Type.NONE;
    private OptionalDouble level = OptionalDouble.empty();
    private OptionalDouble slope = OptionalDouble.empty();
    private final List<Point> rating = new ArrayList<>();

    /** Whether the line was one of its own. */
    boolean read(RasText text) throws FileException {
        switch (text.key().substring("Up ".length())) {
            case "Type" -> type = Type.values()[text.count() < Type.values().length ? text.count() : 0];
            case "Known WS" -> level = text.optional(0);
            case "Slope" -> slope = text.optional(0);
            case "Rating Curve # Pts" -> {
                double[] numbers = text.fullBlock(2 * text.count());
                IntStream.range(0, numbers.length / 2)
                        .forEach(i -> rating.add(new Point(numbers[2 * i], numbers[2 * i + 1])));
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    boolean isGiven() {
        return type != Type.NONE;
    }

    boolean isCritical() {
        return type == Type.CRITICAL;
    }

    /** As an element that holds for any discharge, if it is a rule and not one level. */
    Optional<Node> rule(String element, double unit) {
        Node node = Node.of(element);
        return switch (type) {
            case CRITICAL -> Optional.of(node.with("type", element.equals("outlet") ? "overfall" : "critical"));
            case NORMAL ->
                slope.stream()
                        .mapToObj(value -> node.with("type", "normal").with("slope", Codes.of(value)))
                        .findFirst();
            case RATING ->
                Optional.of(node.with("type", "rating")
                                .withChildren(rating.stream()
                                        .map(point -> Node.of("point")
                                                .with(
                                                        "discharge",
                                                        Codes.of(RasNode.metres(point.x(), unit * unit * unit)))
                                                .with("level", Codes.of(RasNode.metres(point.y(), unit))))
                                        .toList()))
                        .filter(outlet -> element.equals("outlet") && rating.size() > 1);
            case NONE, LEVEL -> Optional.empty();
        };
    }

    /** In metres, for a discharge in m³/s. */
    OptionalDouble level(Survey survey, double discharge, double unit) {
        try {
            return switch (type) {
                case LEVEL ->
                    level.stream().map(value -> RasNode.metres(value, unit)).findFirst();
                case RATING ->
                    rating.isEmpty()
                            ? OptionalDouble.empty()
                            : OptionalDouble.of(
                                    RasNode.metres(Profiles.lowest(rating, discharge / (unit * unit * unit)), unit));
                case NORMAL ->
                    slope.stream()
                            .flatMap(value -> new UniformFlow(survey.section(), RoughnessMethod.DIVIDED)
                                    .depths(discharge, value).stream()
                                            .mapToDouble(depth -> Starters.round(
                                                    depth + survey.datum().orElseThrow(), 10)))
                            .findFirst();
                case NONE, CRITICAL -> OptionalDouble.empty();
            };
        } catch (IllegalArgumentException | ArithmeticException impossible) {
            return OptionalDouble.empty();
        }
    }
}
