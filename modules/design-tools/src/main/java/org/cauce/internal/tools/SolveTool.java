package org.cauce.internal.tools;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cauce.hydraulics.Point;
import org.cauce.internal.engine.DesignTool;
import org.cauce.internal.engine.ProjectContext;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.StudyRef;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Edit;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Measure;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.jspecify.annotations.Nullable;

/** The values of an input that give a wanted result. A scan finds each crossing, and bisection tells a root from a step. */
public final class SolveTool implements DesignTool<SolveTool.Inputs> {
    private static final int SCAN = 49;
    private static final int MOST_OFFERS = 3;

    @Element("solve")
    record Inputs(
            StudyRef study,
            String result,
            @Field(min = -1e12, max = 1e12) double target,
            String input,
            @Nullable Double from,
            @Nullable Double to) {}

    @Override
    public Class<Inputs> inputs() {
        return Inputs.class;
    }

    @Override
    public Report compute(Inputs inputs, StudyContext context) {
        Input input = Trials.input((ProjectContext) context, inputs.study(), inputs.input(), "input");
        Trials trials =
                new Trials((ProjectContext) context, inputs.study().id(), List.of(input), List.of(inputs.result()));
        List<Trial> scan = trials.runAll(
                input.values(inputs.from(), inputs.to(), SCAN, "").stream()
                        .map(List::of)
                        .toList(),
                0.6);
        Result result = trials.describe(scan, 0, "result");
        if (result.datum() instanceof Datum.Word) {
            throw StudyException.of(Tools.TEXTS, "notNumeric", "result");
        }
        Search search = new Search(trials, inputs.target(), scan);
        List<Trial> solutions = search.solutions();
        Report.Builder report = Report.of(Tools.TEXTS)
                .value(
                        "solution",
                        Datum.of(solutions.stream().mapToDouble(Search::x).findFirst(), input.quantity()))
                .value("solutionCount", Quantity.COUNT, solutions.size())
                .headline(
                        input.label(),
                        Datum.of(solutions.stream().mapToDouble(Search::x).findFirst(), input.quantity()))
                .headline(
                        result.label(),
                        solutions.isEmpty() ? Datum.none() : solutions.get(0).datum(0))
                .keyTable(table("solutions", input, result, solutions)
                        .word("note", Trial::note)
                        .build());
        warn(report, input, result, search);
        solutions.stream()
                .limit(MOST_OFFERS)
                .forEach(solution -> offer(report, trials, input, result, Search.x(solution)));
        Table curve = table("scan", input, result, search.curve())
                .word("note", Trial::note)
                .build();
        return report.detailTable(curve)
                .chart(() -> Chart.of(
                                result.label(),
                                Chart.Axis.of(input.label(), input.quantity()),
                                Chart.Axis.of(result.label(), result.quantity()))
                        .series(
                                result.label(),
                                Ink.WATER,
                                Chart.Style.LINE,
                                curve.column("input"),
                                curve.column("result"))
                        .guide(
                                Tools.TEXTS.get("target"),
                                Ink.ENERGY,
                                new Point(Search.x(scan.get(0)), inputs.target()),
                                new Point(Search.x(scan.get(scan.size() - 1)), inputs.target()))
                        .series(
                                Tools.TEXTS.get("solution"),
                                Ink.CRITICAL,
                                Chart.Style.POINTS,
                                solutions.stream()
                                        .map(solution -> new Point(Search.x(solution), inputs.target()))
                                        .toList())
                        .build())
                .build();
    }

    /** Each round value is run, so that its button can say what it gives. */
    private static void offer(Report.Builder report, Trials trials, Input input, Result result, double solution) {
        for (double value : BuilderSizes.around(input, solution)) {
            Trial rounded = trials.run(List.of(value));
            if (rounded.failure().isEmpty()) {
                Text size = reader -> reader.typed(input.quantity().of(value));
                report.offer(Edit.of(Tools.TEXTS.get("apply", size, result.label(), rounded.datum(0)))
                        .in(input.item())
                        .set(input.path().toString(), value));
            }
        }
    }

    private static void warn(Report.Builder report, Input input, Result result, Search search) {
        Function<Trial, Measure> at = trial -> input.quantity().of(Search.x(trial));
        List<Trial> curve = search.curve();
        for (Search.Step step :
                search.steps().subList(0, Math.min(MOST_OFFERS, search.steps().size()))) {
            report.warn(
                    "skipsTarget",
                    at.apply(step.after()),
                    step.before().datum(0),
                    step.after().datum(0));
        }
        if (search.solutions().size() > 1) {
            report.warn("severalSolutions", search.solutions().size());
        }
        Optional<Trial> nearest = search.nearest();
        if (search.solutions().isEmpty() && nearest.isEmpty()) {
            report.warn(List.of(new Warning(
                    "noSolution", Tools.TEXTS.get("resultAbsent", result.label()), Warning.Severity.GRAVE)));
        } else if (search.solutions().isEmpty()) {
            report.warn(
                    Warning.Severity.GRAVE,
                    "noSolution",
                    at.apply(curve.get(0)),
                    at.apply(curve.get(curve.size() - 1)),
                    nearest.orElseThrow().datum(0),
                    Datum.of(Search.x(nearest.orElseThrow()), input.quantity()));
        }
        search.solutions().stream()
                .limit(MOST_OFFERS)
                .forEach(solution -> solution.warnings()
                        .forEach(warning ->
                                report.warn(warning.severity(), "atSolution", at.apply(solution), warning.message())));
    }

    private static Table.Builder<Trial> table(String name, Input input, Result result, List<Trial> rows) {
        return Table.of(Tools.TEXTS, name, rows)
                .column("input", input.label(), input.quantity(), row -> Datum.of(Search.x(row), input.quantity()))
                .column("result", result.label(), result.quantity(), row -> row.datum(0));
    }
}
