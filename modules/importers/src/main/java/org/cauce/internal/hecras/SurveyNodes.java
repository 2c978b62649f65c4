package org.cauce.internal.hecras;

import java.util.List;
import java.util.stream.Stream;
import org.cauce.hydraulics.Survey;
import org.cauce.internal.engine.Node;
import org.cauce.platform.internal.Codes;

/** Writes a survey as a section of a project. */
final class SurveyNodes {
    private SurveyNodes() {}

    static Node of(Survey survey) {
        Stream<Node> points = survey.points().stream()
                .map(point ->
                        Node.of("point").with("station", Codes.of(point.x())).with("elevation", Codes.of(point.y())));
        Stream<Node> zones = survey.zones().stream()
                .map(zone -> Node.of("zone")
                        .with("from", Codes.of(zone.from()))
                        .with("n", Codes.of(zone.lining().roughness().manningN(1))));
        Node section = Node.of("surveyed")
                .withChildren(Stream.of(
                                points,
                                zones,
                                blocks("ineffective", survey.ineffective()),
                                blocks("obstruction", survey.obstructions()))
                        .flatMap(some -> some)
                        .toList());
        Node marked = survey.composite() ? section.with("composite", "true") : section;
        return survey.banks()
                .map(banks ->
                        marked.with("leftBank", Codes.of(banks.left())).with("rightBank", Codes.of(banks.right())))
                .orElse(section);
    }

    private static Stream<Node> blocks(String name, List<Survey.Block> blocks) {
        return blocks.stream()
                .map(block -> Node.of(name)
                        .with("from", Codes.of(block.from()))
                        .with("to", Codes.of(block.to()))
                        .with("elevation", Codes.of(block.elevation())));
    }
}
