package org.cauce.internal.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.Font;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Value;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Text;

/** Values and tables on paper. A long table is thinned, and a wide one is cut into parts that repeat its first columns. */
record PdfTables(PdfPageWriter paper) {
    private static final int MOST_ROWS = 60;
    private static final int MOST_INPUT_ROWS = 200;
    private static final int UNBROKEN_ROWS = 32;
    private static final int MOST_PARTS = 3;
    private static final float SIZE = 7.8f;
    private static final float PADDING = 10;
    private static final float WIDEST_WORDS = 210;

    /** In two columns. An input keeps the digits that were typed. */
    void values(List<Value> values, boolean inputs) {
        List<Value> shown = values.stream()
                .filter(value -> !value.datum().equals(Datum.none()))
                .toList();
        if (shown.isEmpty()) {
            return;
        }
        PdfPTable table = paper.table(31, 17, 4, 31, 17);
        int rows = (shown.size() + 1) / 2;
        for (int row = 0; row < rows; row++) {
            value(table, shown.get(row), inputs);
            table.addCell(blank());
            if (rows + row < shown.size()) {
                value(table, shown.get(rows + row), inputs);
            } else {
                IntStream.range(0, 2).forEach(i -> table.addCell(blank()));
            }
        }
        paper.add(table);
    }

    void table(Text title, Table table, boolean inputs) {
        if (table.rowCount() == 0) {
            return;
        }
        int stride =
                Math.max(1, (int) Math.ceil((table.rowCount() - 1.0) / ((inputs ? MOST_INPUT_ROWS : MOST_ROWS) - 1)));
        int[] rows = IntStream.range(0, table.rowCount())
                .filter(row -> row % stride == 0 || row == table.rowCount() - 1)
                .toArray();
        int count = rows.length;
        List<Table.Column> columns = table.columns().stream()
                .filter(column -> column.cells().stream().anyMatch(cell -> !cell.equals(Datum.none())))
                .toList();
        Map<Table.Column, List<String>> cells = new HashMap<>();
        columns.forEach(column -> cells.put(column, cells(column, rows, inputs)));
        paper.subheading(title.in(paper.reader()));
        paper.need(count <= UNBROKEN_ROWS ? 30 + 14 * count : 120);
        if (count < table.rowCount()) {
            paper.remark(paper.say("thinned", count, table.rowCount()));
        }
        List<List<Table.Column>> parts = parts(columns, cells);
        for (List<Table.Column> part : parts.subList(0, Math.min(MOST_PARTS, parts.size()))) {
            write(part, cells, count);
        }
        table.footnote().ifPresent(note -> paper.remark(note.in(paper.reader())));
        if (parts.size() > MOST_PARTS) {
            paper.remark(paper.say("narrowed"));
        }
    }

    private List<String> cells(Table.Column column, int[] rows, boolean inputs) {
        int decimals = inputs ? column.typedDecimals(paper.reader()) : column.decimals(paper.reader());
        return Arrays.stream(rows)
                .mapToObj(row -> column.shown(row, paper.reader(), decimals))
                .toList();
    }

    private List<List<Table.Column>> parts(List<Table.Column> columns, Map<Table.Column, List<String>> cells) {
        // Where the first column repeats itself, as a discharge does, the second tells the rows apart.
        int keys = columns.size() > 2
                        && columns.get(0).cells().size() > 1
                        && columns.get(0)
                                .cells()
                                .get(0)
                                .equals(columns.get(0).cells().get(1))
                ? 2
                : 1;
        List<List<Table.Column>> parts = new ArrayList<>();
        List<Table.Column> part = new ArrayList<>();
        for (Table.Column column : columns) {
            if (part.size() > keys && !fits(part, column, cells)) {
                parts.add(part);
                part = new ArrayList<>(columns.subList(0, keys));
            }
            part.add(column);
        }
        if (!part.isEmpty()) {
            parts.add(part);
        }
        if (parts.size() == 2) {
            // A lone column would otherwise take pages of its own.
            List<Table.Column> first = parts.get(0);
            while (part.size() + 1 < first.size() && fits(part, first.get(first.size() - 1), cells)) {
                part.add(keys, first.remove(first.size() - 1));
            }
        }
        return parts;
    }

