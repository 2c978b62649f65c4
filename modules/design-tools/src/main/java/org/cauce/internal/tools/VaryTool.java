package org.cauce.internal.tools;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cauce.internal.engine.DesignTool;
import org.cauce.internal.engine.ProjectContext;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.StudyRef;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.jspecify.annotations.Nullable;

/** Any results of a study, against one or two of its inputs. */
public final class VaryTool implements DesignTool<VaryTool.Inputs> {
    private static final int MOST_POINTS = 10_000;
    private static final int MOST_LINES = 12;

    @Element("vary")
    record Inputs(
            StudyRef study,
            First first,
            @Nullable Second second,
            @Field(min = 1, max = 12) List<Wanted> results) {}

    /** A list of values, if there is one, is used in place of the range. */
    record Axis(
            String input,
            @Nullable Double from,
            @Nullable Double to,

            @Field(min = 2, max = MOST_POINTS, fallback = "11")
            int count,

            @Field(max = MOST_POINTS) List<At> values) {}

    @Element("first")
    record First(Axis axis) {}

    @Element("second")
    record Second(Axis axis) {}

    @Element("at")
    record At(@Field(initial = "1") double value) {}

    @Element("result")
    record Wanted(String name) {}

    @Override
    public Class<Inputs> inputs() {
        return Inputs.class;
    }

    @Override
    public Report compute(Inputs inputs, StudyContext context) {
        List<Axis> axes = inputs.second() == null
                ? List.of(inputs.first().axis())
                : List.of(inputs.first().axis(), inputs.second().axis());
        List<String> owners = List.of("first.", "second.");
        List<Input> varied = IntStream.range(0, axes.size())
                .mapToObj(i -> Trials.input(
                        (ProjectContext) context, inputs.study(), axes.get(i).input(), owners.get(i) + "input"))
                .toList();
        if (varied.size() > 1 && varied.get(0).address().equals(varied.get(1).address())) {
            throw StudyException.of(Tools.TEXTS, "sameInput", "second.input");
        }
        List<List<Double>> values = IntStream.range(0, axes.size())
                .mapToObj(i -> values(axes.get(i), varied.get(i), owners.get(i)))
                .toList();
        if (values.stream().mapToLong(List::size).reduce(1, (a, b) -> a * b) > MOST_POINTS) {
            throw StudyException.of(Tools.TEXTS, "tooManyPoints", "second.count", MOST_POINTS);
        }
        List<List<Double>> points = values.size() == 1
                ? values.get(0).stream().map(List::of).toList()
                : values.get(1).stream()
                        .flatMap(second -> values.get(0).stream().map(first -> List.of(first, second)))
                        .toList();
        Trials trials = new Trials(
                (ProjectContext) context,
                inputs.study().id(),
                varied,
                inputs.results().stream().map(Wanted::name).distinct().toList());
        List<Trial> rows = trials.runAll(points, 1);
        return report(
                varied,
                IntStream.range(0, trials.results().size())
                        .mapToObj(i -> trials.describe(rows, i, "result[" + (i + 1) + "].name"))
                        .toList(),
                rows,
                values.get(0).size());
    }

    private static List<Double> values(Axis axis, Input input, String owner) {
        return axis.values().isEmpty()
                ? input.values(axis.from(), axis.to(), axis.count(), owner)
                : axis.values().stream().map(At::value).toList();
    }

    private static Report report(List<Input> varied, List<Result> results, List<Trial> rows, int perLine) {
        List<Trial> gaps = rows.stream()
                .filter(row -> IntStream.range(0, results.size())
                        .anyMatch(i -> row.datum(i).equals(Datum.none())))
                .toList();
        List<Trial> warned = rows.stream()
                .filter(row -> row.failure().isEmpty() && !row.warnings().isEmpty())
                .sorted(Comparator.comparing(row -> row.warnings().get(0).severity()))
                .toList();
        Report.Builder report = Report.of(Tools.TEXTS)
                .value("points", Quantity.COUNT, rows.size())
                .value("gaps", Quantity.COUNT, gaps.size())
                .headline("points", "gaps");
        if (!gaps.isEmpty()) {
            report.warn(
                    "gaps", gaps.size(), where(varied, gaps.get(0)), gaps.get(0).note());
        }
        if (!warned.isEmpty()) {
            report.warn(
                    warned.get(0).warnings().get(0).severity(),
                    "pointsWarn",
                    warned.size(),
                    where(varied, warned.get(0)),
                    warned.get(0).warnings().get(0).message());
        }
        Table table = table(varied, results, rows);
        for (Result result :
                results.stream().filter(one -> one.datum().number().isPresent()).toList()) {
            report.chart(() -> chart(
                    varied,
                    results,
                    result,
                    rows,
                    varied.size() == 1 ? Optional.of(table) : Optional.empty(),
                    perLine));
        }
        return report.keyTable(table).build();
    }

    private static Table table(List<Input> varied, List<Result> results, List<Trial> rows) {
        Table.Builder<Trial> table = Table.of(Tools.TEXTS, "points", rows);
        IntStream.range(0, varied.size())
                .forEach(i -> table.column(
                        i == 0 ? "first" : "second",
                        varied.get(i).label(),
                        varied.get(i).quantity(),
                        row -> Datum.of(row.inputs().get(i), varied.get(i).quantity())));
        IntStream.range(0, results.size())
                .forEach(i -> table.column(
                        "result" + (i + 1),
                        results.get(i).label(),
                        results.get(i).quantity(),
                        row -> row.datum(i)));
        return table.word("note", Trial::note).build();
    }

    private static Chart chart(
            List<Input> varied,
            List<Result> results,
            Result result,
            List<Trial> rows,
            Optional<Table> whole,
            int perLine) {
        Chart.Builder chart = Chart.of(
                result.label(),
                Chart.Axis.of(varied.get(0).label(), varied.get(0).quantity()),
                Chart.Axis.of(result.label(), result.quantity()));
        String column = "result" + (results.indexOf(result) + 1);
        int all = rows.size() / perLine;
        int lines = Math.min(MOST_LINES, all);
        for (int line = 0; line < lines; line++) {
            int start = perLine * (lines == 1 ? 0 : line * (all - 1) / (lines - 1));
            Table part = whole.orElseGet(() -> table(varied, results, rows.subList(start, start + perLine)));
            Text label = whole.isPresent()
                    ? result.label()
                    : Tools.TEXTS.get(
                            "labelled",
                            varied.get(1).label(),
                            varied.get(1).quantity().of(rows.get(start).inputs().get(1)));
            chart.series(label, Ink.NEXT.at(line), Chart.Style.LINE, part.column("first"), part.column(column));
            // A point between two gaps has no line to show it.
            if (lines == 1 && perLine <= 60) {
                chart.series(label, Ink.NEXT.at(line), Chart.Style.POINTS, part.column("first"), part.column(column));
            }
        }
        return chart.build();
    }

    private static Text where(List<Input> varied, Trial row) {
        return Text.join(
                "; ",
                IntStream.range(0, varied.size())
                        .<Text>mapToObj(i -> reader -> reader.brief(
                                varied.get(i).quantity().of(row.inputs().get(i))))
                        .toList());
    }
}
