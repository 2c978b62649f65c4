package org.cauce.internal.window.form;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.cauce.internal.engine.FieldPath;
import org.cauce.internal.engine.FieldSpec;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.RowList;
import org.cauce.internal.window.sheet.Cells;
import org.cauce.internal.window.sheet.Range;
import org.cauce.internal.window.ui.TableView;
import org.cauce.internal.window.ui.Ui;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.report.Datum;
import org.cauce.platform.text.Text;

/** A list of rows as the cells of a sheet. */
final class RowCells implements Cells {
    private final Ui ui;
    private final Rows rows;
    private final boolean wide;
    private final List<RowColumn> all;
    private final RowsPaste paster;
    private final Map<List<Object>, String> fallbacks = new HashMap<>();
    private List<RowColumn> shown = List.of();
    private List<Column> headings = List.of();
    private List<Node> nodes = List.of();
    private Set<FieldPath> wrong = Set.of();

    RowCells(Ui ui, Rows rows, boolean wide, RowsPaste paster) {
        this.ui = ui;
        this.rows = rows;
        this.wide = wide;
        this.paster = paster;
        this.all = RowColumn.all(ui, rows);
        refresh();
    }

    /** A column that has been shown stays, so that none slips from under the cursor. */
    void refresh() {
        nodes = rows.nodes();
        fallbacks.clear();
        List<RowColumn> before = shown;
        shown = all.stream()
                .filter(column -> wide
                        || !column.isExtra()
                        || before.contains(column)
                        || nodes.stream()
                                .anyMatch(node ->
                                        node.attribute(column.field().name()).isPresent()))
                .toList();
        headings = shown.stream().map(RowColumn::heading).toList();
    }

    /** Says whether the marks changed. */
    boolean mark(Set<FieldPath> places) {
        boolean changed = !places.equals(wrong);
        wrong = places;
        return changed;
    }

    int hiddenColumns() {
        return all.size() - shown.size();
    }

    /** The index of an attribute's column, or -1. */
    int columnOf(String name) {
        return shown.stream().map(column -> column.field().name()).toList().indexOf(name);
    }

    FieldSpec field(int column) {
        return shown.get(column).field();
    }

    @Override
    public int rowCount() {
        return nodes.size();
    }

    @Override
    public List<Column> columns() {
        return headings;
    }

    @Override
    public String shown(int row, int column) {
        if (row >= nodes.size() || state(row, column) == State.IDLE) {
            return "";
        }
        // The datum of a survey takes some work to find.
        return stored(row, column).isEmpty()
                ? fallbacks.computeIfAbsent(
                        List.of(row, column), cell -> shown.get(column).fallback(nodes.get(row)))
                : entry(row, column);
    }

    @Override
    public State state(int row, int column) {
        Node node = row < nodes.size() ? nodes.get(row) : Node.of("");
        if (!rows.schema().applies(field(column), node)) {
            return State.IDLE;
        }
        if (!wrong.isEmpty() && wrong.contains(rows.path(row).then(field(column).name()))) {
            return State.WRONG;
        }
        return stored(row, column).isEmpty() ? State.DEFAULT : State.GIVEN;
    }

    @Override
    public String entry(int row, int column) {
        return shown.get(column).text(stored(row, column));
    }

    @Override
    public String copied(int row, int column) {
        OptionalDouble number = Codes.number(stored(row, column));
        return TableView.forSpreadsheet(
                ui.reader(),
                number.isPresent() && !headings.get(column).words()
                        ? Datum.of(number, field(column).quantity())
                        : new Datum.Word("", Text.literal(entry(row, column))));
    }

    @Override
    public List<String> choices(int column) {
        return List.copyOf(shown.get(column).choices().keySet());
    }

    @Override
    public Typing type(Range range) {
        return new Visit(range, shown);
    }

    @Override
    public void clear(Range range) {
        rows.change("edit.clear", list -> {
            set(list, range, shown, (row, column) -> "");
            // Emptied rows at the end would look like the blank one.
            while (!list.isEmpty()
                    && list.size() > range.top()
                    && list.size() <= range.bottom() + 1
                    && list.get(list.size() - 1).node().attributes().isEmpty()
                    && !rows.list().isReferredTo(rows.editor().project(), list.size() - 1)) {
                list.remove(list.size() - 1);
            }
        });
    }

