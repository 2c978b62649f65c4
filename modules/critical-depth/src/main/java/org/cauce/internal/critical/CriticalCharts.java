package org.cauce.internal.critical;

import static org.cauce.internal.critical.CriticalDepthModule.TEXTS;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Criterion;
import org.cauce.hydraulics.CriticalDepth;
import org.cauce.hydraulics.DischargeRange;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.SectionState;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.ChartDepths;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** The module's charts, all with depth upwards. They share one set of depths, which includes every root and every turn. */
final class CriticalCharts {
    private final Analysis analysis;
    private final double top;
    private final Table curves;
    private final Optional<PairedDepths> paired;

    private CriticalCharts(Analysis analysis, double top, Optional<PairedDepths> paired) {
        this.paired = paired;
        this.analysis = analysis;
        this.top = top;
        List<Double> special = new ArrayList<>();
        for (Criterion criterion : Criterion.values()) {
            special.addAll(analysis.curve(criterion).turningDepths());
            analysis.depths(criterion).forEach(root -> special.add(root.depth()));
        }
        List<SectionState> states = ChartDepths.of(analysis.section(), top, special).stream()
                .map(analysis.section()::at)
                .toList();
        curves = CriticalTables.curves(
                        Table.of(TEXTS, "curves", states).number("depth", Quantity.DEPTH, SectionState::depth),
                        analysis)
                .optional(
                        "energyDischarge",
                        Quantity.DISCHARGE,
                        state -> analysis.curve(Criterion.ENERGY).discharge(state.depth()))
                .optional(
                        "momentumDischarge",
                        Quantity.DISCHARGE,
                        state -> analysis.curve(Criterion.MOMENTUM).discharge(state.depth()))
                .build();
    }

    static void add(Report.Builder report, Analysis analysis, double top, Optional<PairedDepths> paired) {
        report.charts(() -> new CriticalCharts(analysis, top, paired).all());
    }

    private List<Chart> all() {
        List<Chart> charts = new ArrayList<>(List.of(
                againstDischarge(),
                function("energy", Criterion.ENERGY, analysis::energy),
                function("momentum", Criterion.MOMENTUM, analysis::momentum),
                froude()));
        if (paired.isPresent()) {
            charts.add(2, charts.remove(0));
        }
        analysis.ka().stream()
                .filter(ka -> !analysis.section().banks().isEmpty())
                .forEach(ka -> {
                    charts.add(againstLevel(
                            "froudeRatio", Criterion.ENERGY, Math.sqrt(ka), TEXTS.get("guide.froudeRatio")));
                    charts.add(againstLevel(
                            "functionC", Criterion.MOMENTUM, ka, TEXTS.get("guide.ka", Quantity.NUMBER.of(ka))));
                });
        return charts;
    }

    private Chart againstDischarge() {
        double discharge = analysis.discharge();
        List<DischargeRange> ranges = analysis.curve(Criterion.ENERGY).ranges().stream()
                .filter(range -> !range.hairline() && range.depth() < top)
                .toList();
        double right = 1.6
                * ranges.stream()
                        .mapToDouble(range -> range.upper().orElse(range.lower()))
                        .reduce(discharge, Math::max);
        Chart.Builder chart = start("discharge", Quantity.DISCHARGE, 0, right, "criticalDepth");
        for (Criterion criterion : List.of(Criterion.MOMENTUM, Criterion.ENERGY)) {
            Datum.Word name = Datum.of(TEXTS, "criterion", criterion);
            chart.series(
                    name.label(),
                    ink(criterion),
                    Chart.Style.LINE,
                    curves.column(name.code() + "Discharge"),
                    curves.column("depth"));
            for (DischargeRange range : analysis.curve(criterion).ranges()) {
                if (!range.hairline()) {
                    chart.band(
                            TEXTS.get("band." + name.code()),
                            ink(criterion),
                            range.lower(),
                            range.upper().orElse(right));
                }
            }
        }
        chart.guide(
                TEXTS.get("guide.discharge", Quantity.DISCHARGE.of(discharge)),
                Ink.WATER,
                new Point(discharge, 0),
                new Point(discharge, top));
        return finish(chart, Criterion.ENERGY, state -> discharge, 0, right);
    }

