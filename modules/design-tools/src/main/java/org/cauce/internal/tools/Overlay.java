package org.cauce.internal.tools;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.platform.report.Report;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Text;

/** Lays the figures of several studies over one another, with a colour for each. Guides and shading are left out. */
final class Overlay {
    private static final Presentation ENGLISH = Presentation.plain(Language.EN);

    private Overlay() {}

    static void addTo(Report.Builder report, List<Text> names, List<Report> reports) {
        report.drawings(() -> {
            List<List<Drawing>> all = reports.stream().map(Report::drawings).toList();
            return IntStream.range(0, all.stream().mapToInt(List::size).min().orElseThrow())
                    .mapToObj(index -> drawing(
                            names, all.stream().map(some -> some.get(index)).toList()))
                    .toList();
        });
        report.charts(() -> {
            Map<String, Map<Integer, Chart>> alike = new LinkedHashMap<>();
            IntStream.range(0, reports.size())
                    .forEach(study -> reports.get(study)
                            .charts()
                            .forEach(chart -> alike.computeIfAbsent(kind(chart), key -> new LinkedHashMap<>())
                                    .putIfAbsent(study, chart)));
            return alike.values().stream()
                    .filter(charts -> charts.size() > 1)
                    .map(charts -> chart(names, charts))
                    .toList();
        });
    }

    /** Titles that differ only in their numbers are of one kind. */
    private static String kind(Chart chart) {
        return chart.title().in(ENGLISH).replaceAll("[\\d.]", "")
                + chart.x().quantity()
                + chart.y().quantity();
    }

    private static Drawing drawing(List<Text> names, List<Drawing> drawings) {
        Drawing.Builder overlay = Drawing.of(drawings.get(0).title());
        for (int study = 0; study < drawings.size(); study++) {
            Ink ink = Ink.NEXT.at(study);
            for (Mark mark : drawings.get(study).marks()) {
                if (mark instanceof Mark.Line line
                        && line.style() == Chart.Style.LINE
                        && Set.of(Ink.WATER, Ink.GROUND, Ink.STRUCTURE).contains(line.ink())) {
                    overlay.line(
                            names.get(study),
                            ink,
                            line.ink() == Ink.WATER ? Chart.Style.LINE : Chart.Style.DASHED,
                            line.points());
                } else if (mark instanceof Mark.Level level && level.style() == Chart.Style.LINE) {
                    overlay.add(new Mark.Level(
                            level.left(), level.right(), level.y(), ink, Chart.Style.LINE, level.label()));
                }
            }
        }
        return overlay.build();
    }

    private static Chart chart(List<Text> names, Map<Integer, Chart> charts) {
        Chart first = charts.values().iterator().next();
        Chart.Builder overlay = Chart.of(
                first.title(),
                widest(charts.values().stream().map(Chart::x).toList()),
                widest(charts.values().stream().map(Chart::y).toList()));
        charts.forEach((study, chart) -> chart.series().stream()
                .filter(series -> series.style() != Chart.Style.DASHED)
                .forEach(series ->
                        overlay.series(names.get(study), Ink.NEXT.at(study), series.style(), series.x(), series.y())));
        return overlay.build();
    }

    private static Chart.Axis widest(List<Chart.Axis> axes) {
        List<Chart.Span> spans =
                axes.stream().flatMap(axis -> axis.span().stream()).toList();
        Chart.Axis free = Chart.Axis.of(axes.get(0).label(), axes.get(0).quantity());
        return spans.size() < axes.size()
                ? free
                : free.between(
                        spans.stream().mapToDouble(Chart.Span::from).min().orElseThrow(),
                        spans.stream().mapToDouble(Chart.Span::to).max().orElseThrow());
    }
}
