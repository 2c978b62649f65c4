package org.cauce.internal.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.internal.engine.Edits;
import org.cauce.internal.engine.FieldPath;
import org.cauce.internal.engine.FieldSpec;
import org.cauce.internal.engine.ModuleRegistry;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.References;
import org.cauce.internal.engine.Schema;
import org.cauce.platform.Starters;
import org.cauce.platform.StudyException;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A numeric input of a study, or of something that it uses.
 *
 * @param value as it is now, if it has one
 */
record Input(String item, FieldPath path, FieldSpec field, Text label, OptionalDouble value) {
    private static final int MOST_ROWS = 30;
    private static final int MOST_LISTED = 1500;

    /** The inputs that are offered: those of the study first, and only the first rows of a long table. */
    static List<Input> all(ModuleRegistry registry, Project project, String study) {
        List<Input> inputs = new ArrayList<>();
        for (String id : new References(registry, project).closure(study)) {
            registry.schemaOf(project, id)
                    .filter(schema -> inputs.size() < MOST_LISTED)
                    .ifPresent(schema -> paths(schema, project.item(id).orElseThrow(), FieldPath.ROOT)
                            .forEach(
                                    path -> at(project, study, id, schema, path).ifPresent(inputs::add)));
        }
        return inputs;
    }

    /** Any input that the study depends on, by the address that {@code --set} takes. */
    static Optional<Input> find(ModuleRegistry registry, Project project, String study, String address) {
        return new References(registry, project)
                .closure(study).stream()
                        .filter(id -> address.startsWith(id + "."))
                        .flatMap(id -> registry
                                .schemaOf(project, id)
                                .flatMap(schema -> at(
                                        project, study, id, schema, FieldPath.of(address.substring(id.length() + 1))))
                                .stream())
                        .findFirst();
    }

    String address() {
        return item + "." + path;
    }

    Quantity quantity() {
        return field.quantity();
    }

    boolean isWhole() {
        return field.kind() == FieldSpec.Kind.INTEGER;
    }

    Project set(ModuleRegistry registry, Project project, double number) {
        return Edits.apply(registry, project, item, Map.of(path.toString(), Codes.of(number)));
    }

    /** So many values, evenly spaced. An end that is not given is half, or one and a half times, the present value. */
    List<Double> values(@Nullable Double from, @Nullable Double to, int count, String owner) {
        if ((from == null || to == null) && value.orElse(0) == 0) {
            throw StudyException.of(Tools.TEXTS, "rangeNeeded", owner + (from == null ? "from" : "to"));
        }
        double half = Math.abs(value.orElse(0)) / 2;
        double low = from != null ? from : Math.max(field.declared().min(), value.orElse(0) - half);
        double high = to != null ? to : Math.min(field.declared().max(), value.orElse(0) + half);
        if (high <= low) {
            throw StudyException.of(
                    Tools.TEXTS, "emptyRange", owner + "to", quantity().of(low));
        }
        return IntStream.range(0, count)
                .mapToDouble(i -> low + (high - low) * i / (count - 1))
                .map(number -> isWhole() ? Math.rint(number) : Starters.round(number, 12))
                .distinct()
                .boxed()
                .toList();
    }

    private static Optional<Input> at(Project project, String study, String id, Schema root, FieldPath path) {
        Node item = project.item(id).orElseThrow();
        List<Text> names = new ArrayList<>(id.equals(study) ? List.of() : List.of(Text.literal(item.title())));
        names.addAll(root.describe(path));
        return path.steps().isEmpty()
                ? Optional.empty()
                : root.at(path.parent())
                        .flatMap(schema -> item.at(path.parent())
                                .flatMap(node -> schema.attribute(path.last().toString())
                                        .filter(field -> field.isNumeric() && schema.applies(field, node))
                                        .map(field -> new Input(
                                                id,
                                                path,
                                                field,
                                                Text.join(" › ", names),
                                                Codes.number(field.valueIn(node).orElse(""))))));
    }

    private static Stream<FieldPath> paths(Schema schema, Node node, FieldPath owner) {
        return schema.fields().stream()
                .filter(field -> schema.applies(field, node) && !field.isOverridden(node))
                .flatMap(field -> switch (field.kind()) {
                    case CHILD ->
                        field.schemaIn(node).stream()
                                .flatMap(child -> paths(
                                        child, node.child(child.element()).orElseThrow(), owner.then(child.element())));
                    case ROWS -> {
                        List<Node> rows = node.children(field.only().element());
                        yield IntStream.range(0, Math.min(MOST_ROWS, rows.size()))
                                .boxed()
                                .flatMap(row -> paths(
                                        field.only(),
                                        rows.get(row),
                                        owner.then(field.only().element(), row + 1)));
                    }
                    default -> Stream.of(owner.then(field.name()));
                });
    }
}
