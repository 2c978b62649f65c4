package org.cauce.internal.unsteady;

import static org.cauce.internal.unsteady.UnsteadyModule.TEXTS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;

/** What an operator has to do, in order of time: the moves of the gates that hold a depth, and the points of the schedules. */
record Moves(UnsteadyRun run, OperationInputs inputs) {
    /** A list this short is shown with the answer. */
    private static final int SHORT = 40;

    private enum Action {
        START,
        SET,
        BEGIN,
        REACH
    }

    private record Row(
            double time,
            String site,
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
        List<Row> rows = Stream.concat(regulated(), inputs.schedules().stream().flatMap(this::scheduled))
                .sorted(Comparator.comparingDouble(Row::time))
                .toList();
        Table table = UnsteadyTables.listed(
                report,
                run.district(),
                Table.of(TEXTS, "moves", rows)
                        .number("time", Quantity.CLOCK, Row::time)
                        .word("site", row -> Structures.name(row.site()))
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
                        .map(move -> new Row(
                                move.time(),
                                log.id(),
                                move.time() == 0 ? Action.START : Action.SET,
                                OperationInputs.Order.OPENING,
                                move.opening(),
                                OptionalDouble.of(move.depth()),
                                OptionalDouble.of(move.discharge()))));
    }

    /** A change that takes over a minute has a row where it begins, and one where it ends. */
    private Stream<Row> scheduled(OperationInputs.Schedule schedule) {
        List<Point> points = schedule.points();
        List<Row> rows = new ArrayList<>(
                List.of(row(schedule, 0, Action.START, points.get(0).y())));
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            if (to.y() != from.y() && to.x() - from.x() <= 60) {
                rows.add(row(schedule, from.x(), Action.SET, to.y()));
            } else if (to.y() != from.y()) {
                rows.addAll(List.of(
                        row(schedule, from.x(), Action.BEGIN, to.y()), row(schedule, to.x(), Action.REACH, to.y())));
            }
        }
        return rows.stream().filter(row -> row.time() >= 0 && row.time() <= inputs.duration());
    }

    private static Row row(OperationInputs.Schedule schedule, double time, Action action, double value) {
        return new Row(
                time,
                schedule.site().id(),
                action,
                schedule.of(),
                value,
                OptionalDouble.empty(),
                OptionalDouble.empty());
    }
}
