package org.cauce.internal.exchange;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Row;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.engine.Project;
import org.cauce.internal.exchange.Styles.Look;
import org.cauce.platform.report.Value;

/** Writes the Excel workbook: a summary, then each study's sheets. */
public final class WorkbookExport {
    private static final List<String> COLUMNS = List.of("study", "kind", "result", "value", "unit", "status");

    private WorkbookExport() {}

    public static void write(Dossier dossier, OutputStream out) throws IOException {
        try (Book book = new Book(dossier)) {
            SheetWriter summary = book.page(dossier.say("summary"), 36, 18, 28, 14, 8, 18);
            summary.title(
                    dossier.project().name(),
                    dossier.say(
                            "madeWith",
                            dossier.version(),
                            LocalDate.now(ZoneId.systemDefault()).toString()));
            summary.freeze(0);
            String notes = dossier.project().root().notes();
            if (!notes.isBlank()) {
                summary.paragraph(notes, Look.PARAGRAPH);
            }
            summary.skip(1);
            dossier.inputsOf(Project.SETTINGS).ifPresent(settings -> summary.values(settings.values(), true));
            summary.heading(dossier.say("studies"));
            Row header = summary.row();
            for (String column : COLUMNS) {
                summary.text(
                        header,
                        COLUMNS.indexOf(column),
                        dossier.say("summary." + column),
                        column.equals("value") ? Look.HEADER_RIGHT : Look.HEADER);
            }
            int number = 0;
            for (Map.Entry<String, Outcome> entry : dossier.outcomes().entrySet()) {
                Node study = dossier.project().item(entry.getKey()).orElseThrow();
                SheetWriter page = new StudySheets(book, dossier, study, ++number).write(entry.getValue());
                summarise(summary, dossier, study, entry.getValue(), number + ". " + study.title(), page);
            }
            book.write(out);
        }
    }

    private static void summarise(
            SheetWriter summary, Dossier dossier, Node study, Outcome outcome, String title, SheetWriter page) {
        Row row = summary.row();
        summary.link(row, 0, title, page);
        summary.text(row, 1, dossier.kindOf(study).in(dossier.reader()), Look.TEXT);
        if (!(outcome instanceof Outcome.Computed computed)) {
            summary.text(row, 5, dossier.status(study.id()), Look.ERROR);
            summary.paragraph(
                    ((Outcome.Failed) outcome).problems().get(0).message().in(dossier.reader()), Look.ERROR);
            return;
        }
        summary.text(
                row,
                5,
                dossier.status(study.id()),
                computed.report().isPartial()
                        ? Look.ERROR
                        : computed.report().warnings().isEmpty() ? Look.TEXT : Look.WARNING);
        List<Value> headline = computed.report().headline();
        for (int i = 0; i < headline.size(); i++) {
            Row line = i == 0 ? row : summary.row();
            summary.text(line, 2, headline.get(i).label().in(dossier.reader()), Look.TEXT);
            summary.valueAndUnit(line, 3, headline.get(i).datum(), false);
        }
    }
}
