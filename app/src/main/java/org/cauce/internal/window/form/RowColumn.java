package org.cauce.internal.window.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cauce.internal.engine.Datums;
import org.cauce.internal.engine.FieldSpec;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.RowList;
import org.cauce.internal.window.sheet.Cells;
import org.cauce.internal.window.ui.Ui;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Text;

/** One attribute of a list's rows, as the text of a table's cells. */
record RowColumn(Ui ui, Rows rows, FieldSpec field) {
    static List<RowColumn> all(Ui ui, Rows rows) {
        return rows.schema().fields().stream()
                .filter(FieldSpec::isAttribute)
                .map(field -> new RowColumn(ui, rows, field))
                .toList();
    }

    boolean isChosen() {
        return rows.list().target(field).isPresent() || slot().isChosen();
    }

    /** Whether the narrow table leaves it out while no row uses it. */
    boolean isExtra() {
        return field.declared().advanced() || !field.declared().insteadOf().isEmpty();
    }

    Cells.Column heading() {
        boolean words = isChosen() || !field.isNumeric();
        return new Cells.Column(
                ui.say(field.label()),
                words
                        ? ""
                        : ui.reader()
                                .heading(Text.literal(""), field.quantity())
                                .strip(),
                field.help().map(ui::say).orElse(""),
                words);
    }

    /** What is stored for each entry of its list, in order. Entries that are alike are numbered. */
    Map<String, String> choices() {
        Map<String, String> codes = new LinkedHashMap<>();
        options().forEach((code, label) -> {
            String entry = ui.say(label);
            for (int copy = 2; codes.containsKey(entry); copy++) {
                entry = ui.say(label) + " (" + copy + ")";
            }
            codes.put(entry, code);
        });
        return codes;
    }

    /** The label of each code that may be stored. */
    Map<String, Text> options() {
        Map<String, Text> options = new LinkedHashMap<>();
        Optional<RowList> target = rows.list().target(field);
        if (target.isPresent()) {
            List<Node> linked = target.get().nodes(rows.editor().project());
            for (int i = 0; i < linked.size(); i++) {
                options.put(Integer.toString(i + 1), RowList.label(target.get().schema(), linked.get(i), i));
            }
        } else if (isChosen()) {
            slot().options().forEach(code -> options.put(code, slot().optionText(code)));
        }
        if (field.kind() == FieldSpec.Kind.STRUCTURE) {
            options.putAll(rows.editor().newStructures());
        }
        return options;
    }

    /** A stored value, as it is read and typed. */
    String text(String stored) {
        if (stored.isEmpty() || !isChosen()) {
            return FieldBinding.show(ui, field, stored);
        }
        if (stored.endsWith(FieldSpec.UNREAD)) {
            return stored.substring(0, stored.length() - 1);
        }
        return rows.list().target(field).isPresent()
                ? ui.say(options().getOrDefault(stored, Text.literal(stored)))
                : slot().optionLabel(stored);
    }

    /** What an empty cell stands for. */
    String fallback(Node row) {
        OptionalDouble datum = Datums.of(rows.editor().project(), field, row);
        return text(
                datum.isPresent()
                        ? Codes.of(datum.getAsDouble())
                        : field.declared().fallback());
    }

    /** What to store for typed text. An entry that is not on the list is kept, marked so that it never computes. */
    String encode(String typed) {
        return isChosen() && !typed.isBlank()
                ? choices().getOrDefault(typed, typed + FieldSpec.UNREAD)
                : FieldBinding.encode(ui, field, typed);
    }

    Node put(Node row, String stored) {
        if (stored.isEmpty()) {
            return row.without(field.name());
        }
        return rows.schema().applies(field, row) ? rows.schema().set(row, field, stored) : row;
    }

    private FieldBinding slot() {
        return new FieldBinding(ui, rows.editor(), rows.schema(), rows.path(0), field);
    }
}
