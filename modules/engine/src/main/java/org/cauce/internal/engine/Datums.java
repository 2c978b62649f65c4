package org.cauce.internal.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cauce.platform.internal.Codes;

/** Levels that follow a surveyed section; see {@link Field#datumOf}. */
public final class Datums {
    /** Half a millimetre: a level that was copied from the survey is within it. */
    private static final double SAME = 5e-4;

    private Datums() {}

    /** Absent unless the section is a survey that can be read. */
    public static OptionalDouble of(Project project, String section) {
        return project.item(section)
                                .filter(node -> project.holds(Project.Group.SECTIONS, section))
                                .flatMap(node -> SectionKinds.schema(node.name()))
                                .flatMap(schema -> new Binder(project, section, schema).bind())
                                .orElse(null)
                        instanceof SurveyedInputs survey
                ? survey.soundDatum()
                : OptionalDouble.empty();
    }

    /** What a missing level of a row stands for. */
    public static OptionalDouble of(Project project, FieldSpec level, Node row) {
        return row.attribute(level.declared().datumOf())
                .map(id -> of(project, id))
                .orElse(OptionalDouble.empty());
    }

    /**
     * Before a survey is edited: removes the levels that only repeat its datum, so that they follow it. A study that also
     * places the section elsewhere has placed it on purpose, and is left as it is.
     */
    public static Project release(ModuleRegistry registry, Project project, String section) {
        OptionalDouble datum = of(project, section);
        Project released = project;
        for (Node study : datum.isEmpty()
                ? List.<Node>of()
                : Stream.concat(
                                project.items(Project.Group.CANALS).stream(),
                                project.items(Project.Group.STUDIES).stream())
                        .toList()) {
            Node changed = study;
            for (FieldSpec list :
                    registry.schemaOf(project, study.id()).map(Schema::fields).orElse(List.of())) {
                changed = list.kind() == FieldSpec.Kind.ROWS
                        ? release(changed, list.only(), section, datum.getAsDouble())
                        : changed;
            }
            Node edited = changed;
            released = edited.equals(study) ? released : released.edit(study.id(), old -> edited);
        }
        return released;
    }

    private static Node release(Node study, Schema row, String section, double datum) {
        Node released = study;
        for (FieldSpec level : row.fields()) {
            Predicate<Node> stands =
                    node -> node.attribute(level.declared().datumOf()).equals(Optional.of(section));
            List<Node> rows = released.children(row.element());
            List<String> given = rows.stream()
                    .filter(stands)
                    .flatMap(node -> node.attribute(level.name()).stream())
                    .toList();
            if (!given.isEmpty()
                    && given.stream()
                            .allMatch(text -> Math.abs(Codes.number(text).orElse(Double.MAX_VALUE) - datum) < SAME)) {
                released = released.withRows(
                        row.element(),
                        rows.stream()
                                .map(node -> stands.test(node) ? node.without(level.name()) : node)
                                .toList());
            }
        }
        return released;
    }
}
