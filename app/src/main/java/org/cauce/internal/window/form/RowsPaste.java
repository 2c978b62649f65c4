package org.cauce.internal.window.form;

import java.awt.Component;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cauce.internal.engine.FieldSpec;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.RowList;
import org.cauce.internal.file.FileException;
import org.cauce.internal.tables.CellGrid;
import org.cauce.internal.tables.ColumnSpec;
import org.cauce.internal.tables.SurveyImport;
import org.cauce.internal.tables.TableException;
import org.cauce.internal.tables.TableReader;
import org.cauce.internal.window.sheet.Range;
import org.cauce.internal.window.ui.Clipboard;
import org.cauce.internal.window.ui.Dialogs;
import org.cauce.internal.window.ui.Ui;
import org.cauce.platform.text.Text;

/** Fills a list of rows from the clipboard or from a file, through the one table reader. */
record RowsPaste(Ui ui, FormHost host, Component parent, Rows rows)
        implements TablePreview.Purpose<List<TableReader.Row>> {
    /**
     * Plain cells go straight in at the cursor, and one cell fills the selection. Over a whole table they replace it. With a
     * heading, or in any doubt, there is a preview.
     *
     * @param first what is done to the rows before plain cells go in
     */
    Optional<Range> paste(List<RowColumn> columns, Range at, Consumer<List<RowList.Row>> first) {
        String text = Clipboard.text();
        if (!text.isEmpty() && text.matches("[\\r\\n ]*")) {
            return put(
                    columns,
                    at,
                    List.of(new TableReader.Row(
                            1, Map.of(columns.get(at.left()).field().name(), ""))),
                    1,
                    1,
                    first);
        }
        return pasted(text).flatMap(grid -> {
            Optional<Range> filled = pastePlain(grid, text, columns, at, first);
            if (filled.isEmpty()) {
                preview(List.of(grid), true);
            }
            return filled;
        });
    }

    /** The clipboard as a whole table, through the preview. */
    void pasteTable() {
        pasted(Clipboard.text()).ifPresent(grid -> preview(List.of(grid), true));
    }

    void open() {
        Dialogs.open(parent, Optional.empty(), ui.say("filter.tables"), "csv", "txt", "tsv", "xlsx", "xls")
                .ifPresent(file -> {
                    try {
                        preview(CellGrid.read(file), false);
                    } catch (FileException e) {
                        Dialogs.fail(ui, parent, e.reason());
                    }
                });
    }

    @Override
    public List<ColumnSpec> wanted() {
        List<ColumnSpec> wanted = new ArrayList<>(wanted(RowColumn.all(ui, rows)));
        if (SurveyPaste.suits(rows)) {
            wanted.add(SurveyPaste.N);
        }
        return wanted;
    }

    @Override
    public List<String> columns(TableReader table) {
        return table.columns(0);
    }

    @Override
    public List<TableReader.Row> accept(TableReader.Read read) {
        return read.rows();
    }

    private static List<ColumnSpec> wanted(List<RowColumn> columns) {
        return columns.stream()
                .map(column -> {
                    FieldSpec field = column.field();
                    ColumnSpec wanted = ColumnSpec.number(
                            field.name(),
                            field.label(),
                            field.quantity(),
                            field.required() && !column.isChosen() && field.isNumeric());
                    Map<String, Text> options = new LinkedHashMap<>(column.options());
                    options.remove("");
                    return column.heading().words() ? wanted.ofWords(options) : wanted;
                })
                .toList();
    }

    /** Absent if it holds no cells, or was a survey of several sections and has been imported as one. */
    private Optional<CellGrid> pasted(String text) {
        try {
            CellGrid grid = CellGrid.pasted(text);
            boolean takesSurvey = SurveyPaste.suits(rows)
                    || rows.schema().fields().stream()
                            .anyMatch(field -> !field.declared().datumOf().isEmpty());
            if (grid.lines().isEmpty()) {
                Dialogs.tell(ui, parent, ui.say("paste.nothing"));
            } else if (takesSurvey && SurveyImport.holdsSeveral(grid, ui.reader())) {
                host.importSurvey(grid);
            } else {
                return Optional.of(grid);
            }
        } catch (TableException e) {
            Dialogs.tell(ui, parent, ui.sentence(e.reason()));
        }
        return Optional.empty();
    }

    private Optional<Range> pastePlain(
            CellGrid grid, String text, List<RowColumn> columns, Range at, Consumer<List<RowList.Row>> first) {
        List<ColumnSpec> wanted = wanted(columns);
        TableReader table = TableReader.ofCells(grid, wanted);
        // A spreadsheet copies its empty cells too, and they must keep their places.
        int width = Math.max(table.width(), text.lines().findFirst().orElse("").split("\t", -1).length);
        if (new TableReader(grid, wanted()).hasKnownHeading() || at.left() + width > columns.size()) {
            return Optional.empty();
        }
        try {
            TableReader.Read read = table.read(
                    table.columns(at.left()),
                    ui.reader(),
                    Optional.of(ui.reader().decimalSeparator()),
                    false);
            return read.notes().isEmpty()
                    ? put(
                            columns,
                            at,
                            read.rows(),
                            read.rows().get(read.rows().size() - 1).line(),
                            width,
                            first)
                    : Optional.empty();
        } catch (TableException forThePreviewToShow) {
            return Optional.empty();
        }
    }

    private Optional<Range> put(
            List<RowColumn> columns,
            Range at,
            List<TableReader.Row> read,
            int height,
            int width,
            Consumer<List<RowList.Row>> first) {
        Map<Integer, Map<String, String>> lines =
                read.stream().collect(Collectors.toMap(row -> row.line() - 1, TableReader.Row::values));
        boolean one = height == 1 && width == 1;
        Range filled = one ? at : new Range(at.top(), at.left(), at.top() + height - 1, at.left() + width - 1);
        boolean whole = !one
                && at.top() == 0
                && at.height() >= rows.nodes().size()
                && at.width() == columns.size()
                && width == at.width();
        if (whole && lines.size() == height) {
            replace(read);
            return Optional.of(filled);
        }
        rows.change("edit.paste", list -> {
            first.accept(list);
            for (int row = filled.top(); row <= filled.bottom(); row++) {
                if (row == list.size()) {
                    list.add(added(list, Map.of()));
                }
                List<RowColumn> covered = columns.subList(filled.left(), filled.right() + 1);
                Node node = list.get(row).node();
                list.set(
                        row,
                        list.get(row)
                                .with(
                                        one
                                                ? spread(node, covered, lines.getOrDefault(0, Map.of()))
                                                : over(node, covered, lines.getOrDefault(row - at.top(), Map.of()))));
            }
        });
        return Optional.of(filled);
    }

    private static Node over(Node row, List<RowColumn> columns, Map<String, String> values) {
        Node node = row;
        for (RowColumn column : columns) {
            node = column.put(node, values.getOrDefault(column.field().name(), ""));
        }
        return node;
    }

    /** One cell, which was read for the first column, goes to those that hold numbers of its unit too. */
    private static Node spread(Node row, List<RowColumn> columns, Map<String, String> value) {
        RowColumn first = columns.get(0);
        Node node = row;
        for (RowColumn column : columns) {
            boolean alike = !first.heading().words()
                    && !column.heading().words()
                    && column.heading().unit().equals(first.heading().unit());
            node = column.equals(first) || alike
                    ? column.put(node, value.getOrDefault(first.field().name(), ""))
                    : node;
        }
        return node;
    }

    private void preview(List<CellGrid> grids, boolean pasted) {
        new TablePreview<>(ui, grids, pasted, this)
                .ask(parent, ui.say(rows.field().label()), ui.say("preview.replace"), ui.say("preview.append"))
                .ifPresent(choice -> {
                    if (choice.button() == 0) {
                        replace(choice.accepted());
                    } else {
                        rows.change(
                                "edit.paste",
                                list -> choice.accepted().forEach(row -> list.add(added(list, row.values()))));
                    }
                });
    }

    private void replace(List<TableReader.Row> read) {
        rows.editor().editProject(rows.what("edit.paste"), new Object(), project -> {
            Project pasted = rows.list().change(project, list -> {
                Optional<Node> first = list.stream().findFirst().map(RowList.Row::node);
                list.clear();
                read.forEach(row -> list.add(RowList.Row.added(filled(rows.blank(first), row.values()))));
            });
            return SurveyPaste.suits(rows) ? SurveyPaste.withZones(pasted, rows, read) : pasted;
        });
    }

    private RowList.Row added(List<RowList.Row> list, Map<String, String> values) {
        Optional<Node> last = list.isEmpty()
                ? Optional.empty()
                : Optional.of(list.get(list.size() - 1).node());
        return RowList.Row.added(filled(rows.blank(last), values));
    }

    private Node filled(Node blank, Map<String, String> values) {
        Node node = blank;
        for (RowColumn column : RowColumn.all(ui, rows)) {
            node = values.containsKey(column.field().name())
                    ? column.put(node, values.getOrDefault(column.field().name(), ""))
                    : node;
        }
        return node;
    }
}
