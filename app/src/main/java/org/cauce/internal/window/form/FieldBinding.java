package org.cauce.internal.window.form;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cauce.internal.engine.FieldPath;
import org.cauce.internal.engine.FieldSpec;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Schema;
import org.cauce.internal.window.ui.Ui;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Entry;
import org.cauce.platform.text.Text;

/** One attribute of the edited item: where it is, and how it is shown and stored. */
record FieldBinding(Ui ui, ItemEditor editor, Schema schema, FieldPath owner, FieldSpec field) {

    FieldPath path() {
        return owner.then(field.name());
    }

    /** The name of its control. */
    String name() {
        return editor.name(path());
    }

    Node node() {
        return editor.item().at(owner).orElse(Node.of(schema.element()));
    }

    /** As written; empty if it is absent. */
    String stored() {
        return node().attribute(field.name()).orElse("");
    }

    String shown() {
        return show(ui, field, stored());
    }

    static String show(Ui ui, FieldSpec field, String stored) {
        if (!field.isNumeric()) {
            return stored;
        }
        OptionalDouble number = Codes.number(stored);
        if (number.isPresent()) {
            return ui.reader().entry(number.getAsDouble(), field.quantity());
        }
        return stored.endsWith(FieldSpec.UNREAD) ? stored.substring(0, stored.length() - 1) : stored;
    }

    /** What to store for typed text. An entry that is not understood is kept, marked so that it never computes. */
    static String encode(Ui ui, FieldSpec field, String typed) {
        if (!field.isNumeric() || typed.isBlank()) {
            return typed.isBlank() ? "" : typed;
        }
        return Entry.read(typed, field.quantity(), ui.reader()) instanceof Entry.Understood understood
                ? Codes.of(understood.value())
                : typed + FieldSpec.UNREAD;
    }

    /** Why the stored entry was not understood, if it was not. */
    Optional<Entry> unread() {
        return field.isNumeric() && stored().endsWith(FieldSpec.UNREAD)
                ? Optional.of(Entry.read(shown(), field.quantity(), ui.reader()))
                : Optional.empty();
    }

    void store(Object gesture, String value) {
        editor.edit(field.label(), gesture, item -> item.edit(owner, node -> put(schema, field, node, value)));
    }

    /** An emptied field is removed, unless its presence is what selects it among alternatives. */
    static Node put(Schema schema, FieldSpec field, Node node, String value) {
        if (value.isEmpty() && schema.alternative(field).isEmpty()) {
            return node.without(field.name());
        }
        Node changed = schema.set(node, field, value);
        for (String sibling : field.adapted()
                .filter(adapted -> !node.attribute(field.name()).equals(Optional.of(value)))
                .map(FieldSpec.Adapted::clears)
                .orElse(List.of())) {
            changed = changed.without(sibling);
        }
        return field.kind() == FieldSpec.Kind.CHOICE ? schema.complete(changed) : changed;
    }

    /** The codes or ids to choose from, or none for a typed field. */
    List<String> options() {
        Stream<String> known = switch (field.kind()) {
            case CHOICE -> field.options().stream();
            case FLAG -> Stream.of("true", "false");
            case SECTION, STRUCTURE, CANAL, STUDY ->
                editor.project().items(field.group().orElseThrow()).stream()
                        .map(Node::id)
                        .filter(id -> !id.equals(editor.item().id()));
            default -> field.choices().stream().flatMap(choices -> choices.keySet().stream());
        };
        return Stream.concat(
                        isChosen()
                                        && field.nullable()
                                        && !field.required()
                                        && field.declared().fallback().isEmpty()
                                ? Stream.of("")
                                : Stream.empty(),
                        known)
                .toList();
    }

    boolean isChosen() {
        return !field.isNumeric()
                && (field.kind() != FieldSpec.Kind.TEXT || field.choices().isPresent());
    }

    String optionLabel(String option) {
        return ui.say(optionText(option));
    }

    Text optionText(String option) {
        if (option.isEmpty()) {
            return Text.literal("—");
        }
        return switch (field.kind()) {
            case CHOICE -> field.options().contains(option) ? field.optionLabel(option) : Text.literal(option);
            case FLAG -> Ui.TEXTS.get(option.equals("true") ? "yes" : "no");
            case TEXT -> field.choices().map(choices -> choices.get(option)).orElse(Text.literal(option));
            default ->
                editor.project()
                        .item(option)
                        .map(item -> Text.literal(item.title()))
                        .orElse(Ui.TEXTS.get("form.gone"));
        };
    }
}
