package org.cauce.internal.backwater;

import static org.cauce.internal.backwater.BackwaterModule.TEXTS;

import java.util.List;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.Polynomial;
import org.cauce.platform.internal.canal.District;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Rating;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** The rating at one place, as a table and as a polynomial. */
final class RatingFit {
    private static final List<String> COEFFICIENTS = List.of("c0", "c1", "c2", "c3", "c4", "c5");

    private RatingFit() {}

    static void addTo(Report.Builder report, SolvedFlows solved) {
        double x = solved.ratingAt();
        District.requireInside(solved.canal().canal(), x, "ratingAt");
        List<Point> points = solved.rated().stream()
                .map(solved.flows()::get)
                .map(solved::rated)
                .toList();
        if (solved.district().isOwn()
                && points.size() > 1
                && points.size() < solved.flows().size()) {
            report.warn(Warning.Severity.NOTE, "repeatedDischarge");
        }
        Table.Builder<Point> table = Table.of(TEXTS, "rating", points)
                .number("discharge", Quantity.DISCHARGE, Point::x)
                .number("level", Quantity.DEPTH, Point::y);
        report.value("ratingAt", Quantity.CHAINAGE, x).output(Rating.class, new Rating(points));
        if (points.size() < 2) {
            report.unlisted(table.build()).unlisted("ratingAt");
            return;
        }
        Polynomial fit = Polynomial.fit(points, Math.min(solved.options().degree(), points.size() - 1));
        for (int power = 0; power < fit.coefficients().size(); power++) {
            report.value(
                    COEFFICIENTS.get(power),
                    Quantity.COEFFICIENT,
                    fit.coefficients().get(power));
        }
        // A polynomial through every point says nothing of its error between them.
        boolean checked = points.size() > fit.coefficients().size();
        Table rating = table.number("fitted", Quantity.DEPTH, point -> fit.at(point.x()))
                .number("fitError", Quantity.DEPTH, point -> checked ? fit.at(point.x()) - point.y() : 0)
                .build();
        report.value(
                        "greatestFitError",
                        Quantity.DEPTH,
                        points.stream()
                                .filter(point -> checked)
                                .mapToDouble(point -> Math.abs(fit.at(point.x()) - point.y()))
                                .max())
                .detailTable(rating)
                .chart(() -> chart(solved, rating, fit, points));
    }

    static Chart.Builder axes(Text title) {
        return Chart.of(
                title,
                Chart.Axis.of(TEXTS.get("discharge"), Quantity.DISCHARGE),
                Chart.Axis.of(TEXTS.get("level"), Quantity.DEPTH));
    }

    private static Chart chart(SolvedFlows solved, Table rating, Polynomial fit, List<Point> points) {
        double from = points.get(0).x();
        double span = points.get(points.size() - 1).x() - from;
        return axes(TEXTS.get("chart.rating", Quantity.CHAINAGE.of(solved.ratingAt())))
                .series(
                        TEXTS.get("fitted"),
                        Ink.WATER,
                        Chart.Style.LINE,
                        IntStream.rangeClosed(0, 40)
                                .mapToDouble(i -> from + span * i / 40)
                                .mapToObj(discharge -> new Point(discharge, fit.at(discharge)))
                                .toList())
                .series(
                        TEXTS.get("computed"),
                        Ink.WATER,
                        Chart.Style.POINTS,
                        rating.column("discharge"),
                        rating.column("level"))
                .series(TEXTS.get("measured"), Ink.MOMENTUM, Chart.Style.POINTS, solved.measuredRating())
                .build();
    }
}
