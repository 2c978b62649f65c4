package org.cauce.internal.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cauce.platform.text.Texts;

/** The shapes of section, each with the one that a new section starts as. */
public final class SectionKinds {
    private static final List<SectionInputs> STARTERS = List.of(
            trapezoid(3, 1.5, 2, 0.015),
            new SectionInputs.Circle(1.2, null, LiningInputs.manning(0.013)),
            new SectionInputs.Horseshoe(3, null, LiningInputs.manning(0.014)),
            new SectionInputs.Box(2, 1.5, 1, LiningInputs.manning(0.014), null, null),
            new CompoundInputs(
                    1,
                    false,
                    trapezoid(3, 1, 1.5, 0.015),
                    List.of(new CompoundInputs.BermInputs(
                            CompoundInputs.Side.BOTH, 6, 1, 1, LiningInputs.manning(0.025), null))),
            new SurveyedInputs(
                    Stream.of(new double[][] {{0, 102.5}, {3, 100.3}, {5, 100}, {8, 100.2}, {11, 102.5}})
                            .map(point -> new SurveyedInputs.PointInputs(point[0], point[1]))
                            .toList(),
                    List.of(zone(0, 0.025)),
                    List.of(),
                    List.of(),
                    null,
                    null,
                    false));
    private static final List<Schema> SCHEMAS = STARTERS.stream()
            .map(starter -> Schema.of(starter.getClass(), Texts.COMMON))
            .toList();

    private SectionKinds() {}

    public static List<Schema> schemas() {
        return SCHEMAS;
    }

    static Optional<Schema> schema(String kind) {
        return SCHEMAS.stream().filter(schema -> schema.element().equals(kind)).findFirst();
    }

    static Node starter(String kind) {
        Schema schema = schema(kind).orElseThrow();
        return schema.write(STARTERS.get(SCHEMAS.indexOf(schema)));
    }

    private static SectionInputs.Trapezoid trapezoid(double width, double slope, double height, double n) {
        return new SectionInputs.Trapezoid(width, slope, height, LiningInputs.manning(n), null, null, null, null);
    }

    private static SurveyedInputs.ZoneInputs zone(double from, double n) {
        return new SurveyedInputs.ZoneInputs(from, LiningInputs.manning(n));
    }
}
