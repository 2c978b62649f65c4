package org.cauce.internal.tools;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.internal.engine.FieldPath;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Value;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** One result of a report: a value such as {@code depth}, or a cell such as {@code jumps[1].toe}. */
record Result(String address, Text label, Quantity quantity, Datum datum) {
    private static final int MOST_ROWS = 20;

    /** The headline first, then the other values, then the first rows of the short tables. */
    static List<Result> all(Report report) {
        Stream<String> values = Stream.concat(report.headline().stream(), report.values().stream())
                .map(Value::name)
                .filter(name -> !name.isEmpty());
        Stream<String> cells = report.keyTables().stream()
                .flatMap(table -> IntStream.rangeClosed(1, Math.min(MOST_ROWS, table.rowCount()))
                        .boxed()
                        .flatMap(row -> table.columns().stream()
                                .map(column -> table.name() + "[" + row + "]." + column.name())));
        return Stream.concat(values, cells)
                .distinct()
                .flatMap(address -> find(report, address).stream())
                .toList();
    }

    /** Absent if the report has no such value, table or column. A row that it lacks is a result of none. */
    static Optional<Result> find(Report report, String address) {
        List<FieldPath.Step> steps = FieldPath.of(address).steps();
        if (steps.size() == 1) {
            return report.values().stream()
                    .filter(value -> value.name().equals(address))
                    .findFirst()
                    .map(value -> new Result(
                            address,
                            value.label(),
                            value.datum() instanceof Datum.Amount amount
                                    ? amount.measure().quantity()
                                    : Quantity.NUMBER,
                            value.datum()));
        }
        int row = steps.size() == 2 ? steps.get(0).row() : 0;
        return row == 0
                ? Optional.empty()
                : report.table(steps.get(0).name())
                        .flatMap(table -> table.columns().stream()
                                .filter(column ->
                                        column.name().equals(steps.get(1).toString()))
                                .findFirst()
                                .map(column -> new Result(
                                        address,
                                        Text.join(
                                                " › ",
                                                List.of(
                                                        table.title(),
                                                        Text.literal(Integer.toString(row)),
                                                        column.label())),
                                        column.quantity(),
                                        row <= table.rowCount() ? column.cells().get(row - 1) : Datum.none())));
    }
}
