package org.cauce.internal.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.internal.engine.InputListing;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.engine.Project;
import org.cauce.internal.exchange.Styles.Look;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Warning;
import org.cauce.platform.report.Worksheet;
import org.cauce.platform.text.Text;

/** One study's sheets: its inputs, results, warnings and charts on the first, then one for each long table. */
final class StudySheets {
    private static final int LONGEST_INLINE = 40;
    private static final int MOST_INLINE_SECTIONS = 4;

    /** A little under Excel's limits. */
    private static final int SHEET_ROWS = 1_000_000;

    private static final int SHEET_COLUMNS = 16_000;
    private static final int LABEL_WIDTH = 36;
    private static final int COLUMN_WIDTH = 14;
    private static final int CHARTS_PER_PAGE = 2;

    private final Book book;
    private final Dossier dossier;
    private final Node study;
    private final int number;
    private final List<InputListing.Listed> apart = new ArrayList<>();
    private int sheets;

    StudySheets(Book book, Dossier dossier, Node study, int number) {
        this.book = book;
        this.dossier = dossier;
        this.study = study;
        this.number = number;
    }

    /** Returns the first sheet. */
    SheetWriter write(Outcome outcome) {
        SheetWriter page = book.page(number + " " + study.title(), widths(outcome));
        page.title(
                study.title(),
                dossier.kindOf(study).in(book.reader()) + " · "
                        + dossier.project().name());
        page.freeze(0);
        notes(page, study);
        page.heading(dossier.say("inputs"));
        inputs(page, study, LONGEST_INLINE);
        List<Node> sections = dossier.partsOf(study.id());
        if (sections.size() > MOST_INLINE_SECTIONS) {
            page.heading(dossier.say(
                    sections.stream().allMatch(part -> dossier.project().holds(Project.Group.SECTIONS, part.id()))
                            ? "sections"
                            : "canals"));
            page.paragraph(dossier.say("onSheet", number + ".0"), Look.SUBTITLE);
            sections(
                    book.page(
                            number + ".0 "
                                    + dossier.say(
                                            sections.stream()
                                                            .allMatch(part -> dossier.project()
                                                                    .holds(Project.Group.SECTIONS, part.id()))
                                                    ? "sections"
                                                    : "canals"),
                            widths(outcome)),
                    sections,
                    Integer.MAX_VALUE);
        } else {
            sections(page, sections, LONGEST_INLINE);
        }
        page.heading(dossier.say("results"));
        if (outcome instanceof Outcome.Computed computed) {
            results(page, computed.report());
        } else {
            ((Outcome.Failed) outcome)
                    .problems()
                    .forEach(problem -> page.paragraph(problem.message().in(book.reader()), Look.ERROR));
            apart.forEach(listed -> sheet(
                    listed.title(), listed.table().columns(), listed.table().footnote()));
        }
        return page;
    }

    private int[] widths(Outcome outcome) {
        return IntStream.range(0, columns(outcome))
                .map(column -> column == 0 ? LABEL_WIDTH : COLUMN_WIDTH)
                .toArray();
    }

    private void sections(SheetWriter page, List<Node> sections, int longest) {
        for (Node section : sections) {
            page.heading(dossier.headingOf(section));
            notes(page, section);
            inputs(page, section, longest);
        }
    }

    private int columns(Outcome outcome) {
        Stream<Table> inputs = Stream.concat(Stream.of(study), dossier.partsOf(study.id()).stream())
                .flatMap(item -> dossier.inputsOf(item.id()).stream())
                .flatMap(listing -> listing.tables().stream())
                .map(InputListing.Listed::table);
        Stream<Table> results =
                outcome instanceof Outcome.Computed computed ? computed.report().keyTables().stream() : Stream.empty();
        return Stream.concat(inputs, results)
                .filter(table -> table.rowCount() <= LONGEST_INLINE)
                .mapToInt(table -> table.columns().size())
                .reduce(6, Math::max);
    }

    private static void notes(SheetWriter page, Node item) {
        if (!item.notes().isBlank()) {
            page.paragraph(item.notes(), Look.PARAGRAPH);
        }
    }

