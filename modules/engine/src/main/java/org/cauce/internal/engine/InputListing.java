package org.cauce.internal.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Value;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** An item's inputs as values and tables, for the exports. Fallbacks are listed too, since they enter the result. */
public record InputListing(List<Value> values, List<Listed> tables) {
    /** A table of rows, with its title. */
    public record Listed(Text title, Table table) {}

    public static InputListing of(Project project, Schema schema, Node item) {
        InputListing listing = new InputListing(new ArrayList<>(), new ArrayList<>());
        listing.collect(project, schema, item, List.of());
        return new InputListing(List.copyOf(listing.values), List.copyOf(listing.tables));
    }

    /** Every attribute that has a value, by its path. */
    public static Map<FieldPath, Datum> flat(Project project, Schema schema, Node item) {
        Map<FieldPath, Datum> all = new LinkedHashMap<>();
        flatten(project, schema, item, FieldPath.ROOT, all);
        return all;
    }

    private static void flatten(Project project, Schema schema, Node node, FieldPath owner, Map<FieldPath, Datum> all) {
        for (FieldSpec field : schema.fields().stream()
                .filter(declared -> schema.applies(declared, node))
                .toList()) {
            for (Schema inner : field.nested()) {
                List<Node> children = node.children(inner.element());
                for (int i = 0; i < children.size(); i++) {
                    flatten(
                            project,
                            inner,
                            children.get(i),
                            owner.then(inner.element(), field.kind() == FieldSpec.Kind.ROWS ? i + 1 : 0),
                            all);
                }
            }
            if (field.isAttribute() && field.valueIn(node).isPresent()) {
                all.put(owner.then(field.name()), datum(project, schema, field, node));
            }
        }
    }

    private void collect(Project project, Schema schema, Node node, List<Text> owners) {
        for (FieldSpec field : schema.fields().stream()
                .filter(declared -> schema.applies(declared, node))
                .toList()) {
            Text label = Text.join(
                    " › ",
                    Stream.concat(owners.stream(), Stream.of(field.label())).toList());
            if (field.kind() == FieldSpec.Kind.ROWS) {
                List<Node> rows = node.children(field.only().element());
                if (!rows.isEmpty()) {
                    tables.add(new Listed(label, table(project, schema, node, field.only())));
                    collectInside(project, field.only(), rows);
                }
            } else if (field.kind() == FieldSpec.Kind.CHILD) {
                field.schemaIn(node)
                        .ifPresent(inner -> collect(
                                project, inner, node.child(inner.element()).orElseThrow(), List.of(inner.label())));
            } else if (field.valueIn(node).isPresent()) {
                values.add(new Value(field.name(), label, datum(project, schema, field, node)));
            }
        }
    }

    /** The tables that rows hold in their turn, such as each gate's schedule. */
    private void collectInside(Project project, Schema schema, List<Node> rows) {
        for (FieldSpec field : schema.fields().stream()
                .filter(inner -> inner.kind() == FieldSpec.Kind.ROWS)
                .toList()) {
            for (int i = 0; i < rows.size(); i++) {
                List<Node> inner = rows.get(i).children(field.only().element());
                if (!inner.isEmpty() && schema.applies(field, rows.get(i))) {
                    String name = rows.get(i).attribute("site").orElse(Integer.toString(i + 1));
                    tables.add(new Listed(
                            Text.join(" ", List.of(schema.label(), Text.literal(name + " ›"), field.label())),
                            table(project, schema, rows.get(i), field.only())));
                }
            }
        }
    }

    private static Table table(Project project, Schema holder, Node owner, Schema schema) {
        List<Node> rows = owner.children(schema.element());
        Table.Builder<Node> table = Table.of(schema.texts(), schema.element(), rows);
        for (FieldSpec field : schema.fields()) {
            if (field.isAttribute()
                    && rows.stream()
                            .anyMatch(row -> !datum(project, schema, field, row).equals(Datum.none()))) {
                table.column(
                        field.name(),
                        field.label(),
                        field.quantity(),
                        row -> link(holder, owner, field, row).orElseGet(() -> datum(project, schema, field, row)));
            }
        }
        return table.build();
    }

    private static Optional<Datum> link(Schema holder, Node owner, FieldSpec field, Node row) {
        return holder.nested(field.declared().rowOf()).flatMap(target -> {
            List<Node> rows = owner.children(target.element());
            int index = RowList.linked(field, row);
            return index < 0 || index >= rows.size()
                    ? Optional.empty()
                    : Optional.of(
                            new Datum.Word(Integer.toString(index + 1), RowList.label(target, rows.get(index), index)));
        });
    }

    private static Datum datum(Project project, Schema schema, FieldSpec field, Node node) {
        if (!field.declared().datumOf().isEmpty() && field.valueIn(node).isEmpty()) {
            return Datum.of(Datums.of(project, field, node), field.quantity());
        }
        return field.valueIn(node)
                .filter(text -> schema.applies(field, node))
                .map(text -> {
                    if (field.isNumeric() && Codes.number(text).isPresent()) {
                        return Datum.of(Codes.number(text), field.quantity());
                    }
                    return new Datum.Word(
                            text,
                            switch (field.kind()) {
                                case CHOICE ->
                                    field.options().contains(text) ? field.optionLabel(text) : Text.literal(text);
                                case FLAG -> Texts.COMMON.get(text.equals("true") ? "yes" : "no");
                                case SECTION, STRUCTURE, CANAL, STUDY ->
                                    Text.literal(
                                            project.item(text).map(Node::title).orElse(text));
                                default ->
                                    field.choices()
                                            .map(choices -> choices.get(text))
                                            .orElseGet(() -> field.declared().anyOf().length == 0
                                                    ? Text.literal(text)
                                                    : Text.join(
                                                            ", ",
                                                            Codes.list(text).stream()
                                                                    .map(field::optionLabel)
                                                                    .toList()));
                            });
                })
                .orElse(Datum.none());
    }
}
