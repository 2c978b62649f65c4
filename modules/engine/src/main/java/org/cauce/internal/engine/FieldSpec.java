package org.cauce.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cauce.platform.Field;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/**
 * One declared input.
 *
 * @param nested the schema of an inline record or of a row, or the schemas that a child element may have
 */
public record FieldSpec(
        String name,
        Kind kind,
        Class<?> type,
        Field declared,
        boolean nullable,
        Texts texts,
        String scope,
        List<Schema> nested,
        Optional<Adapted> adapted) {
    /**
     * What a design tool's field learns from the study that it works on.
     *
     * @param choices the texts that it may hold, with their labels; absent for a number
     * @param clears the sibling attributes that a new choice makes meaningless
     */
    public record Adapted(Quantity quantity, Optional<Map<String, Text>> choices, List<String> clears) {}
    /** Ends an entry that was typed but not understood, so that it can never be read as a number. */
    public static final String UNREAD = "?";

    /** What an input holds. The last three are not attributes. */
    public enum Kind {
        NUMBER,
        INTEGER,
        FLAG,
        TEXT,
        CHOICE,
        SECTION,
        STRUCTURE,
        CANAL,
        STUDY,
        INLINE,
        CHILD,
        ROWS
    }

    /** The list that holds the item which it names, if it names one. */
    public Optional<Project.Group> group() {
        return switch (kind) {
            case SECTION -> Optional.of(Project.Group.SECTIONS);
            case STRUCTURE -> Optional.of(Project.Group.STRUCTURES);
            case CANAL -> Optional.of(Project.Group.CANALS);
            case STUDY -> Optional.of(Project.Group.STUDIES);
            default -> Optional.empty();
        };
    }

    public boolean isAttribute() {
        return nested.isEmpty();
    }

    public boolean isNumeric() {
        return kind == Kind.NUMBER || kind == Kind.INTEGER;
    }

    public Quantity quantity() {
        return adapted.map(Adapted::quantity).orElse(kind == Kind.INTEGER ? Quantity.COUNT : declared.value());
    }

    public Optional<Map<String, Text>> choices() {
        return adapted.flatMap(Adapted::choices);
    }

    public FieldSpec measuring(Quantity quantity) {
        return with(nested, Optional.of(new Adapted(quantity, Optional.empty(), List.of())));
    }

    public FieldSpec offering(Map<String, Text> choices, List<String> clears) {
        return with(nested, Optional.of(new Adapted(Quantity.NUMBER, Optional.of(choices), clears)));
    }

    FieldSpec with(List<Schema> otherNested, Optional<Adapted> other) {
        return new FieldSpec(name, kind, type, declared, nullable, texts, scope, otherNested, other);
    }

    public Text label() {
        return texts.label(scope, name);
    }

    public Optional<Text> help() {
        return Stream.of(scope + "." + name + ".help", name + ".help")
                .filter(texts::has)
                .findFirst()
                .map(texts::get);
    }

    /** The schema of an inline record or of a row. */
    public Schema only() {
        return nested.get(0);
    }

    /** The codes of a choice. */
    public List<String> options() {
        return constants().map(Codes::of).toList();
    }

    public Text optionLabel(String code) {
        return texts.label(scope, name + "." + code);
    }

    public boolean isOverridden(Node node) {
        return declared.overriddenBy().length > 0
                && Arrays.stream(declared.overriddenBy())
                        .allMatch(other -> node.attribute(other).isPresent());
    }

    public boolean required() {
        return declared.fallback().isEmpty() && (!nullable || declared.required());
    }

    /** The attribute as written, or else the fallback. */
    public Optional<String> valueIn(Node node) {
        return node.attribute(name).or(() -> Optional.of(declared.fallback()).filter(text -> !text.isEmpty()));
    }

    /** The child element that this field holds, with its schema. */
    public Optional<Schema> schemaIn(Node node) {
        return nested.stream()
                .filter(schema -> node.child(schema.element()).isPresent())
                .findFirst();
    }

    Stream<Enum<?>> constants() {
        return Arrays.stream(type.getEnumConstants()).map(constant -> (Enum<?>) constant);
    }
}
