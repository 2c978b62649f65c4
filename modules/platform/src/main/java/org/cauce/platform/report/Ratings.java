package org.cauce.platform.report;

import java.util.List;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Point;
import org.cauce.platform.StudyException;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Texts;

/**
 * How one study takes a rating from another: as its {@link Rating}, or failing that as its table {@code rating}, with the
 * columns {@code discharge} and {@code level}.
 */
public final class Ratings {
    private Ratings() {}

    /** As {@link #of(Report, String)}. The builder is not needed: a study inherits the warnings of any that it uses. */
    public static List<Point> of(Report source, String field, Report.Builder user) {
        return of(source, field);
    }

    /**
     * Another study's rating, as points (discharge, level) by rising discharge.
     *
     * @param field the input that names the study
     * @throws StudyException if it has no rating of at least two discharges
     */
    public static List<Point> of(Report source, String field) {
        List<Point> points = source.output(Rating.class)
                .map(Rating::points)
                .or(() -> source.table("rating")
                        .filter(table -> table.columns().stream()
                                .anyMatch(column -> column.name().equals("level")))
                        .map(table -> IntStream.range(0, table.rowCount())
                                .mapToObj(
                                        row -> new Point(number(table, "discharge", row), number(table, "level", row)))
                                .toList()))
                .orElse(List.of());
        if (points.size() < 2) {
            throw StudyException.of(Texts.COMMON, "noRating", field);
        }

        return points;
    }

    /** Refuses typed rows whose x does not rise, by the name of the first that is out of order. */
    public static List<Point> rising(List<Point> points, String rows, String column, Quantity quantity) {
        for (int i = 1; i < points.size(); i++) {
            if (points.get(i).x() <= points.get(i - 1).x()) {
                throw StudyException.of(
                        Texts.COMMON,
                        "outOfOrder",
                        rows + "[" + (i + 1) + "]." + column,
                        quantity.of(points.get(i).x()),
                        quantity.of(points.get(i - 1).x()));
            }
        }
        return points;
    }

    private static double number(Table table, String column, int row) {
        return table.column(column).cells().get(row).number().orElseThrow();
    }
}