    private void inputs(SheetWriter page, Node item, int longest) {
        dossier.inputsOf(item.id()).ifPresent(listing -> {
            page.values(listing.values(), true);
            listing.tables().forEach(listed -> table(page, listed, longest));
        });
    }

    private void results(SheetWriter page, Report report) {
        page.values(report.listedValues(), false);
        report.keyTables().forEach(table -> table(page, new InputListing.Listed(table.title(), table), LONGEST_INLINE));
        page.heading(dossier.say("warnings"));
        report.distinctWarnings()
                .forEach(warning -> page.paragraph(
                        warning.message().in(book.reader()),
                        warning.severity() == Warning.Severity.GRAVE ? Look.ERROR : Look.WARNING));
        if (report.warnings().isEmpty()) {
            page.paragraph(dossier.say("none"), Look.SUBTITLE);
        }
        report.detailTables().forEach(table -> apart.add(new InputListing.Listed(table.title(), table)));
        apart.forEach(listed ->
                sheet(listed.title(), listed.table().columns(), listed.table().footnote()));
        for (Worksheet worksheet : report.worksheets()) {
            new LiveSheet(book, worksheet).write(number + "." + ++sheets, study.title());
        }
        List<Chart> charts = SheetCharts.of(report);
        List<Table.Column> unplaced = charts.stream()
                .flatMap(chart -> chart.series().stream())
                .flatMap(series -> Stream.of(series.x(), series.y()))
                .filter(column -> book.rangeOf(column).isEmpty())
                .distinct()
                .toList();
        if (!unplaced.isEmpty()) {
            sheet(Dossier.TEXTS.get("chartData"), unplaced, Optional.empty());
        }
        for (int i = 0; i < charts.size(); i++) {
            if (i % CHARTS_PER_PAGE == 0) {
                page.pageBreak();
            }
            page.skip(1);
            NativeChart.add(book, page, charts.get(i));
        }
    }

    private void table(SheetWriter page, InputListing.Listed listed, int longest) {
        Table table = listed.table();
        page.heading(listed.title().in(book.reader()));
        if (table.rowCount() > longest) {
            apart.add(listed);
            page.paragraph(dossier.say("onSheet", number + "." + apart.size()), Look.SUBTITLE);
        } else if (table.rowCount() == 0) {
            page.paragraph(dossier.say("none"), Look.SUBTITLE);
        } else {
            page.header(table.columns());
            page.body(table.columns(), 0, table.rowCount());
            table.footnote().ifPresent(note -> page.paragraph(note.in(book.reader()), Look.WARNING));
        }
    }

    /** What one sheet cannot hold goes on in others of the same number. */
    private void sheet(Text title, List<Table.Column> all, Optional<Text> footnote) {
        String name = title.in(book.reader());
        int rows = all.stream().mapToInt(column -> column.cells().size()).max().orElse(0);
        sheets++;
        for (int first = 0; first < all.size(); first += SHEET_COLUMNS) {
            List<Table.Column> columns = all.subList(first, Math.min(all.size(), first + SHEET_COLUMNS));
            for (int row = 0; row < Math.max(1, rows); row += SHEET_ROWS) {
                SheetWriter page = book.page(
                        number + "." + sheets + " " + name,
                        columns.stream().mapToInt(this::width).toArray());
                page.title(name, study.title());
                footnote.ifPresent(note -> page.paragraph(note.in(book.reader()), Look.WARNING));
                page.header(columns);
                page.freeze(1);
                page.body(columns, row, Math.min(rows, row + SHEET_ROWS));
            }
        }
    }

    /** Wide enough for the largest number, which Excel would otherwise show as ####. */
    private int width(Table.Column column) {
        double largest = column.cells().stream()
                .flatMapToDouble(cell -> cell.number().stream())
                .map(Math::abs)
                .max()
                .orElse(0);
        int digits = book.reader()
                .number(largest, column.quantity(), column.decimals(book.reader()))
                .length();
        int letters = column.cells().stream()
                .filter(Datum.Word.class::isInstance)
                .limit(2000)
                .mapToInt(word -> word.in(book.reader()).length())
                .max()
                .orElse(0);
        return Math.min(40, Math.max(COLUMN_WIDTH, Math.max(digits, letters) + 4));
    }
}
