package org.cauce.internal.exchange;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Row;
import org.cauce.platform.report.Worksheet;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.UnitSystem;

/** Writes a worksheet, turning the names in its formulas into cell addresses. */
final class LiveSheet {
    private static final Pattern NAME = Pattern.compile("\\{(\\w+)}");

    private final Book book;
    private final Worksheet source;
    private final Presentation reader;
    private final Map<String, String> addresses = new HashMap<>();

    LiveSheet(Book book, Worksheet source) {
        this.book = book;
        this.source = source;
        this.reader = source.alwaysSi()
                ? new Presentation(
                        book.reader().language(), UnitSystem.SI, book.reader().decimalSeparator())
                : book.reader();
    }

    void write(String number, String subtitle) {
        int columns = source.rows().stream().mapToInt(List::size).max().orElse(1);
        SheetWriter page = book.page(
                number + " " + source.title().in(reader),
                IntStream.range(0, columns).map(column -> column == 0 ? 30 : 16).toArray());
        page.title(source.title().in(reader), subtitle);
        page.paragraph(source.instructions().in(reader), Styles.Look.PARAGRAPH);
        for (List<Worksheet.Cell> cells : source.rows()) {
            Row row = page.row();
            for (int column = 0; column < cells.size(); column++) {
                write(page, row, column, cells.get(column), column > 0 || (source.alwaysSi() && cells.size() > 2));
            }
        }
    }

    private void write(SheetWriter page, Row row, int column, Worksheet.Cell cell, boolean right) {
        if (cell instanceof Worksheet.Heading heading) {
            page.text(
                    row,
                    column,
                    reader.heading(heading.label(), heading.quantity()),
                    right ? Styles.Look.HEADER_RIGHT : Styles.Look.HEADER);
        } else if (cell instanceof Worksheet.Words words) {
            page.text(row, column, words.text().in(reader), column == 0 ? Styles.Look.TEXT : Styles.Look.WORD_RIGHT);
        } else if (cell instanceof Worksheet.Blank blank) {
            page.blank(row, column, blank.columns());
        } else if (cell instanceof Worksheet.Amount amount) {
            number(
                    row.createCell(column),
                    amount.name(),
                    amount.quantity(),
                    amount.value(),
                    amount.editable() ? Styles.Look.ENTRY : Styles.Look.NUMBER);
        } else if (cell instanceof Worksheet.Formula formula) {
            org.apache.poi.ss.usermodel.Cell target = row.createCell(column);
            target.setCellFormula(NAME.matcher(formula.expression())
                    .replaceAll(name -> requireNonNull(addresses.get(name.group(1)), name.group())));
            if (formula.value().isEmpty()) {
                target.setCellValue("");
            }
            number(target, formula.name(), formula.quantity(), formula.value(), Styles.Look.NUMBER);
        }
    }

    private void number(
            org.apache.poi.ss.usermodel.Cell cell,
            String name,
            Quantity quantity,
            OptionalDouble value,
            Styles.Look look) {
        value.ifPresent(known -> cell.setCellValue(reader.shown(known, quantity)));
        cell.setCellStyle(book.styles()
                .number(reader.decimals(quantity == Quantity.CHAINAGE ? value.orElse(0) : 0, quantity), look));
        addresses.put(name, cell.getAddress().formatAsString());
    }
}
