package org.cauce.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/**
 * One list of rows in an item. Whatever refers to its rows keeps referring to the same ones when the list is changed: the
 * rows of sibling lists ({@link Field#rowOf}), and the design tools.
 *
 * @param owner the path of the element that holds the list, whose schema is {@code holder}
 */
public record RowList(String item, FieldPath owner, Schema holder, FieldSpec field) {
    /** A row, and the index that it had before the change; {@link #NEW} if it had none. */
    public record Row(Node node, int origin) {
        public static final int NEW = -1;

        public static Row added(Node node) {
            return new Row(node, NEW);
        }

        public Row with(Node changed) {
            return new Row(changed, origin);
        }
    }

    public Schema schema() {
        return field.only();
    }

    public List<Node> nodes(Project project) {
        return project.item(item)
                .flatMap(node -> node.at(owner))
                .map(node -> node.children(schema().element()))
                .orElse(List.of());
    }

    /** The sibling list that one of this list's columns chooses from. */
    public Optional<RowList> target(FieldSpec column) {
        return siblings()
                .filter(list -> list.schema().element().equals(column.declared().rowOf()))
                .findFirst();
    }

    /** Whether a row of a sibling list refers to a row of this one, counted from 0. */
    public boolean isReferredTo(Project project, int row) {
        return siblings()
                .anyMatch(list -> list.links(this)
                        .anyMatch(link -> list.nodes(project).stream().anyMatch(node -> linked(link, node) == row)));
    }

    /**
     * The project with the rows changed. What referred to a row that was only removed goes with it. Where new rows take the
     * place of old ones, it stays, and must be told its row again.
     */
    public Project change(Project project, Consumer<List<Row>> change) {
        List<Node> before = nodes(project);
        List<Row> rows = IntStream.range(0, before.size())
                .mapToObj(i -> new Row(before.get(i), i))
                .collect(Collectors.toCollection(ArrayList::new));
        change.accept(rows);
        List<Node> after = rows.stream().map(Row::node).toList();
        Project changed =
                project.edit(item, node -> node.edit(owner, held -> held.withRows(schema().element(), after)));
        changed = Sites.follow(changed, this, before, rows);
        int[] places = places(before, rows);
        if (IntStream.range(0, places.length).allMatch(i -> places[i] == i)) {
            return changed;
        }
        boolean replaced = rows.stream().anyMatch(row -> row.origin() == Row.NEW);
        for (RowList list : siblings().toList()) {
            for (FieldSpec link : list.links(this).toList()) {
                changed = list.change(changed, linking -> follow(linking, link, places, replaced));
            }
        }
        return ToolLinks.follow(changed, this, places);
    }

    /** What a row is chosen by: its place in the list, and its name or else its first number. */
    public static Text label(Schema schema, Node row, int index) {
        Text known = row.attribute("name")
                .map(Text::literal)
                .or(() -> schema.fields().stream()
                        .filter(FieldSpec::isNumeric)
                        .flatMap(first -> Codes.number(
                                        row.attribute(first.name()).orElse(""))
                                .stream()
                                .<Text>mapToObj(value ->
                                        reader -> reader.typed(first.quantity().of(value))))
                        .findFirst())
                .orElse(schema.label());
        return Text.join(" · ", List.of(Text.literal(Integer.toString(index + 1)), known));
    }

    /** The index of the row that a link names, or -1. */
    public static int linked(FieldSpec link, Node row) {
        return (int) Codes.number(link.valueIn(row).orElse("")).orElse(0) - 1;
    }

    private static void follow(List<Row> rows, FieldSpec link, int[] places, boolean keep) {
        for (ListIterator<Row> all = rows.listIterator(); all.hasNext(); ) {
            Row row = all.next();
            int old = linked(link, row.node());
            if (old < 0 || old >= places.length) {
                continue;
            }
            if (places[old] >= 0) {
                all.set(row.with(row.node().with(link.name(), Integer.toString(places[old] + 1))));
            } else if (keep) {
                all.set(row.with(row.node().without(link.name())));
            } else {
                all.remove();
            }
        }
    }

    /** Where each old row is now, or -1. A row that was pasted elsewhere is known by its name or its chainage. */
    private int[] places(List<Node> before, List<Row> after) {
        int[] places = new int[before.size()];
        Arrays.fill(places, -1);
        IntStream.range(0, after.size())
                .filter(i -> after.get(i).origin() != Row.NEW)
                .forEach(i -> places[after.get(i).origin()] = i);
        Map<String, Integer> old = byKey(before);
        Map<String, Integer> now = byKey(after.stream().map(Row::node).toList());
        Map<Integer, Integer> known = new HashMap<>();
        old.forEach((key, index) -> {
            if (index >= 0 && now.getOrDefault(key, -1) >= 0) {
                known.put(now.get(key), index);
            }
        });
        // A row whose place another has taken is gone, unless it is found again.
        IntStream.range(0, places.length)
                .filter(i -> known.containsKey(places[i]))
                .forEach(i -> places[i] = -1);
        known.forEach((place, index) -> places[index] = place);
        return places;
    }

    /** A key that two rows share gives -1. */
    private Map<String, Integer> byKey(List<Node> rows) {
        Map<String, Integer> indices = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            Node row = rows.get(i);
            int index = i;
            row.attribute("name")
                    .or(() -> schema().fields().stream()
                            .filter(column -> column.quantity() == Quantity.CHAINAGE)
                            .flatMap(column -> row.attribute(column.name()).stream())
                            .map(text -> "@" + Codes.number(text).orElse(Double.NaN))
                            .findFirst())
                    .ifPresent(key -> indices.merge(key, index, (one, other) -> -1));
        }
        return indices;
    }

    private Stream<RowList> siblings() {
        return holder.fields().stream()
                .filter(other -> other.kind() == FieldSpec.Kind.ROWS)
                .map(other -> new RowList(item, owner, holder, other));
    }

    private Stream<FieldSpec> links(RowList target) {
        return schema().fields().stream()
                .filter(column ->
                        column.declared().rowOf().equals(target.schema().element()));
    }
}
