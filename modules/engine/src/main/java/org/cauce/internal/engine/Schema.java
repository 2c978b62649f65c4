package org.cauce.internal.engine;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cauce.platform.CanalRef;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.SectionRef;
import org.cauce.platform.StructureRef;
import org.cauce.platform.StudyRef;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.internal.canal.OnCanal;
import org.cauce.platform.internal.canal.SiteRef;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;
import org.jspecify.annotations.Nullable;

/** The declared inputs of one record, read once by reflection. */
public final class Schema {
    private record Plain(@Field int unmarked) {}

    private static final Field UNMARKED =
            requireNonNull(Plain.class.getRecordComponents()[0].getAnnotation(Field.class));
    private static final Map<Class<?>, FieldSpec.Kind> SIMPLE = Map.ofEntries(
            Map.entry(double.class, FieldSpec.Kind.NUMBER),
            Map.entry(Double.class, FieldSpec.Kind.NUMBER),
            Map.entry(int.class, FieldSpec.Kind.INTEGER),
            Map.entry(Integer.class, FieldSpec.Kind.INTEGER),
            Map.entry(boolean.class, FieldSpec.Kind.FLAG),
            Map.entry(String.class, FieldSpec.Kind.TEXT),
            Map.entry(SiteRef.class, FieldSpec.Kind.TEXT),
            Map.entry(SectionRef.class, FieldSpec.Kind.SECTION),
            Map.entry(StructureRef.class, FieldSpec.Kind.STRUCTURE),
            Map.entry(CanalRef.class, FieldSpec.Kind.CANAL),
            Map.entry(StudyRef.class, FieldSpec.Kind.STUDY),
            Map.entry(List.class, FieldSpec.Kind.ROWS));

    private final Class<?> type;
    private final String element;
    private final Texts texts;
    private final List<FieldSpec> components;
    private final List<FieldSpec> fields;
    private final Map<String, FieldSpec> attributes;
    private final Constructor<?> constructor;

    /** Reads a record's declarations, and throws IllegalArgumentException if they are not as {@link Field} requires. */
    public static Schema of(Class<?> type, Texts texts) {
        if (!type.isAnnotationPresent(Element.class)) {
            throw new IllegalArgumentException(type.getName() + " has no @Element");
        }
        return new Schema(type, "", texts);
    }