    @Override
    public void fillDown(Range range) {
        int source = range.height() == 1 ? range.top() - 1 : range.top();
        rows.change(
                "edit.fill",
                list -> set(
                        list,
                        new Range(source + 1, range.left(), range.bottom(), range.right()),
                        shown,
                        (row, column) -> stored(source, column)));
    }

    @Override
    public Optional<Range> paste(Range range, Optional<Range> cut) {
        if (cut.isPresent() && cut.get().width() == shown.size() && range.left() == 0) {
            return Optional.of(moveRows(cut.get(), range.top()));
        }
        return paster.paste(shown, range, list -> cut.ifPresent(from -> set(list, from, shown, (row, column) -> "")));
    }

    @Override
    public void insert(int row, int count) {
        Node blank = rows.blank(Optional.of(nodes.get(Math.max(0, row - 1))));
        rows.change("edit.add", list -> list.addAll(row, Collections.nCopies(count, RowList.Row.added(blank))));
    }

    @Override
    public void remove(int top, int bottom) {
        boolean referredTo = IntStream.rangeClosed(top, bottom)
                .anyMatch(row -> rows.list().isReferredTo(rows.editor().project(), row));
        rows.remove(top, bottom);
        if (referredTo) {
            paster.host().tell(ui.say("rows.removedWith"));
        }
    }

    @Override
    public void move(int top, int bottom, int by) {
        rows.move(top, bottom, by);
    }

    /** Whole rows move as themselves, so that what refers to them follows. */
    private Range moveRows(Range cut, int top) {
        rows.change("edit.move", list -> {
            List<RowList.Row> source = list.subList(cut.top(), cut.bottom() + 1);
            List<RowList.Row> moved = List.copyOf(source);
            source.replaceAll(row -> RowList.Row.added(Node.of(row.node().name())));
            list.subList(top, Math.min(list.size(), top + moved.size())).clear();
            list.addAll(top, moved);
        });
        return new Range(top, 0, top + cut.height() - 1, cut.right());
    }

    private String stored(int row, int column) {
        return row < nodes.size()
                ? nodes.get(row).attribute(field(column).name()).orElse("")
                : "";
    }

    /** The blank row is added only if something goes in it. */
    private void set(
            List<RowList.Row> list, Range range, List<RowColumn> columns, BiFunction<Integer, Integer, String> value) {
        for (int row = range.top(); row <= range.bottom(); row++) {
            for (int column = range.left(); column <= range.right(); column++) {
                String stored = value.apply(row, column);
                if (row == list.size() && !stored.isEmpty()) {
                    list.add(RowList.Row.added(rows.blank(
                            list.stream().skip(Math.max(0, row - 1)).findFirst().map(RowList.Row::node))));
                }
                if (row < list.size()) {
                    list.set(
                            row,
                            list.get(row)
                                    .with(columns.get(column).put(list.get(row).node(), stored)));
                }
            }
        }
    }

    /** Each key is applied to the project as it was when the visit began, so a half-typed entry leaves no trace. */
    private final class Visit implements Typing {
        private final Range range;
        private final List<RowColumn> columns;
        private final Project before = rows.editor().project();
        private final Project start = rows.editor().editable();
        private Project expected = before;

        Visit(Range range, List<RowColumn> columns) {
            this.range = range;
            this.columns = columns;
        }

        @Override
        public void set(String text) {
            Project next = rows.list()
                    .change(
                            start,
                            list -> RowCells.this.set(
                                    list,
                                    range,
                                    columns,
                                    (row, column) -> columns.get(column).encode(text)));
            store(next.equals(start) ? before : rows.editor().completed(next));
        }

        @Override
        public void cancel() {
            store(before);
        }

        @Override
        public boolean isCurrent() {
            return expected.equals(rows.editor().project());
        }

        private void store(Project next) {
            if (isCurrent()) {
                expected = next;
                rows.editor().replace(rows.what("edit.type"), this, next);
            }
        }
    }
}
