package org.cauce.internal.unsteady;

import static org.cauce.internal.unsteady.UnsteadyModule.TEXTS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;

/** What an operator has to do, in order of time: the moves of the gates that hold a depth, and the points of the schedules. */
record Moves(UnsteadyRun run, OperationInputs inputs) {
    /** A list this short is shown with the answer. */
    private static final int SHORT = 40;

    private static final int MOST_PLANNED = 12;

    private enum Action {
        START,
        SET,
        BEGIN,
        REACH
    }

    private record Row(
            double time,
            Datum site,
            Action action,
            OperationInputs.Order order,
            double value,
            OptionalDouble depth,
            OptionalDouble passing) {
        OptionalDouble of(OperationInputs.Order wanted) {
            return order == wanted ? OptionalDouble.of(value) : OptionalDouble.empty();
        }
    }

    void addTo(Report.Builder report) {
        List<Row> rows = Stream.of(
                        headworks(),
                        regulated(),
                        inputs.schedules().stream()
                                .flatMap(schedule -> scheduled(
                                        Structures.name(schedule.site().id()), schedule.of(), schedule.points())))
                .flatMap(some -> some)
                .sorted(Comparator.comparingDouble(Row::time))
                .toList();
        Table table = UnsteadyTables.listed(
                report,
                run.district(),
                Table.of(TEXTS, "moves", rows)
                        .number("time", Quantity.CLOCK, Row::time)
                        .word("site", Row::site)
                        .choice("action", Row::action)
                        .optional("opening", Quantity.LENGTH, row -> row.of(OperationInputs.Order.OPENING))
                        .optional(
                                "discharge",
                                Quantity.DISCHARGE,
                                row -> row.passing().isPresent()
                                        ? row.passing()
                                        : row.of(OperationInputs.Order.DISCHARGE))
                        .optional("targetDepth", Quantity.DEPTH, row -> row.of(OperationInputs.Order.TARGET_DEPTH))
                        .optional("depth", Quantity.DEPTH, Row::depth)
                        .build());
        if (rows.size() > SHORT) {
            report.detailTable(table);
        } else if (rows.stream().anyMatch(row -> row.time() > 0)) {
            report.keyTable(table);
        }
    }

    private Stream<Row> regulated() {
        return run.network().stream()
                .flatMap(network -> network.structures().stream())
                .flatMap(log -> log.regulator().stream()
                        .flatMap(regulator -> regulator.moves().stream())
                        .filter(move -> move.time() == 0 || move.time() < inputs.duration())
                        .map(move -> new Row(
                                move.time(),
                                Structures.name(log.id()),
                                move.time() == 0 ? Action.START : Action.SET,
                                OperationInputs.Order.OPENING,
                                move.opening(),
                                OptionalDouble.of(move.depth()),
                                // After an operator's large move, the gate passes that discharge for only a moment.
                                inputs.controlStep() == null || move.time() == 0
                                        ? OptionalDouble.of(move.discharge())
                                        : OptionalDouble.empty())));
    }

    /** A hydrograph of many points is a record of a flow, and not a plan that somebody carries out. */
    private Stream<Row> headworks() {
        List<Point> points = inputs.inflow().points().stream()
                .map(point -> new Point(point.time(), point.discharge()))
                .toList();
        return inputs.inflow().type() == UnsteadyInputs.Source.TABLE
                        && points.size() <= MOST_PLANNED
                        && points.stream().map(Point::y).distinct().count() > 1
                ? scheduled(new Datum.Word("inflow", TEXTS.get("inflow")), OperationInputs.Order.DISCHARGE, points)
                : Stream.empty();
    }

    /** A change that takes over a minute has a row where it begins, and one where it ends. */
    private Stream<Row> scheduled(Datum site, OperationInputs.Order order, List<Point> points) {
        BiFunction<Action, Point, Row> row = (action, point) ->
                new Row(point.x(), site, action, order, point.y(), OptionalDouble.empty(), OptionalDouble.empty());
        List<Row> rows = new ArrayList<>(
                List.of(row.apply(Action.START, new Point(0, points.get(0).y()))));
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            Point aim = new Point(from.x(), to.y());
            if (to.y() != from.y() && to.x() - from.x() <= 60) {
                rows.add(row.apply(Action.SET, aim));
            } else if (to.y() != from.y()) {
                rows.addAll(List.of(row.apply(Action.BEGIN, aim), row.apply(Action.REACH, to)));
            }
        }
        return rows.stream().filter(listed -> listed.time() >= 0 && listed.time() <= inputs.duration());
    }
}