    private Schema(Class<?> type, String parentElement, Texts texts) {
        if (!type.isRecord()) {
            throw new IllegalArgumentException(type.getName() + " cannot be an input");
        }
        Element marked = type.getAnnotation(Element.class);
        this.type = type;
        this.element = marked == null ? parentElement : marked.value();
        this.texts = texts;
        this.components =
                Arrays.stream(type.getRecordComponents()).map(this::describe).toList();
        this.fields = components.stream()
                .flatMap(field ->
                        field.kind() == FieldSpec.Kind.INLINE ? field.only().fields.stream() : Stream.of(field))
                .toList();
        this.attributes = fields.stream()
                .filter(FieldSpec::isAttribute)
                .collect(Collectors.toMap(FieldSpec::name, field -> field));
        try {
            constructor = type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
            constructor.setAccessible(true);
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private Schema(Schema plain, List<FieldSpec> adapted) {
        type = plain.type;
        element = plain.element;
        texts = plain.texts;
        components = plain.components;
        constructor = plain.constructor;
        fields = adapted;
        attributes = fields.stream()
                .filter(FieldSpec::isAttribute)
                .collect(Collectors.toMap(FieldSpec::name, field -> field));
    }

    /** For forms and listings: the same schema with each attribute changed, given the path of its element. */
    public Schema adapted(FieldPath owner, BiFunction<FieldPath, FieldSpec, FieldSpec> change) {
        return new Schema(
                this,
                fields.stream()
                        .map(field -> field.isAttribute()
                                ? change.apply(owner, field)
                                : field.with(
                                        field.nested().stream()
                                                .map(inner -> inner.adapted(owner.then(inner.element), change))
                                                .toList(),
                                        field.adapted()))
                        .toList());
    }

    public String element() {
        return element;
    }

    public Texts texts() {
        return texts;
    }

    /** Its element; or for the inputs that a study has on a canal, their own name. */
    public String key() {
        OnCanal variant = type.getAnnotation(OnCanal.class);
        return variant == null ? element : variant.value();
    }

    public Text label() {
        return texts.get(key());
    }

    /** Every field in order, with those of inline records in their place. */
    public List<FieldSpec> fields() {
        return fields;
    }

    public Optional<FieldSpec> attribute(String name) {
        return Optional.ofNullable(attributes.get(name));
    }

    /** The schema of a child or row element. */
    public Optional<Schema> nested(String name) {
        return fields.stream()
                .flatMap(field -> field.nested().stream())
                .filter(schema -> schema.element.equals(name))
                .findFirst();
    }

    /** The schema of the element at a path. */
    public Optional<Schema> at(FieldPath path) {
        Optional<Schema> schema = Optional.of(this);
        for (FieldPath.Step step : path.steps()) {
            schema = schema.flatMap(outer -> outer.nested(step.name()));
        }
        return schema;
    }

    /** The field that may be given in place of this one. */
    public Optional<FieldSpec> alternative(FieldSpec field) {
        return fields.stream()
                .filter(other -> other.declared().insteadOf().equals(field.name())
                        || other.name().equals(field.declared().insteadOf()))
                .findFirst();
    }

    /** Whether a field's {@link Field#when} holds. */
    public boolean applies(FieldSpec field, Node node) {
        String when = field.declared().when();
        int equals = when.indexOf('=');
        if (equals < 0) {
            return when.startsWith("!")
                    ? node.attribute(when.substring(1)).isEmpty()
                    : when.isEmpty() || node.attribute(when).isPresent();
        }
        List<String> wanted = List.of(when.substring(equals + 1).split(" ", -1));
        return attribute(when.substring(0, equals))
                .filter(sibling -> applies(sibling, node))
                .flatMap(sibling -> sibling.valueIn(node))
                .filter(value -> wanted.contains(value.strip()))
                .isPresent();
    }

    /** Sets an attribute, in its declared place among the others, and drops the one that it stands in for. */
    public Node set(Node node, FieldSpec field, String value) {
        Node changed = node.with(field.name(), value);
        if (node.attribute(field.name()).isEmpty()) {
            for (FieldSpec later : fields.subList(fields.indexOf(field) + 1, fields.size())) {
                String kept = changed.attributes().get(later.name());
                changed = kept == null ? changed : changed.without(later.name()).with(later.name(), kept);
            }
        }
        Optional<FieldSpec> alternative = alternative(field);
        return alternative.isPresent() ? changed.without(alternative.get().name()) : changed;
    }

    /** Gives its initial value to each attribute that is needed and missing. */
    public Node complete(Node node) {
        Node completed = node;
        for (FieldSpec field : fields) {
            boolean needed = field.required()
                    || alternative(field)
                            .filter(other -> other.declared().insteadOf().equals(field.name())
                                    && node.attribute(other.name()).isEmpty())
                            .isPresent();
            if (needed
                    && !field.declared().initial().isEmpty()
                    && applies(field, completed)
                    && completed.attribute(field.name()).isEmpty()) {
                completed = set(completed, field, field.declared().initial());
            }
        }
        return completed;
    }

    /** A new element: completed, and with the initial value of each optional choice too. */
    public Node fresh(Node kept) {
        Node started = complete(kept);
        for (FieldSpec field : fields) {
            boolean optional = field.nullable()
                    && !field.required()
                    && alternative(field).isEmpty()
                    && field.kind() == FieldSpec.Kind.CHOICE;
            if (optional
                    && !field.declared().initial().isEmpty()
                    && started.attribute(field.name()).isEmpty()) {
                started = set(started, field, field.declared().initial());
            }
        }
        return started;
    }

    /** "Berm 2 › Width". A name that is not declared stands as written. */
    public List<Text> describe(FieldPath path) {
        List<Text> labels = new ArrayList<>();
        Optional<Schema> schema = Optional.of(this);
        for (FieldPath.Step step : path.steps()) {
            Optional<Schema> inner = schema.flatMap(outer -> outer.nested(step.name()));
            Text label = schema.flatMap(outer -> outer.attribute(step.name()))
                    .map(FieldSpec::label)
                    .or(() -> inner.map(Schema::label))
                    .orElse(Text.literal(step.name()));
            labels.add(
                    step.row() == 0
                            ? label
                            : Text.join(" ", List.of(label, Text.literal(Integer.toString(step.row())))));
            schema = inner;
        }
        return labels;
    }

    /** The element that a record would be read from. Values equal to their fallback are left out. */
    public Node write(Object inputs) {
        Node node = Node.of(element);
        for (int i = 0; i < components.size(); i++) {
            Object value = component(inputs, i);
            if (value != null) {
                node = write(node, components.get(i), value);
            }
        }
        return node;
    }

    List<FieldSpec> components() {
        return components;
    }

    Object construct(@Nullable Object[] arguments) {
        try {
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Node write(Node node, FieldSpec field, Object value) {
        if (value instanceof List<?> rows) {
            return node.withRows(
                    field.only().element, rows.stream().map(field.only()::write).toList());
        }
        if (field.isAttribute()) {
            return spell(value).equals(field.declared().fallback()) ? node : node.with(field.name(), spell(value));
        }
        Node inner = field.nested().stream()
                .filter(schema -> schema.type.isInstance(value))
                .findFirst()
                .orElseThrow()
                .write(value);
        Map<String, String> merged = new LinkedHashMap<>(node.attributes());
        merged.putAll(inner.attributes());
        return field.kind() == FieldSpec.Kind.CHILD ? node.plus(inner) : new Node(node.name(), merged, node.children());
    }

    private static String spell(Object value) {
        if (value instanceof Double number) {
            return Codes.of(number);
        }
        if (value instanceof Enum<?> constant) {
            return Codes.of(constant);
        }
        return value instanceof Record reference ? String.valueOf(component(reference, 0)) : value.toString();
    }

    private static @Nullable Object component(Object inputs, int index) {
        try {
            Method accessor = inputs.getClass().getRecordComponents()[index].getAccessor();
            accessor.setAccessible(true);
            return accessor.invoke(inputs);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private FieldSpec describe(RecordComponent component) {
        Class<?> held = component.getType();
        FieldSpec.Kind kind = held.isEnum()
                ? FieldSpec.Kind.CHOICE
                : SIMPLE.getOrDefault(
                        held,
                        held.isInterface() || held.isAnnotationPresent(Element.class)
                                ? FieldSpec.Kind.CHILD
                                : FieldSpec.Kind.INLINE);
        List<Schema> nested = switch (kind) {
            case ROWS ->
                List.of(of(
                        (Class<?>) ((ParameterizedType) component.getGenericType()).getActualTypeArguments()[0],
                        texts));
            case CHILD ->
                held.isSealed()
                        ? Arrays.stream(held.getPermittedSubclasses())
                                .map(option -> of(option, texts))
                                .toList()
                        : List.of(of(held, texts));
            case INLINE -> List.of(new Schema(held, element, texts));
            default -> List.of();
        };
        return new FieldSpec(
                component.getName(),
                kind,
                held,
                Objects.requireNonNullElse(component.getAnnotation(Field.class), UNMARKED),
                component.getAnnotatedType().isAnnotationPresent(Nullable.class),
                texts,
                element,
                nested,
                Optional.empty());
    }
}
