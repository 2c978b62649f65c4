package org.cauce.internal.app;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.engine.Problem;
import org.cauce.internal.exchange.Dossier;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Presentation;

/** The readable summary: each study's values, short tables and warnings. */
final class TextResult {
    private static final int LONGEST_TABLE = 60;

    private TextResult() {}

    static void write(Dossier dossier, PrintWriter out) {
        Presentation reader = dossier.reader();
        out.println(dossier.project().name());
        dossier.outcomes().forEach((id, outcome) -> {
            Node study = dossier.project().item(id).orElseThrow();
            String heading = study.title() + (study.title().equals(id) ? "" : " [" + id + "]") + " · "
                    + dossier.kindOf(study).in(reader);
            out.printf("%n%s%n%s%n", heading, "=".repeat(heading.length()));
            if (outcome instanceof Outcome.Computed computed) {
                report(computed.report(), reader, out);
            } else {
                ((Outcome.Failed) outcome)
                        .problems()
                        .forEach(problem -> out.println("  "
                                + Installation.TEXTS
                                        .get("text.failed", describe(problem, reader))
                                        .in(reader)));
            }
        });
    }

    /** The message, with the address by which a script or an editor finds the field. */
    static String describe(Problem problem, Presentation reader) {
        return problem.message().in(reader) + " [" + problem.address() + "]";
    }

    private static void report(Report report, Presentation reader, PrintWriter out) {
        int width = report.listedValues().stream()
                .mapToInt(value -> value.label().in(reader).length())
                .max()
                .orElse(0);
        report.listedValues()
                .forEach(value -> out.println("  " + pad(value.label().in(reader), width, false) + "  "
                        + value.datum().in(reader)));
        report.keyTables().stream().filter(table -> table.rowCount() > 0).forEach(table -> table(table, reader, out));
        if (!report.warnings().isEmpty()) {
            out.println();
        }
        report.distinctWarnings()
                .forEach(warning -> out.println("  "
                        + Installation.TEXTS
                                .get("text.warning", warning.message())
                                .in(reader)));
    }

    private static void table(Table table, Presentation reader, PrintWriter out) {
        int rows = Math.min(table.rowCount(), LONGEST_TABLE);
        List<StringBuilder> lines =
                Stream.generate(() -> new StringBuilder("  ")).limit(rows + 1).toList();
        for (Table.Column column : table.columns()) {
            int decimals = column.decimals(reader);
            List<String> cells = Stream.concat(
                            Stream.of(reader.heading(column.label(), column.quantity())),
                            IntStream.range(0, rows).mapToObj(row -> column.shown(row, reader, decimals)))
                    .toList();
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            for (int row = 0; row <= rows; row++) {
                lines.get(row).append("  ").append(pad(cells.get(row), width, !column.holdsOnlyWords()));
            }
        }
        out.printf("%n  %s%n", table.title().in(reader));
        lines.forEach(line -> out.println(line.toString().stripTrailing()));
        table.footnote().ifPresent(note -> out.println("    " + note.in(reader)));
        if (rows < table.rowCount()) {
            out.println("    "
                    + Installation.TEXTS
                            .get("text.moreRows", table.rowCount() - rows)
                            .in(reader));
        }
    }

    private static String pad(String text, int width, boolean right) {
        String gap = " ".repeat(width - text.length());
        return right ? gap + text : text + gap;
    }
}