    private boolean fits(List<Table.Column> part, Table.Column added, Map<Table.Column, List<String>> cells) {
        return Stream.concat(part.stream(), Stream.of(added))
                        .mapToDouble(one -> width(one, cells, false))
                        .sum()
                <= paper.width();
    }

    private void write(List<Table.Column> columns, Map<Table.Column, List<String>> cells, int rows) {
        double roomy = columns.stream()
                .mapToDouble(column -> width(column, cells, true))
                .sum();
        double tight = columns.stream()
                .mapToDouble(column -> width(column, cells, false))
                .sum();
        double share = roomy <= paper.width() ? 1 : Math.max(0, (paper.width() - tight) / (roomy - tight));
        float[] widths = new float[columns.size()];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = (float)
                    ((1 - share) * width(columns.get(i), cells, false) + share * width(columns.get(i), cells, true));
        }
        PdfPTable table = paper.table(widths);
        table.setWidthPercentage((float) Math.min(100, 115 * roomy / paper.width()));
        table.setHeaderRows(1);
        table.setSpacingAfter(6);
        for (Table.Column column : columns) {
            PdfPCell head = paper.cell(
                    paper.reader().heading(column.label(), column.quantity()), strong(), !column.holdsOnlyWords());
            head.setBackgroundColor(PdfFonts.SHADE);
            head.setVerticalAlignment(com.lowagie.text.Element.ALIGN_BOTTOM);
            table.addCell(spaced(head, columns.indexOf(column) > 0 && column.holdsOnlyWords()));
        }
        for (int row = 0; row < rows; row++) {
            for (Table.Column column : columns) {
                table.addCell(spaced(
                        paper.cell(
                                requireNonNull(cells.get(column)).get(row),
                                paper.type().regular(SIZE, PdfFonts.INK),
                                !column.holdsOnlyWords()),
                        columns.indexOf(column) > 0 && column.holdsOnlyWords()));
            }
        }
        paper.add(table);
    }

    /** With room, the heading is on one line; without, it wraps at its spaces, and so do long words. */
    private double width(Table.Column column, Map<Table.Column, List<String>> cells, boolean roomy) {
        String heading = paper.reader().heading(column.label(), column.quantity());
        double head = Arrays.stream(roomy ? new String[] {heading} : heading.split(" "))
                .mapToDouble(this::measure)
                .max()
                .orElse(0);
        double body = requireNonNull(cells.get(column)).stream()
                .mapToDouble(this::measure)
                .max()
                .orElse(0);
        return PADDING
                + Math.max(Math.min(head, WIDEST_WORDS), Math.min(body, roomy ? 2 * WIDEST_WORDS : WIDEST_WORDS / 2));
    }

    private double measure(String text) {
        return strong().getBaseFont().getWidthPoint(text, SIZE);
    }

    private Font strong() {
        return paper.type().strong(SIZE, PdfFonts.ACCENT);
    }

    private void value(PdfPTable table, Value value, boolean input) {
        Presentation reader = paper.reader();
        String text = input && value.datum() instanceof Datum.Amount amount
                ? reader.typed(amount.measure())
                : value.datum().in(reader);
        table.addCell(paper.cell(value.label().in(reader), paper.type().regular(SIZE + 0.4f, PdfFonts.MUTED), false));
        table.addCell(paper.cell(text, paper.type().regular(SIZE + 0.4f, PdfFonts.INK), true));
    }

    /** Words must not run into the number on their left. */
    private static PdfPCell spaced(PdfPCell cell, boolean words) {
        if (words) {
            cell.setPaddingLeft(8);
            cell.setPaddingRight(0);
        }
        return cell;
    }

    private static PdfPCell blank() {
        PdfPCell cell = new PdfPCell();
        cell.setBorder(0);
        return cell;
    }
}
