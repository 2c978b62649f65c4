package org.cauce.internal.exchange;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.cauce.internal.exchange.Styles.Look;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Value;
import org.cauce.platform.text.Measure;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.UnitSystem;

/** One sheet, written from the top down. Words always go into string cells, so a user's "=1+1" is never a formula. */
final class SheetWriter {
    private static final int LONGEST_TEXT = 32_767;
    private static final float LINE = 13.5f;
    private static final float TALLEST_ROW = 409;

    private final Book book;
    private final SXSSFSheet sheet;
    private final int[] widths;
    private int nextRow;

    SheetWriter(Book book, SXSSFSheet sheet, int[] widths) {
        this.book = book;
        this.sheet = sheet;
        this.widths = widths;
    }

    String name() {
        return sheet.getSheetName();
    }

    int nextRow() {
        return nextRow;
    }

    int columns() {
        return widths.length;
    }

    void skip(int rows) {
        for (int i = 0; i < rows; i++) {
            row();
        }
    }

    /** Keeps the rows written so far, and some columns, in view and on every printed page. */
    void freeze(int columns) {
        sheet.createFreezePane(columns, nextRow);
        sheet.setRepeatingRows(new CellRangeAddress(0, nextRow - 1, -1, -1));
    }

    void pageBreak() {
        sheet.setRowBreak(nextRow - 1);
    }

    void title(String title, String subtitle) {
        paragraph(title, Look.TITLE);
        paragraph(subtitle, Look.SUBTITLE);
    }

    void heading(String text) {
        skip(1);
        Row row = row();
        row.setHeightInPoints(20);
        text(row, 0, text, Look.HEADING);
    }

    /** Text across the sheet. Excel does not fit the height of merged cells, so it is estimated. */
    void paragraph(String text, Look look) {
        Row row = row();
        float scale = look == Look.TITLE ? 1.6f : 1;
        text(row, 0, text, look);
        row.setHeightInPoints(Math.min(
                TALLEST_ROW,
                4 + scale * LINE * lines(text, (int) (Arrays.stream(widths).sum() / scale))));
        if (widths.length > 1) {
            sheet.addMergedRegionUnsafe(new CellRangeAddress(row.getRowNum(), row.getRowNum(), 0, widths.length - 1));
        }
    }

    /** Label, value and unit. An input keeps all the digits that were typed. */
    void values(List<Value> values, boolean inputs) {
        for (Value value : values) {
            Row row = row();
            text(row, 0, value.label().in(book.reader()), Look.TEXT);
            if (value.datum() instanceof Datum.Word word) {
                text(row, 2, "", Look.TEXT);
                put(row, 1, word.label().in(book.reader()), Look.TEXT);
                fit(row, lines(word.label().in(book.reader()), widths[1] + widths[2]));
                sheet.addMergedRegionUnsafe(new CellRangeAddress(row.getRowNum(), row.getRowNum(), 1, 2));
            } else {
                valueAndUnit(row, 1, value.datum(), inputs);
            }
        }
    }

    void valueAndUnit(Row row, int column, Datum datum, boolean input) {
        if (datum instanceof Datum.Amount amount) {
            Measure measure = amount.measure();
            int decimals = book.reader().decimals(measure.value(), measure.quantity());
            String typed = book.reader().entry(measure.value(), measure.quantity());
            int point = typed.indexOf(book.reader().decimalSeparator());
            number(
                    row,
                    column,
                    measure,
                    input && point >= 0 && book.reader().units() == UnitSystem.SI
                            ? Math.max(decimals, typed.length() - point - 1)
                            : decimals,
                    Look.NUMBER);
            text(row, column + 1, book.reader().unit(measure.quantity()), Look.TEXT);
        } else {
            text(row, column, datum.in(book.reader()), Look.WORD_RIGHT);
            text(row, column + 1, "", Look.TEXT);
        }
    }

    void header(List<Table.Column> columns) {
        Row row = row();
        for (int i = 0; i < columns.size(); i++) {
            Table.Column column = columns.get(i);
            text(
                    row,
                    i,
                    book.reader().heading(column.label(), column.quantity()),
                    column.holdsOnlyWords() ? Look.HEADER : Look.HEADER_RIGHT);
        }
    }

