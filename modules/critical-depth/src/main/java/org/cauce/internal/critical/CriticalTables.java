package org.cauce.internal.critical;

import static org.cauce.internal.critical.CriticalDepthModule.TEXTS;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Criterion;
import org.cauce.hydraulics.CriticalDepth;
import org.cauce.hydraulics.DischargeRange;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.Subsection;
import org.cauce.hydraulics.SubsectionState;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.SectionSketch;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;

/** The module's tables. */
final class CriticalTables {
    /** A longer table by subsection is thinned, so that it stays within what a workbook and the memory can hold. */
    private static final int MOST_SUBSECTION_ROWS = 100_000;

    private record Found(Criterion criterion, CriticalDepth root, SectionState state) {}

    private record Range(Criterion criterion, DischargeRange range) {}

    private record Part(SectionState whole, SubsectionState wet) {}

    private CriticalTables() {}

    static void add(Report.Builder report, Analysis analysis, double top, int rows) {
        List<SectionState> states = IntStream.rangeClosed(1, rows)
                .mapToObj(row -> analysis.section().at(row == rows ? top : top * row / rows))
                .toList();
        report.keyTable(comparison(analysis))
                .keyTable(ranges("dischargeRanges", analysis, range -> !range.hairline()))
                .detailTable(depths(analysis))
                .detailTable(byDepth(analysis, states));
        Table parts = bySubsection(report, analysis, states);
        if (analysis.section().subsections().size() > 1) {
            report.detailTable(parts);
        } else {
            report.unlisted(parts);
        }
        Table hairlines = ranges(
                "cornerRanges",
                analysis,
                range -> range.hairline() && range.depth() < analysis.section().height());
        if (hairlines.rowCount() > 0) {
            report.detailTable(hairlines);
        }
    }

    private static Table comparison(Analysis analysis) {
        return Table.of(TEXTS, "comparison", Pairing.of(analysis))
                .word(
                        "position",
                        pair -> pair.banksBelow() == 0
                                ? new Datum.Word("inBank", TEXTS.get("position.inBank"))
                                : new Datum.Word(
                                        "overBank" + pair.banksBelow(),
                                        TEXTS.get("position.overBank", pair.banksBelow())))
                .choice("kind", Pairing::kind)
                .optional("energyDepth", Quantity.DEPTH, Pairing::energy)
                .mark(
                        pair -> pair.energy().orElse(Double.MAX_VALUE) < analysis.lowestControl(),
                        TEXTS.get("comparison.dip"))
                .optional("momentumDepth", Quantity.DEPTH, Pairing::momentum)
                .optional("difference", Quantity.PERCENT, Pairing::difference)
                .build();
    }

    private static Table depths(Analysis analysis) {
        List<Found> rows = Arrays.stream(Criterion.values())
                .flatMap(criterion -> analysis.depths(criterion).stream()
                        .map(root ->
                                new Found(criterion, root, analysis.section().at(root.depth()))))
                .toList();
        return Table.of(TEXTS, "criticalDepths", rows)
                .choice("criterion", Found::criterion)
                .choice("kind", row -> row.root().kind())
                .number("depth", Quantity.DEPTH, row -> row.root().depth())
                .number("area", Quantity.AREA, row -> row.state().area())
                .number(
                        "velocity",
                        Quantity.VELOCITY,
                        row -> analysis.discharge() / row.state().area())
                .number("energy", Quantity.DEPTH, row -> analysis.energy(row.state()))
                .number("momentum", Quantity.VOLUME, row -> analysis.momentum(row.state()))
                .number(
                        "criticalSlope",
                        Quantity.SLOPE,
                        row -> Math.pow(analysis.discharge() / row.state().conveyance(), 2))
                .word("atCorner", row -> answer(row.root().atCorner()))
                .word("control", row -> answer(analysis.isControl(row.criterion(), row.root())))
                .build();
    }

    private static Datum answer(boolean yes) {
        return yes ? new Datum.Word("yes", TEXTS.get("yes")) : new Datum.Word("no", TEXTS.get("no"));
    }