    private Chart function(String column, Criterion criterion, ToDoubleFunction<SectionState> value) {
        DoubleSummaryStatistics roots = analysis.depths(criterion).stream()
                .mapToDouble(root -> value.applyAsDouble(analysis.section().at(root.depth())))
                .summaryStatistics();
        // The curve runs off to infinity at the bed; the axis stays with the part that has the turns.
        double margin = Math.max(
                3 * (roots.getMax() - roots.getMin()),
                (analysis.depths(criterion).size() > 1 ? 0.15 : 0.8) * roots.getMin());
        double left = Math.max(0, roots.getMin() - margin / 4);
        double right = Math.max(
                roots.getMax() + margin,
                paired.map(depths -> 1.1 * depths.value(criterion, depths.given()))
                        .orElse(0.0));
        Chart.Builder chart = start(column, curves.column(column).quantity(), left, right, "depth");
        line(chart, column, ink(criterion), Chart.Style.LINE);
        paired.ifPresent(depths -> depths.mark(chart, criterion));
        return finish(chart, criterion, value, left, right);
    }

    private Chart froude() {
        double right = Math.max(2, 1.15 * peak("froudeEnergy"));
        Chart.Builder chart = start("froude", Quantity.NUMBER, 0, right, "depth");
        line(chart, "froudeConventional", Ink.NORMAL, Chart.Style.DASHED);
        line(chart, "froudeYen", Ink.MOMENTUM, Chart.Style.DASHED);
        line(chart, "froudeEnergy", Ink.ENERGY, Chart.Style.LINE);
        chart.guide(Text.literal("F = 1"), Ink.WATER, new Point(1, 0), new Point(1, top));
        return finish(chart, Criterion.ENERGY, state -> 1, 0, right);
    }

    private Chart againstLevel(String column, Criterion criterion, double critical, Text guide) {
        double right = Math.max(2 * critical, 1.15 * peak(column));
        Chart.Builder chart = line(
                        start(column, Quantity.NUMBER, 0, right, "depth"), column, ink(criterion), Chart.Style.LINE)
                .guide(guide, Ink.WATER, new Point(critical, 0), new Point(critical, top));
        return finish(chart, criterion, state -> critical, 0, right);
    }

    /** A column's greatest value over the banks. */
    private double peak(String column) {
        return IntStream.range(0, curves.rowCount())
                .filter(row -> curves.column("depth").cells().get(row).number().orElseThrow()
                        > analysis.section().bankFullDepth())
                .mapToDouble(
                        row -> curves.column(column).cells().get(row).number().orElse(0))
                .max()
                .orElse(0);
    }

    private Chart.Builder start(String name, Quantity quantity, double left, double right, String vertical) {
        return Chart.of(
                TEXTS.get("chart." + name),
                Chart.Axis.of(TEXTS.get(name), quantity).between(left, right),
                Chart.Axis.of(TEXTS.get(vertical), Quantity.DEPTH).between(0, top));
    }

    private Chart.Builder line(Chart.Builder chart, String column, Ink ink, Chart.Style style) {
        return chart.series(curves.column(column).label(), ink, style, curves.column(column), curves.column("depth"));
    }

    private Chart finish(
            Chart.Builder chart, Criterion criterion, ToDoubleFunction<SectionState> x, double left, double right) {
        ChartDepths.addBanks(chart, analysis.section(), top, left, right);
        for (CriticalDepth.Kind kind : CriticalDepth.Kind.values()) {
            List<Point> points = analysis.depths(criterion).stream()
                    .filter(root -> root.kind() == kind)
                    .map(root -> new Point(x.applyAsDouble(analysis.section().at(root.depth())), root.depth()))
                    .toList();
            chart.series(
                    Datum.of(TEXTS, "kind", kind).label(),
                    kind == CriticalDepth.Kind.MINIMUM ? Ink.CRITICAL : Ink.MUTED,
                    Chart.Style.POINTS,
                    points);
        }
        return chart.build();
    }

    private static Ink ink(Criterion criterion) {
        return criterion == Criterion.ENERGY ? Ink.ENERGY : Ink.MOMENTUM;
    }
}
