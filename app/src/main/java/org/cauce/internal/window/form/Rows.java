package org.cauce.internal.window.form;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.cauce.internal.engine.FieldPath;
import org.cauce.internal.engine.FieldSpec;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.RowList;
import org.cauce.internal.engine.Schema;
import org.cauce.internal.window.ui.Ui;
import org.cauce.platform.internal.canal.SiteRef;
import org.cauce.platform.text.Text;

/** The edits that a list of rows allows, whether it is shown as cards or as a table. */
record Rows(ItemEditor editor, RowList list) {
    Rows(ItemEditor editor, FieldPath owner, Schema holder, FieldSpec field) {
        this(editor, new RowList(editor.id(), owner, holder, field));
    }

    FieldSpec field() {
        return list.field();
    }

    FieldPath owner() {
        return list.owner();
    }

    Schema schema() {
        return list.schema();
    }

    /** The path of the list as a whole. */
    FieldPath path() {
        return owner().then(schema().element());
    }

    List<Node> nodes() {
        return list.nodes(editor.project());
    }

    /** The path of a row, counted from 0. */
    FieldPath path(int index) {
        return owner().then(schema().element(), index + 1);
    }

    /** A row with no numbers. What is chosen from a list is as in its neighbour, or else the usual choice. */
    Node blank(Optional<Node> neighbour) {
        Node row = Node.of(schema().element());
        for (FieldSpec column : schema().fields()) {
            boolean names = column.name().equals("id")
                    || column.type() == SiteRef.class
                    || column.kind() == FieldSpec.Kind.STRUCTURE;
            boolean chosen = column.isAttribute()
                    && column.required()
                    && !names
                    && (!column.isNumeric() || !column.declared().rowOf().isEmpty());
            Optional<String> usual = column.kind() == FieldSpec.Kind.SECTION
                    ? editor.project().items(Project.Group.SECTIONS).stream()
                            .findFirst()
                            .map(Node::id)
                    : Optional.of(column.declared().initial()).filter(initial -> !initial.isEmpty());
            Optional<String> value =
                    neighbour.flatMap(node -> node.attribute(column.name())).or(() -> usual);
            row = chosen && value.isPresent() ? schema().set(row, column, value.get()) : row;
        }
        return row;
    }

    /** Adds a card with the usual values. */
    void addCard() {
        change("edit.add", rows -> rows.add(RowList.Row.added(schema().complete(Node.of(schema().element())))));
    }

    void remove(int top, int bottom) {
        change("edit.remove", rows -> rows.subList(top, bottom + 1).clear());
    }

    /** One place up, for -1, or down, for 1. */
    void move(int top, int bottom, int by) {
        change(
                "edit.move",
                rows -> Collections.rotate(
                        rows.subList(Math.min(top, top + by), Math.max(bottom, bottom + by) + 1), by));
    }

    void change(String key, Consumer<List<RowList.Row>> change) {
        editor.editProject(what(key), new Object(), project -> list.change(project, change));
    }

    Text what(String key) {
        return Ui.TEXTS.get(key, field().label());
    }

    /** The row that a place lies in, counted from 0; -1 for the list as a whole. */
    OptionalInt rowOf(FieldPath place) {
        int depth = owner().steps().size();
        boolean inside = place.steps().size() > depth
                && place.steps().subList(0, depth).equals(owner().steps())
                && place.steps().get(depth).name().equals(schema().element());
        return inside ? OptionalInt.of(place.steps().get(depth).row() - 1) : OptionalInt.empty();
    }
}