    /** The columns' cells, under their header. A result that does not exist is an empty cell. */
    void body(List<Table.Column> columns, int from, int to) {
        int[] decimals = columns.stream()
                .mapToInt(column -> column.decimals(book.reader()))
                .toArray();
        int first = nextRow;
        for (int index = from; index < to; index++) {
            Row row = row();
            for (int i = 0; i < columns.size(); i++) {
                if (index < columns.get(i).cells().size()) {
                    cell(
                            row,
                            i,
                            columns.get(i).cells().get(index),
                            decimals[i],
                            columns.get(i).isMarked(index));
                }
            }
        }
        for (int i = 0; i < columns.size(); i++) {
            int count = Math.min(to, columns.get(i).cells().size()) - from;
            if (count > 0) {
                book.placed(
                        columns.get(i),
                        new CellRangeAddress(first, first + count - 1, i, i).formatAsString(name(), true));
            }
        }
    }

    /** Tinted cells to write in, merged into one. */
    void blank(Row row, int column, int count) {
        IntStream.range(column, column + count).forEach(each -> put(row, each, "", Look.LINE));
        sheet.addMergedRegionUnsafe(new CellRangeAddress(row.getRowNum(), row.getRowNum(), column, column + count - 1));
    }

    void link(Row row, int column, String text, SheetWriter target) {
        Hyperlink link = sheet.getWorkbook().getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
        link.setAddress("'" + target.name() + "'!A1");
        text(row, column, text, Look.LINK).setHyperlink(link);
    }

    Row row() {
        Row row = sheet.createRow(nextRow++);
        row.setHeightInPoints(4 + LINE);
        return row;
    }

    Cell text(Row row, int column, String text, Look look) {
        if (look != Look.HEADING && column < widths.length) {
            fit(row, lines(text, widths[column] - 1));
        }
        return put(row, column, text, look);
    }

    private void cell(Row row, int column, Datum datum, int decimals, boolean marked) {
        if (datum instanceof Datum.Amount amount) {
            number(row, column, amount.measure(), decimals, marked ? Look.MARKED : Look.NUMBER);
        } else {
            text(row, column, datum instanceof Datum.Word word ? word.label().in(book.reader()) : "", Look.TEXT);
        }
    }

    private Cell put(Row row, int column, String text, Look look) {
        Cell cell = row.createCell(column);
        if (!text.isEmpty()) {
            cell.setCellValue(Book.escaped(text, LONGEST_TEXT));
        }
        cell.setCellStyle(book.styles().of(look));
        return cell;
    }

    private void number(Row row, int column, Measure measure, int decimals, Look look) {
        Cell cell = row.createCell(column);
        cell.setCellValue(book.reader().shown(measure.value(), measure.quantity()));
        int shown = decimals < 0 ? book.reader().decimals(measure.value(), measure.quantity()) : decimals;
        // Hours need a decimal more than a clock does, to tell a minute or a second.
        shown += measure.quantity() == Quantity.CLOCK && measure.value() % 1800 != 0 ? 1 : 0;
        boolean chainage =
                measure.quantity() == Quantity.CHAINAGE && book.reader().units() == UnitSystem.SI;
        cell.setCellStyle(
                chainage ? book.styles().chainage(shown, look) : book.styles().number(shown, look));
    }

    private static void fit(Row row, int lines) {
        row.setHeightInPoints(Math.min(TALLEST_ROW, Math.max(row.getHeightInPoints(), 4 + LINE * lines)));
    }

    private static int lines(String text, int width) {
        int lines = 0;
        for (String paragraph : text.split("\n", -1)) {
            int used = 0;
            lines++;
            for (String word : paragraph.split(" ", -1)) {
                boolean wraps = used > 0 && used + word.length() > width;
                lines += (wraps ? 1 : 0) + word.length() / (width + 1);
                used = (wraps ? 0 : used) + word.length() % (width + 1) + 1;
            }
        }
        return lines;
    }
}
