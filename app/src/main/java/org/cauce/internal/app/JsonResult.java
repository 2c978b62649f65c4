package org.cauce.internal.app;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.engine.Problem;
import org.cauce.internal.exchange.Dossier;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Value;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Quantity;

/** The JSON result: SI at full precision, with keys and codes that are never translated. */
final class JsonResult {
    private final JsonWriter json;
    private final Presentation reader;

    private JsonResult(JsonWriter json, Presentation reader) {
        this.json = json;
        this.reader = reader;
    }

    static void write(Dossier dossier, PrintWriter out) {
        try {
            JsonResult result = new JsonResult(
                    new JsonWriter(out), Presentation.plain(dossier.reader().language()));
            result.json.beginObject().name("studies").beginObject();
            for (Map.Entry<String, Outcome> entry : dossier.outcomes().entrySet()) {
                result.study(dossier.project().item(entry.getKey()).orElseThrow(), entry.getValue());
            }
            result.json.endObject().endObject();
            out.println();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void study(Node study, Outcome outcome) throws IOException {
        json.name(study.id()).beginObject().name("type").value(study.name());
        if (outcome instanceof Outcome.Computed computed) {
            json.name("seconds").value(computed.seconds());
            if (computed.report().isPartial()) {
                json.name("partial").value(true);
            }
            report(computed.report());
        } else {
            List<Problem> problems = ((Outcome.Failed) outcome).problems();
            json.name("error")
                    .beginObject()
                    .name("code")
                    .value(problems.get(0).code())
                    .name("field")
                    .value(problems.get(0).address())
                    .name("message")
                    .value(problems.stream()
                            .map(problem -> TextResult.describe(problem, reader))
                            .collect(Collectors.joining("\n")))
                    .endObject();
        }
        json.endObject();
    }

    private void report(Report report) throws IOException {
        json.name("values").beginObject();
        for (Value value : report.values()) {
            datum(value.name(), value.datum());
        }
        json.endObject().name("tables").beginObject();
        for (Table table : report.tables()) {
            json.name(table.name()).beginArray();
            for (int row = 0; row < table.rowCount(); row++) {
                json.beginObject();
                for (Table.Column column : table.columns()) {
                    datum(column.name(), column.cells().get(row));
                }
                marks(table, row);
                json.endObject();
            }
            json.endArray();
        }
        json.endObject().name("warnings").beginArray();
        for (Warning warning : report.warnings()) {
            json.beginObject()
                    .name("code")
                    .value(warning.code())
                    .name("severity")
                    .value(Codes.of(warning.severity()))
                    .name("message")
                    .value(warning.message().in(reader))
                    .endObject();
        }
        json.endArray();
    }

    private void marks(Table table, int row) throws IOException {
        if (table.footnote().isPresent()) {
            json.name("marked").beginArray();
            for (Table.Column column : table.columns()) {
                if (column.isMarked(row)) {
                    json.value(column.name());
                }
            }
            json.endArray();
        }
    }

    private void datum(String name, Datum datum) throws IOException {
        json.name(name);
        if (datum instanceof Datum.Amount amount) {
            double value = amount.measure().value();
            boolean whole = amount.measure().quantity() == Quantity.COUNT && value == (long) value;
            json.jsonValue(whole ? Long.toString((long) value) : Double.toString(value));
        } else {
            json.value(datum instanceof Datum.Word word ? word.code() : null);
        }
    }
}
