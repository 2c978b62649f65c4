package org.cauce.internal.app;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cauce.internal.engine.FieldPath;
import org.cauce.internal.engine.FieldSpec;
import org.cauce.internal.engine.ModuleRegistry;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.Schema;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Entry;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Quantity;

/** {@code --set ID.attribute=value}. A number is in SI unless it carries a unit. */
final class Assignment {
    private static final String PROJECT = "project";

    private Assignment() {}

    static Project apply(ModuleRegistry registry, Project project, String assignment) throws UsageException {
        int equals = assignment.indexOf('=');
        String address = assignment.substring(0, Math.max(0, equals));
        if (!address.contains(".")) {
            throw new UsageException("badSet", assignment);
        }
        // An id may itself hold dots.
        int dot = address.lastIndexOf('.');
        while (dot > 0 && project.groupOf(address.substring(0, dot)).isEmpty()) {
            dot = address.lastIndexOf('.', dot - 1);
        }
        if (dot <= 0 && !address.startsWith(PROJECT + ".")) {
            throw new UsageException("unknownId", assignment, address.substring(0, address.indexOf('.')));
        }
        String id = dot > 0 ? address.substring(0, dot) : Project.SETTINGS;
        FieldPath path = FieldPath.of(address.substring(Math.max(dot, address.indexOf('.')) + 1));
        String value = assignment.substring(equals + 1);
        if (path.toString().equals("name")) {
            return project.edit(id, item -> item.with("name", value));
        }
        Optional<String> canal = project.item(id)
                .filter(study -> study.name().equals("backwater"))
                .flatMap(study -> study.attribute("canal"));
        if (canal.isPresent() && path.toString().matches("(station\\[|downstream\\.).*")) {
            // Scripts name an imported canal's stations and outlet through its study.
            return apply(
                    registry,
                    project,
                    canal.get() + "." + path.toString().replaceFirst("^downstream", "outlet") + "="
                            + (value.equals("critical") ? "overfall" : value));
        }
        Node item = project.item(id).orElseThrow();
        Schema schema = registry.schemaOf(project, id)
                .flatMap(root -> root.at(path.parent()))
                .filter(found -> exists(item, path.parent()))
                .orElseThrow(() -> new UsageException("unknownPlace", assignment));
        FieldSpec field = schema.attribute(path.last().toString())
                .orElseThrow(() -> new UsageException(
                        "unknownAttribute",
                        assignment,
                        choices(schema, item.at(path.parent()).orElseThrow())));
        String written = field.isNumeric() ? number(value, field, assignment) : value;
        return project.edit(id, root -> root.edit(path.parent(), owner -> schema.set(owner, field, written)));
    }

    /** A step with no row number must be the only one of its name. */
    private static boolean exists(Node item, FieldPath path) {
        return item.at(path).isPresent()
                && (path.steps().isEmpty()
                        || ((path.last().row() > 0
                                        || item.at(path.parent())
                                                        .orElseThrow()
                                                        .children(path.last().name())
                                                        .size()
                                                == 1)
                                && exists(item, path.parent())));
    }

    private static String choices(Schema schema, Node node) {
        return schema.fields().stream()
                .flatMap(field -> switch (field.kind()) {
                    case ROWS -> Stream.of(field.only().element() + "[1].…");
                    case CHILD -> field.schemaIn(node).stream().map(child -> child.element() + ".…");
                    default -> Stream.of(field.name());
                })
                .collect(Collectors.joining(", "));
    }

    private static String number(String value, FieldSpec field, String assignment) throws UsageException {
        if (Codes.number(value).isPresent()) {
            return value;
        }
        // A number with no unit is in SI, so in seconds.
        Quantity quantity = field.quantity() == Quantity.CLOCK ? Quantity.TIME : field.quantity();
        Entry entry = Entry.read(value, quantity, Presentation.plain(Language.EN));
        if (entry instanceof Entry.Understood understood) {
            return Codes.of(understood.value());
        }
        throw entry instanceof Entry.Ambiguous either
                ? new UsageException("ambiguous", assignment, Codes.of(either.first()), Codes.of(either.second()))
                : new UsageException("badValue", assignment, ((Entry.Unreadable) entry).reason());
    }
}
