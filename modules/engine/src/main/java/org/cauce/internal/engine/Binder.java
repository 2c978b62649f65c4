package org.cauce.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.cauce.platform.CanalRef;
import org.cauce.platform.Field;
import org.cauce.platform.SectionRef;
import org.cauce.platform.StructureRef;
import org.cauce.platform.StudyRef;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.internal.canal.SiteRef;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;
import org.jspecify.annotations.Nullable;

/** Reads one item's element into its record, and collects every fault on the way. Nothing is assumed or ignored. */
final class Binder {
    private static final int MOST_PROBLEMS = 50;
    private static final Set<String> COMMON = Set.of("id", "name", "notes");
    private static final Set<String> OF_PROJECT = Set.of("format", "sections", "structures", "canals", "studies");

    private final Project project;
    private final String id;
    private final Node item;
    private final Schema schema;
    private final List<Problem> problems = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    Binder(Project project, String id, Schema schema) {
        this.project = project;
        this.id = id;
        this.item = project.item(id).orElseThrow();
        this.schema = schema;
    }

    /** The record, unless there are problems. */
    Optional<Object> bind() {
        return Optional.ofNullable(element(schema, item, FieldPath.ROOT));
    }

    List<Problem> problems() {
        return problems;
    }

    /** Values that are allowed but unusual. */
    List<Warning> warnings() {
        return warnings;
    }

    Problem problem(String code, FieldPath field, Text reason) {
        return new Problem(code, id, field, place(field), reason);
    }

    private Text place(FieldPath field) {
        Text owner = item.title().isEmpty() ? schema.label() : Text.literal(item.title());
        List<Text> steps = new ArrayList<>(schema.describe(field));
        // A structure or a turnout is known by its name.
        field.steps().stream()
                .limit(1)
                .flatMap(step -> item.at(new FieldPath(List.of(step))).flatMap(row -> row.attribute("id")).stream())
                .forEach(site -> steps.set(
                        0,
                        Texts.COMMON.get(
                                "place.named",
                                schema.describe(FieldPath.ROOT.then(
                                                field.steps().get(0).name()))
                                        .get(0),
                                site)));
        steps.add(0, owner);
        return Text.join(" › ", steps);
    }

    private @Nullable Object element(Schema shape, Node node, FieldPath path) {
        for (String name : node.attributes().keySet()) {
            if (path.steps().isEmpty() && Problem.MARKS.contains(name)) {
                fault(name, path.then(name), node.attribute(name).orElseThrow());
            } else if (shape.attribute(name).isEmpty()
                    && !isCommon(name, path)
                    && !name.startsWith("xmlns")
                    && !name.startsWith("xsi:")) {
                String known = shape.fields().stream()
                        .filter(FieldSpec::isAttribute)
                        .map(FieldSpec::name)
                        .collect(Collectors.joining(", "));
                fault(Problem.STRAY, path.then(name), known);
            }
        }
        node.elements().stream()
                .map(Node::name)
                .distinct()
                .filter(name -> shape.nested(name).isEmpty() && !(isCommon(name, path) && !name.equals("name")))
                .forEach(name -> add(Problem.STRAY, path.then(name, 1), Texts.COMMON.get("error.unknownElement")));
        return record(shape, node, path);
    }

    private boolean isCommon(String name, FieldPath path) {
        return path.steps().isEmpty()
                && (COMMON.contains(name) || (id.equals(Project.SETTINGS) && OF_PROJECT.contains(name)));
    }

    private @Nullable Object record(Schema shape, Node node, FieldPath path) {
        @Nullable Object[] arguments = new Object[shape.components().size()];
        for (int i = 0; i < arguments.length; i++) {
            FieldSpec field = shape.components().get(i);
            if (shape.applies(field, node)) {
                arguments[i] = switch (field.kind()) {
                    case INLINE -> record(field.only(), node, path);
                    case CHILD -> child(field, node, path);
                    case ROWS -> rows(field, node, path);
                    default -> attribute(field, node, path);
                };
            } else if (field.kind() == FieldSpec.Kind.ROWS) {
                arguments[i] = List.of();
            }
        }
        return problems.isEmpty() ? shape.construct(arguments) : null;
    }

    private @Nullable Object child(FieldSpec field, Node node, FieldPath path) {
        List<Node> given = field.nested().stream()
                .flatMap(option -> node.children(option.element()).stream())
                .toList();
        if (given.size() > 1) {
            String extra = given.get(given.size() - 1).name();
            add(Problem.STRAY, path.then(extra, node.children(extra).size()), Texts.COMMON.get("error.onlyOne"));
        } else if (given.isEmpty() && field.required()) {
            fault(
                    "missingElement",
                    path.then(field.only().element()),
                    Text.join(", ", field.nested().stream().map(Schema::label).toList()));
        }
        return given.size() == 1
                ? element(
                        field.schemaIn(node).orElseThrow(),
                        given.get(0),
                        path.then(given.get(0).name()))
                : null;
    }

