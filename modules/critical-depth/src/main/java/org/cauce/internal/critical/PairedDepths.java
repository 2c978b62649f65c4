package org.cauce.internal.critical;

import static org.cauce.internal.critical.CriticalDepthModule.TEXTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.cauce.hydraulics.Criterion;
import org.cauce.hydraulics.CriticalDepth;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.internal.Roots;
import org.cauce.platform.internal.canal.Equations;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.SectionSketch;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Texts;

/** A given depth, with its alternate depths, which have its energy, and its sequent depths, which have its momentum. */
record PairedDepths(Analysis analysis, double given) {
    private record Row(String kind, SectionState state) {}

    /** Between two turns of its curve there is one at most. A step of the curve over the value is no root. */
    List<Double> of(Criterion criterion) {
        double value = value(criterion, given);
        DoubleUnaryOperator excess = depth -> value(criterion, depth) - value;
        double[] turns = analysis.depths(criterion).stream()
                .mapToDouble(CriticalDepth::depth)
                .toArray();
        List<Double> roots = new ArrayList<>();
        if (excess.applyAsDouble(turns[0]) < 0) {
            roots.add(Roots.below(excess, turns[0]));
        }
        for (int i = 1; i < turns.length; i++) {
            if (excess.applyAsDouble(turns[i - 1]) * excess.applyAsDouble(turns[i]) < 0) {
                roots.add(Roots.between(excess, turns[i - 1], turns[i]));
            }
        }
        if (excess.applyAsDouble(turns[turns.length - 1]) < 0) {
            roots.add(Roots.above(excess, turns[turns.length - 1]));
        }
        roots.removeIf(
                root -> Math.abs(root / given - 1) < 1e-6 || Math.abs(excess.applyAsDouble(root)) > 1e-6 * value);
        return roots;
    }

    double value(Criterion criterion, double depth) {
        SectionState state = analysis.section().at(depth);
        return criterion == Criterion.ENERGY ? analysis.energy(state) : analysis.momentum(state);
    }

    double highest() {
        return Arrays.stream(Criterion.values())
                .flatMap(criterion -> of(criterion).stream())
                .reduce(given, Math::max);
    }

    void addTo(Report.Builder report) {
        List<Row> rows =
                new ArrayList<>(List.of(new Row("given", analysis.section().at(given))));
        for (Criterion criterion : Criterion.values()) {
            List<Double> depths = of(criterion);
            depths.forEach(depth ->
                    rows.add(new Row(name(criterion), analysis.section().at(depth))));
            // A critical depth is its own alternate. Of several, the furthest is in the other regime whatever lies
            // between.
            String value = criterion == Criterion.ENERGY ? "alternateDepth" : "sequentDepth";
            report.value(
                            value,
                            Quantity.DEPTH,
                            depths.stream()
                                    .max(Comparator.comparingDouble(depth -> Math.abs(depth - given)))
                                    .orElse(given))
                    .headline(value);
        }
        if (rows.size() > 3) {
            report.warn(Warning.Severity.NOTE, "severalPaired");
        }
        if (highest() > analysis.section().height()) {
            report.warn(
                    "pairedOverBank",
                    Quantity.DEPTH.of(highest()),
                    Quantity.DEPTH.of(analysis.section().height()));
        }
        report.keyTable(Table.of(TEXTS, "paired", rows)
                        .word("role", row -> new Datum.Word(row.kind(), TEXTS.get("role." + row.kind())))
                        .column(
                                "depth",
                                Texts.COMMON.get("depth"),
                                Quantity.DEPTH,
                                row -> Datum.of(row.state().depth(), Quantity.DEPTH))
                        .number(
                                "velocity",
                                Quantity.VELOCITY,
                                row -> analysis.discharge() / row.state().area())
                        .optional("froude", Quantity.NUMBER, row -> analysis.froude(row.state(), Criterion.ENERGY))
                        .number("energy", Quantity.DEPTH, row -> analysis.energy(row.state()))
                        .number("momentum", Quantity.VOLUME, row -> analysis.momentum(row.state()))
                        .build())
                .equations(() -> List.of(
                        Equations.energy(
                                TEXTS.get("equation.alternate"),
                                rows.get(0).state(),
                                analysis.discharge(),
                                analysis.gravity()),
                        Equations.momentum(
                                TEXTS.get("equation.sequent"),
                                rows.get(0).state(),
                                analysis.discharge(),
                                analysis.gravity())));
    }

    /** Joins the given depth to its pairs on one curve. */
    void mark(Chart.Builder chart, Criterion criterion) {
        double value = value(criterion, given);
        List<Point> pairs =
                of(criterion).stream().map(depth -> new Point(value, depth)).toList();
        chart.series(
                        TEXTS.get("role." + name(criterion)),
                        Ink.MUTED,
                        Chart.Style.DASHED,
                        Stream.concat(Stream.of(new Point(value, given)), pairs.stream())
                                .toList())
                .series(TEXTS.get("role.given"), Ink.WATER, Chart.Style.POINTS, List.of(new Point(value, given)))
                .series(TEXTS.get("role." + name(criterion)), Ink.NORMAL, Chart.Style.POINTS, pairs);
        if (criterion == Criterion.ENERGY) {
            // Its distance from the dashed line is the energy that the jump loses.
            chart.series(
                    TEXTS.get("role.sequent"),
                    Ink.MOMENTUM,
                    Chart.Style.POINTS,
                    of(Criterion.MOMENTUM).stream()
                            .map(depth -> new Point(value(criterion, depth), depth))
                            .toList());
        }
    }

    void mark(SectionSketch sketch) {
        sketch.level(
                given,
                Ink.WATER,
                Chart.Style.DASHED,
                TEXTS.get("labelled", TEXTS.get("role.given"), Datum.of(given, Quantity.DEPTH)));
        for (Criterion criterion : Criterion.values()) {
            of(criterion)
                    .forEach(depth -> sketch.level(
                            depth,
                            criterion == Criterion.ENERGY ? Ink.NORMAL : Ink.MOMENTUM,
                            Chart.Style.DASHED,
                            TEXTS.get(
                                    "labelled",
                                    TEXTS.get("role." + name(criterion)),
                                    Datum.of(depth, Quantity.DEPTH))));
        }
    }

    private static String name(Criterion criterion) {
        return criterion == Criterion.ENERGY ? "alternate" : "sequent";
    }
}
