package org.cauce.internal.exchange;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Mark;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** Recasts what Excel has no form for as plain series. */
final class SheetCharts {
    /** Excel's own limit. */
    private static final int MOST_SERIES = 255;

    private static final Text UNLISTED = Text.literal("");

    private SheetCharts() {}

    /** A report's drawings and charts. */
    static List<Chart> of(Report report) {
        return Stream.concat(
                        report.drawings().stream().map(SheetCharts::fromDrawing),
                        report.charts().stream().map(SheetCharts::withoutBands))
                .filter(chart -> !chart.series().isEmpty())
                .map(SheetCharts::withinLimit)
                .toList();
    }

    /** Series that look alike become one, with gaps between them: first those of one name, and then if need be those of any. */
    private static Chart withinLimit(Chart source) {
        Chart merged = source;
        for (boolean named : List.of(true, false)) {
            if (merged.series().size() > MOST_SERIES) {
                Chart.Builder chart = Chart.of(source.title(), source.x(), source.y());
                source.series().stream()
                        .collect(Collectors.groupingBy(
                                series -> List.of(
                                        series.ink(),
                                        series.style(),
                                        named ? series.label().in(Presentation.plain(Language.EN)) : ""),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .values()
                        .forEach(alike -> chart.series(
                                named ? alike.get(0).label() : UNLISTED,
                                alike.get(0).ink(),
                                alike.get(0).style(),
                                joined(alike, Chart.Series::x),
                                joined(alike, Chart.Series::y)));
                merged = chart.build();
            }
        }
        return merged;
    }

    private static Table.Column joined(List<Chart.Series> alike, Function<Chart.Series, Table.Column> side) {
        Table.Column first = side.apply(alike.get(0));
        return Table.of(
                        Dossier.TEXTS,
                        "chartData",
                        alike.stream()
                                .flatMap(series ->
                                        Stream.concat(side.apply(series).cells().stream(), Stream.of(Datum.none())))
                                .toList())
                .column("joined", first.label(), first.quantity(), cell -> cell)
                .build()
                .column("joined");
    }

    private static Chart fromDrawing(Drawing drawing) {
        Chart.Builder chart = Chart.of(
                drawing.fullTitle(),
                Chart.Axis.of(Dossier.TEXTS.get("axis.horizontal"), Quantity.LENGTH),
                Chart.Axis.of(Dossier.TEXTS.get("axis.vertical"), Quantity.LENGTH));
        // Excel takes 255 series at most, so lines that look alike share one, with a gap between them.
        Map<List<Object>, List<Mark.Line>> alike = new LinkedHashMap<>();
        drawing.marks().stream()
                .filter(Mark.Line.class::isInstance)
                .map(Mark.Line.class::cast)
                .forEach(line -> alike.computeIfAbsent(
                                List.of(
                                        line.ink(),
                                        line.style(),
                                        line.name().orElse(UNLISTED).in(Presentation.plain(Language.EN))),
                                key -> new ArrayList<>())
                        .add(line));
        alike.values().forEach(lines -> addJoined(chart, lines));
        for (Mark mark : drawing.marks()) {
            if (mark instanceof Mark.Level level) {
                chart.series(
                        level.label(),
                        level.ink(),
                        level.style(),
                        List.of(new Point(level.left(), level.y()), new Point(level.right(), level.y())));
            }
        }
        return chart.build();
    }

    private static void addJoined(Chart.Builder chart, List<Mark.Line> lines) {
        List<Optional<Point>> points = lines.stream()
                .flatMap(line -> Stream.concat(
                        Stream.of(Optional.<Point>empty()),
                        line.points().stream().map(Optional::of)))
                .skip(1)
                .toList();
        Table table = Table.of(Dossier.TEXTS, "axis", points)
                .optional(
                        "horizontal",
                        Quantity.LENGTH,
                        point -> point.stream().mapToDouble(Point::x).findFirst())
                .optional(
                        "vertical",
                        Quantity.LENGTH,
                        point -> point.stream().mapToDouble(Point::y).findFirst())
                .build();
        chart.series(
                lines.get(0).name().orElse(UNLISTED),
                lines.get(0).ink(),
                lines.get(0).style(),
                table.column("horizontal"),
                table.column("vertical"));
    }

    /** A band becomes the outline of its two edges. */
    private static Chart withoutBands(Chart source) {
        Chart.Builder chart = Chart.of(source.title(), source.x(), source.y());
        source.series()
                .forEach(series -> chart.series(series.label(), series.ink(), series.style(), series.x(), series.y()));
        DoubleSummaryStatistics ys = source.series().stream()
                .flatMap(series -> series.y().cells().stream())
                .flatMapToDouble(cell -> cell.number().stream())
                .summaryStatistics();
        for (Chart.Band band : source.bands()) {
            Chart.Span height = source.y().span().orElse(new Chart.Span(ys.getMin(), ys.getMax()));
            chart.series(
                    band.label(),
                    band.ink(),
                    Chart.Style.DASHED,
                    List.of(
                            new Point(band.span().from(), height.to()),
                            new Point(band.span().from(), height.from()),
                            new Point(band.span().to(), height.from()),
                            new Point(band.span().to(), height.to())));
        }
        return chart.build();
    }
}
