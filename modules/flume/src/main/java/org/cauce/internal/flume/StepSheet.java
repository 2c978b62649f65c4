package org.cauce.internal.flume;

import static org.cauce.internal.flume.FlumeModule.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.SectionState;
import org.cauce.platform.report.Worksheet;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** A step table as live formulas. A column has plain numbers instead where the section has no formula for it, as a surveyed one has none for its area. */
final class StepSheet {
    /** How a column follows from those before it: in the sheet, and here, to see whether it holds. */
    private record Rule(String formula, ToDoubleFunction<StepTable.Step> value) {}

    private record Column(String name, Quantity quantity, ToDoubleFunction<StepTable.Step> value, List<Rule> rules) {}

    private final SolvedFlume solved;
    private final StepTable table;
    private final List<StepTable.Step> steps;
    private final double n;
    private final double alpha;
    private final double side;
    private final double width;

    StepSheet(SolvedFlume solved, StepTable table) {
        this.solved = solved;
        this.table = table;
        steps = table.steps();
        SectionState first = steps.get(0).state();
        n = first.area() * Math.pow(first.hydraulicRadius(), 2.0 / 3) / first.conveyance();
        alpha = first.alpha();
        side = Math.rint(1e9 * (first.topWidth() - first.area() / first.depth()) / first.depth()) / 1e9;
        width = first.topWidth() - 2 * side * first.depth();
    }

    Worksheet worksheet() {
        List<Column> columns = columns();
        List<List<Worksheet.Cell>> rows = new ArrayList<>(List.of(
                given("Q", Quantity.DISCHARGE, solved.inputs().discharge()),
                given("S0", Quantity.SLOPE, table.slope()),
                given("n", Quantity.MANNING, n),
                given("alpha", Quantity.NUMBER, alpha),
                given("g", Quantity.ACCELERATION, table.gravity())));
        List<Optional<Rule>> rules = columns.stream().map(this::rule).toList();
        String area = rules.get(0).map(Rule::formula).orElse("");
        if (area.contains("{b}")) {
            rows.addAll(List.of(given("b", Quantity.LENGTH, width), given("z", Quantity.NUMBER, side)));
        } else if (area.contains("{D}")) {
            rows.add(given("D", Quantity.LENGTH, solved.section().height()));
        }
        // Where a column is plain numbers, other depths would not move it.
        boolean live = rules.stream().allMatch(Optional::isPresent);
        rows.add(List.of(
                heading("sheet.first", Quantity.DEPTH),
                new Worksheet.Amount("y0", Quantity.DEPTH, OptionalDouble.of(depth(0)), live)));
        rows.add(List.of(
                heading("sheet.rise", Quantity.DEPTH),
                new Worksheet.Amount("dy", Quantity.DEPTH, OptionalDouble.of(depth(1) - depth(0)), live)));
        rows.add(List.of());
        rows.add(Stream.of(
                        Stream.of(heading("steps.depth", Quantity.DEPTH)),
                        columns.stream().map(column -> heading("steps." + column.name(), column.quantity())),
                        Stream.of(heading("steps.length", Quantity.LENGTH), heading("steps.sum", Quantity.LENGTH)))
                .flatMap(some -> some)
                .toList());
        IntStream.range(0, steps.size()).forEach(i -> rows.add(row(columns, rules, i)));
        return new Worksheet(
                TEXTS.get("steps"),
                Text.join(". ", List.of(table.title(), TEXTS.get(live ? "sheet.live" : "sheet.partly"))),
                true,
                rows);
    }

    private List<Worksheet.Cell> row(List<Column> columns, List<Optional<Rule>> rules, int index) {
        StepTable.Step step = steps.get(index);
        List<Worksheet.Cell> cells = new ArrayList<>(List.of(new Worksheet.Formula(
                "y", Quantity.DEPTH, index == 0 ? "{y0}" : "{y}+{dy}", OptionalDouble.of(depth(index)))));
        for (Column column : columns) {
            String name = column.name().equals("f") ? "f" + index : column.name();
            OptionalDouble value = OptionalDouble.of(column.value().applyAsDouble(step));
            cells.add(rules.get(columns.indexOf(column))
                    .<Worksheet.Cell>map(rule -> new Worksheet.Formula(name, column.quantity(), rule.formula(), value))
                    .orElse(new Worksheet.Amount(name, column.quantity(), value, false)));
        }
        cells.add(new Worksheet.Formula(
                "dx",
                Quantity.LENGTH,
                index == 0 ? "0" : "({f" + (index - 1) + "}+{f" + index + "})/2*{dy}",
                OptionalDouble.of(step.length())));
        cells.add(new Worksheet.Formula(
                "sum", Quantity.LENGTH, index == 0 ? "{dx}" : "{sum}+{dx}", OptionalDouble.of(step.sum())));
        return cells;
    }

    private List<Column> columns() {
        return Stream.concat(shape().stream(), flow().stream()).toList();
    }