    private static Table ranges(String name, Analysis analysis, Predicate<DischargeRange> wanted) {
        List<Range> rows = Arrays.stream(Criterion.values())
                .flatMap(criterion -> analysis.curve(criterion).ranges().stream()
                        .filter(wanted)
                        .map(range -> new Range(criterion, range)))
                .toList();
        return Table.of(TEXTS, name, rows)
                .choice("criterion", Range::criterion)
                .number("bankDepth", Quantity.DEPTH, row -> row.range().depth())
                .number("lower", Quantity.DISCHARGE, row -> row.range().lower())
                .optional("upper", Quantity.DISCHARGE, row -> row.range().upper())
                .build();
    }

    private static Table byDepth(Analysis analysis, List<SectionState> states) {
        return curves(
                        Table.of(TEXTS, "byDepth", states)
                                .number("depth", Quantity.DEPTH, SectionState::depth)
                                .number("area", Quantity.AREA, SectionState::area)
                                .number("hydraulicRadius", Quantity.LENGTH, SectionState::hydraulicRadius)
                                .number("topWidth", Quantity.LENGTH, SectionState::topWidth)
                                .number("conveyance", Quantity.DISCHARGE, SectionState::conveyance)
                                .number("alpha", Quantity.NUMBER, SectionState::alpha)
                                .number("beta", Quantity.NUMBER, SectionState::beta),
                        analysis)
                .build();
    }

    /** The columns that are also charted. */
    static Table.Builder<SectionState> curves(Table.Builder<SectionState> table, Analysis analysis) {
        return table.number("energy", Quantity.DEPTH, analysis::energy)
                .number("momentum", Quantity.VOLUME, analysis::momentum)
                .optional("froudeEnergy", Quantity.NUMBER, state -> analysis.froude(state, Criterion.ENERGY))
                .optional("froudeMomentum", Quantity.NUMBER, state -> analysis.froude(state, Criterion.MOMENTUM))
                .number(
                        "froudeConventional",
                        Quantity.NUMBER,
                        state -> state.conventionalFroude(analysis.discharge(), analysis.gravity()))
                .optional(
                        "froudeYen",
                        Quantity.NUMBER,
                        state -> state.yenFroude(analysis.discharge(), analysis.gravity()))
                .optional("froudeRatio", Quantity.NUMBER, analysis::froudeRatio)
                .optional("functionC", Quantity.NUMBER, analysis::c);
    }

    private static Table bySubsection(Report.Builder report, Analysis analysis, List<SectionState> states) {
        int every = 1
                + (states.stream().mapToInt(state -> state.subsections().size()).sum() - 1) / MOST_SUBSECTION_ROWS;
        if (every > 1) {
            report.warn("tableThinned", every);
        }
        List<Part> rows = IntStream.range(0, states.size())
                .filter(i -> (i + 1) % every == 0)
                .mapToObj(states::get)
                .flatMap(state -> state.subsections().stream().map(wet -> new Part(state, wet)))
                .toList();
        Map<Subsection, Datum> names =
                analysis.section().subsections().stream().collect(Collectors.toMap(part -> part, SectionSketch::name));
        return Table.of(TEXTS, "bySubsection", rows)
                .number("depth", Quantity.DEPTH, row -> row.whole().depth())
                .word("subsection", row -> names.getOrDefault(row.wet().subsection(), Datum.none()))
                .number("area", Quantity.AREA, row -> row.wet().area())
                .number("perimeter", Quantity.LENGTH, row -> row.wet().wettedPerimeter())
                .number("hydraulicRadius", Quantity.LENGTH, row -> row.wet().hydraulicRadius())
                .number("topWidth", Quantity.LENGTH, row -> row.wet().topWidth())
                .number("n", Quantity.MANNING, row -> row.wet().manningN())
                .number("conveyance", Quantity.DISCHARGE, row -> row.wet().conveyance())
                .number(
                        "alpha",
                        Quantity.NUMBER,
                        row -> row.wet().subsection().lining().alpha())
                .number(
                        "beta",
                        Quantity.NUMBER,
                        row -> row.wet().subsection().lining().beta())
                .number(
                        "discharge",
                        Quantity.DISCHARGE,
                        row -> analysis.discharge()
                                * row.wet().conveyance()
                                / row.whole().conveyance())
                .build();
    }
}
