package org.cauce.internal.engine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Survey;
import org.cauce.platform.internal.Codes;

/** Gives Manning's n to a part of many sections at once. */
public final class Relining {
    /** Which linings of a section. A survey's channel lies between its banks, or else is the zone of its lowest point. */
    public enum Part {
        WHOLE,
        CHANNEL,
        OVERBANKS
    }

    private static final List<String> ROUGHNESS = List.of("ks", "aN", "c", "leftN", "rightN", "wallN", "roofN");

    private Relining() {}

    /** A survey that cannot be read has no known channel, and is changed only as a whole. */
    public static Project apply(Project project, List<String> sections, Part part, double n) {
        Set<String> chosen = Set.copyOf(sections);
        return new Project(project.root()
                .edit(
                        FieldPath.ROOT.then(Project.Group.SECTIONS.element()),
                        list -> list.withChildren(list.children().stream()
                                .map(node -> node.isElement() && chosen.contains(node.id())
                                        ? relined(project, node, part, n)
                                        : node)
                                .toList())));
    }

    private static Node relined(Project project, Node section, Part part, double n) {
        Optional<Schema> schema = SectionKinds.schema(section.name());
        if (schema.isEmpty()) {
            return section;
        }
        if (schema.get().attribute("n").isPresent()) {
            return part == Part.OVERBANKS ? section : withN(schema.get(), section, n);
        }
        if (schema.get().nested("zone").isPresent() && part != Part.WHOLE) {
            return new Binder(project, section.id(), schema.get()).bind().orElse(null) instanceof SurveyedInputs survey
                    ? relined(schema.get().nested("zone").orElseThrow(), section, survey, part, n)
                    : section;
        }
        return section.withChildren(section.children().stream()
                .map(child -> schema.get()
                        .nested(child.name())
                        .filter(inner -> inner.attribute("n").isPresent())
                        .filter(inner -> part == Part.WHOLE || child.name().equals("berm") == (part == Part.OVERBANKS))
                        .map(inner -> withN(inner, child, n))
                        .orElse(child))
                .toList());
    }

    /** A zone that reaches across a bank is divided there. */
    private static Node relined(Schema zone, Node section, SurveyedInputs survey, Part part, double n) {
        Survey.Banks channel = survey.channel();
        TreeMap<Double, Node> zones = new TreeMap<>();
        IntStream.range(0, survey.zones().size())
                .forEach(i -> zones.put(
                        survey.zones().get(i).from(), section.children("zone").get(i)));
        if (zones.floorKey(channel.left()) == null) {
            return section;
        }
        double first = survey.points().get(0).station();
        double last = survey.points().get(survey.points().size() - 1).station();
        DoubleStream.of(channel.left(), channel.right())
                .filter(bank -> channel.left() < channel.right() && bank > first && bank < last)
                .forEach(bank -> zones.putIfAbsent(
                        bank, requireNonNull(zones.floorEntry(bank)).getValue().with("from", Codes.of(bank))));
        double start = requireNonNull(zones.floorKey(channel.left()));
        zones.replaceAll(
                (from, node) -> (from == start || (from > start && from < channel.right())) == (part == Part.CHANNEL)
                        ? withN(zone, node, n)
                        : node);
        return section.withRows("zone", List.copyOf(zones.values()));
    }

    private static Node withN(Schema schema, Node node, double n) {
        Node lined = schema.set(node, schema.attribute("n").orElseThrow(), Codes.of(n));
        for (String other : ROUGHNESS) {
            lined = lined.without(other);
        }
        return lined;
    }
}