    private List<Object> rows(FieldSpec field, Node node, FieldPath path) {
        String name = field.only().element();
        List<Node> given = node.children(name);
        List<Object> rows = new ArrayList<>();
        if (given.size() < field.declared().min()) {
            fault("tooFewRows", path.then(name), (int) field.declared().min(), given.size());
        } else if (given.size() > field.declared().max()) {
            fault("tooManyRows", path.then(name), (int) field.declared().max(), given.size());
            return rows;
        }
        for (int i = 0; i < given.size(); i++) {
            Object row = element(field.only(), given.get(i), path.then(name, i + 1));
            if (row != null) {
                rows.add(row);
            }
        }
        return List.copyOf(rows);
    }

    private @Nullable Object attribute(FieldSpec field, Node node, FieldPath owner) {
        FieldPath path = owner.then(field.name());
        Optional<String> given = field.valueIn(node);
        String other = field.declared().insteadOf();
        if (!other.isEmpty() && given.isPresent() == node.attribute(other).isPresent()) {
            fault(
                    given.isPresent() ? "bothGiven" : "neitherGiven",
                    given.isPresent() ? path : owner.then(other),
                    field.texts().label(field.scope(), other),
                    field.label());
        } else if (given.isEmpty() && field.required()) {
            fault("missingValue", path);
        }
        return given.map(text -> switch (field.kind()) {
                    case NUMBER, INTEGER -> number(field, text, path);
                    case SECTION ->
                        project.holds(Project.Group.SECTIONS, text)
                                ? new SectionRef(text)
                                : fault("unknownSection", path, text);
                    case STRUCTURE ->
                        project.holds(Project.Group.STRUCTURES, text)
                                ? new StructureRef(text)
                                : fault("unknownStructure", path, text);
                    case CANAL ->
                        project.holds(Project.Group.CANALS, text)
                                ? new CanalRef(text)
                                : fault("unknownCanal", path, text);
                    case STUDY ->
                        project.holds(Project.Group.STUDIES, text)
                                ? new StudyRef(text)
                                : fault("unknownStudy", path, text);
                    case FLAG ->
                        Set.of("true", "false").contains(text.strip())
                                ? Boolean.valueOf(text.strip())
                                : fault("unknownChoice", path, text, "true, false");
                    case CHOICE ->
                        field.constants()
                                .filter(constant -> Codes.of(constant).equals(text.strip()))
                                .<Object>map(constant -> constant)
                                .findFirst()
                                .orElseGet(
                                        () -> fault("unknownChoice", path, text, String.join(", ", field.options())));
                    default -> checkCodes(field, text, path);
                })
                .orElse(null);
    }

    private @Nullable Object checkCodes(FieldSpec field, String text, FieldPath path) {
        List<String> known = List.of(field.declared().anyOf());
        if (known.isEmpty()) {
            return field.type() == SiteRef.class ? new SiteRef(text) : text;
        }
        Optional<String> unknown =
                Codes.list(text).stream().filter(code -> !known.contains(code)).findFirst();
        return unknown.isPresent()
                ? fault("unknownChoice", path, unknown.get(), String.join(", ", known))
                : String.join(" ", Codes.list(text));
    }

    private @Nullable Object number(FieldSpec field, String text, FieldPath path) {
        OptionalDouble read = Codes.number(text);
        if (text.isBlank()) {
            return fault("missingValue", path);
        }
        if (read.isEmpty()) {
            return text.endsWith(FieldSpec.UNREAD)
                    ? fault("unreadEntry", path, text.substring(0, text.length() - 1))
                    : fault("notNumber", path, text);
        }
        double value = read.getAsDouble();
        if (field.kind() == FieldSpec.Kind.INTEGER && value != Math.rint(value)) {
            return fault("notWhole", path, text);
        }
        checkRange(field, value, path);
        if (field.kind() == FieldSpec.Kind.INTEGER) {
            return (int) value;
        }
        return value;
    }

    private void checkRange(FieldSpec field, double value, FieldPath path) {
        Field declared = field.declared();
        Quantity quantity = field.quantity();
        if (value < declared.min()) {
            String rule = declared.min() == 0
                    ? "negative"
                    : declared.min() > 0 && declared.min() < 1 && value <= 0 ? "notPositive" : "tooSmall";
            add("outOfRange", path, Texts.COMMON.get("error." + rule, quantity.of(value), quantity.of(declared.min())));
        } else if (value > declared.max()) {
            add(
                    "outOfRange",
                    path,
                    Texts.COMMON.get("error.tooLarge", quantity.of(value), quantity.of(declared.max())));
        } else if (value < declared.usualMin() || value > declared.usualMax()) {
            boolean low = value < declared.usualMin();
            warnings.add(new Warning(
                    "unusualValue",
                    Texts.COMMON.get(
                            low ? "warning.unusuallyLow" : "warning.unusuallyHigh",
                            place(path),
                            quantity.of(value),
                            quantity.of(low ? declared.usualMin() : declared.usualMax()))));
        }
    }

    private @Nullable Object fault(String code, FieldPath path, Object... arguments) {
        return add(code, path, Texts.COMMON.get("error." + code, arguments));
    }

    /** Returns null, as the value of the field at fault. */
    private @Nullable Object add(String code, FieldPath path, Text reason) {
        if (problems.size() < MOST_PROBLEMS) {
            problems.add(problem(code, path, reason));
        }
        return null;
    }
}