    private List<Column> shape() {
        double d = solved.section().height();
        ToDoubleFunction<StepTable.Step> y = step -> step.state().depth();
        ToDoubleFunction<StepTable.Step> angle =
                step -> Math.acos(1 - 2 * step.state().depth() / d);
        return List.of(
                column(
                        "area",
                        Quantity.AREA,
                        step -> step.state().area(),
                        new Rule(
                                "({b}+{z}*{y})*{y}",
                                step -> (width + side * y.applyAsDouble(step)) * y.applyAsDouble(step)),
                        new Rule(
                                "{D}^2/4*(ACOS(1-2*{y}/{D})-SIN(2*ACOS(1-2*{y}/{D}))/2)",
                                step -> d
                                        * d
                                        / 4
                                        * (angle.applyAsDouble(step) - Math.sin(2 * angle.applyAsDouble(step)) / 2))),
                column(
                        "perimeter",
                        Quantity.LENGTH,
                        step -> step.state().wettedPerimeter(),
                        new Rule(
                                "{b}+2*{y}*SQRT(1+{z}^2)",
                                step -> width + 2 * y.applyAsDouble(step) * Math.hypot(1, side)),
                        new Rule("{D}*ACOS(1-2*{y}/{D})", step -> d * angle.applyAsDouble(step))),
                column(
                        "topWidth",
                        Quantity.LENGTH,
                        step -> step.state().topWidth(),
                        new Rule("{b}+2*{z}*{y}", step -> width + 2 * side * y.applyAsDouble(step)),
                        new Rule(
                                "2*SQRT({y}*({D}-{y}))",
                                step -> 2 * Math.sqrt(y.applyAsDouble(step) * (d - y.applyAsDouble(step))))),
                column(
                        "hydraulicRadius",
                        Quantity.LENGTH,
                        step -> step.state().hydraulicRadius(),
                        new Rule("{area}/{perimeter}", step -> step.state().hydraulicRadius())));
    }

    private List<Column> flow() {
        double g = table.gravity();
        ToDoubleFunction<StepTable.Step> y = step -> step.state().depth();
        return List.of(
                column(
                        "velocity",
                        Quantity.VELOCITY,
                        StepTable.Step::velocity,
                        new Rule("{Q}/{area}", StepTable.Step::velocity)),
                column(
                        "energy",
                        Quantity.DEPTH,
                        StepTable.Step::energy,
                        new Rule(
                                "{y}+{alpha}*{velocity}^2/(2*{g})",
                                step -> y.applyAsDouble(step) + alpha * step.velocity() * step.velocity() / (2 * g))),
                column(
                        "froude",
                        Quantity.NUMBER,
                        StepTable.Step::froude,
                        new Rule(
                                "{velocity}*SQRT({alpha}*{topWidth}/({g}*{area}))",
                                step -> step.velocity()
                                        * Math.sqrt(alpha
                                                * step.state().topWidth()
                                                / (g * step.state().area())))),
                column(
                        "frictionSlope",
                        Quantity.SLOPE,
                        StepTable.Step::friction,
                        new Rule(
                                "({n}*{velocity})^2/{hydraulicRadius}^(4/3)",
                                step -> Math.pow(n * step.velocity(), 2)
                                        / Math.pow(step.state().hydraulicRadius(), 4.0 / 3))),
                column(
                        "f",
                        Quantity.NUMBER,
                        StepTable.Step::f,
                        new Rule(
                                "(1-{froude}^2)/({S0}-{frictionSlope})",
                                step -> (1 - step.froude() * step.froude()) / (table.slope() - step.friction()))));
    }

    /** The first that gives the column in every row. A width's rule counts only if the area has its shape too. */
    private Optional<Rule> rule(Column column) {
        Predicate<Rule> holds = rule -> steps.stream()
                .allMatch(step -> Math.abs(rule.value().applyAsDouble(step)
                                - column.value().applyAsDouble(step))
                        <= 1e-7 * Math.abs(column.value().applyAsDouble(step)) + 1e-12);
        String shape = column.name().equals("area")
                ? "{b}{D}"
                : rule(columns().get(0)).map(Rule::formula).orElse("");
        return column.rules().stream()
                .filter(holds)
                .filter(rule -> Stream.of("{b}", "{D}")
                        .allMatch(size -> !rule.formula().contains(size) || shape.contains(size)))
                .findFirst();
    }

    private double depth(int index) {
        return steps.get(index).state().depth();
    }

    private static Column column(
            String name, Quantity quantity, ToDoubleFunction<StepTable.Step> value, Rule... rules) {
        return new Column(name, quantity, value, List.of(rules));
    }

    private static List<Worksheet.Cell> given(String name, Quantity quantity, double value) {
        return List.of(
                new Worksheet.Heading(Text.literal(name.equals("alpha") ? "α" : name), quantity),
                new Worksheet.Amount(name, quantity, OptionalDouble.of(value), true));
    }

    private static Worksheet.Cell heading(String key, Quantity quantity) {
        return new Worksheet.Heading(TEXTS.get(key), quantity);
    }
}
