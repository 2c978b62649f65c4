package org.cauce.internal.structures;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.structure.FlowState;
import org.cauce.platform.Starters;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyModule;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.SectionWarnings;
import org.cauce.platform.report.StructureSketch;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Value;
import org.cauce.platform.report.Warning;
import org.cauce.platform.report.Water;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;
import org.jspecify.annotations.Nullable;

/** The discharge, the level or the opening of any structure, from the other two. */
public final class RatingModule implements StudyModule<RatingInputs> {
    static final Texts TEXTS = Texts.of(RatingInputs.class);

    private record Row(RatingInputs.Operation given, Optional<StructureSketch> found) {
        OptionalDouble of(ToDoubleFunction<StructureSketch> part, @Nullable Double otherwise) {
            return DoubleStream.concat(
                            found.stream().mapToDouble(part),
                            Stream.ofNullable(otherwise).mapToDouble(value -> value))
                    .filter(Double::isFinite)
                    .findFirst();
        }
    }

    @Override
    public Class<RatingInputs> inputs() {
        return RatingInputs.class;
    }

    @Override
    public int rank() {
        return 45;
    }

    @Override
    public RatingInputs starter(StudyContext context) {
        StructureDesign design = context.structure(context.suggestedStructure());
        double sill = design.law().sill();
        double head = Math.min(
                        design.usualDepth(),
                        Math.max(
                                1.5 * sill,
                                0.8
                                        * context.section(context.suggestedSection())
                                                .height()))
                - sill;
        Double opening = design.law().greatestOpening().isPresent() ? Starters.round(head / 4) : null;
        boolean barrel = design.law().length() > 0 && !design.law().isAlongside();
        return new RatingInputs(
                context.suggestedStructure(),
                context.suggestedSection(),
                Stream.of(1.0, 0.75, 0.5)
                        .map(share -> new RatingInputs.Operation(
                                null,
                                Starters.round(sill + share * head, 3),
                                opening,
                                barrel ? Starters.round(0.8 * share * head) : null))
                        .toList(),
                0,
                null,
                List.of(),
                false);
    }

    @Override
    public Report compute(RatingInputs inputs, StudyContext context) {
        StructureDesign design = context.structure(inputs.structure());
        GaugedFlows gauged = new GaugedFlows(
                inputs,
                new RatedSite(
                        design,
                        context.section(inputs.section()),
                        context.section(requireNonNullElse(inputs.tailSection(), inputs.section())),
                        inputs.fall(),
                        context.gravity(),
                        design.law()));
        RatedSite site = gauged.site();
        List<Row> rows = IntStream.range(0, inputs.operations().size())
                .mapToObj(i -> new Row(
                        inputs.operations().get(i),
                        site.solve(inputs.operations().get(i), "operation[" + (i + 1) + "].")))
                .toList();
        Report.Builder report = Report.of(TEXTS);
        Table operations = operations(rows);
        if (!rows.isEmpty()) {
            Stream.of("discharge", "depth", "opening", "state")
                    .map(operations::column)
                    .filter(column -> site.isGated() || !column.name().equals("opening"))
                    .forEach(column -> report.value(new Value(
                                    column.name(),
                                    column.label(),
                                    column.cells().get(0)))
                            .headline(column.name()));
        }
        report.keyTable(operations.without(column -> column.cells().stream().allMatch(Datum.None.class::isInstance)))
                .unlisted(operations);
        addDetails(report, rows);
        warn(report, site, rows);
        gauged.addTo(report);
        List<StructureSketch> found =
                rows.stream().flatMap(row -> row.found().stream()).toList();
        if (!found.isEmpty()) {
            IntFunction<Drawing.Builder> frame = i -> found.get(i)
                    .drawing(TEXTS.get("structure"))
                    .caption(TEXTS.get(
                            "flowCaption",
                            Quantity.DISCHARGE.of(found.get(i).passage().discharge())));
            report.drawing(() -> frame.apply(0)
                            .frames(new Drawing.Frames(
                                    found.size(), 0, false, i -> frame.apply(i).build()))
                            .build())
                    .drawings(found.get(0)::views)
                    .equations(found.get(0)::equations);
        }
        new RatingCurves(site, found, gauged.points()).addTo(report);
        return report.build();
    }

    private static Table operations(List<Row> rows) {
        return Table.of(TEXTS, "operations", rows)
                .optional(
                        "discharge",
                        Quantity.DISCHARGE,
                        row -> row.of(
                                found -> found.passage().discharge(),
                                row.given().discharge()))
                .optional(
                        "depth",
                        Quantity.DEPTH,
                        row -> row.of(
                                found -> found.conditions().upstream().level(),
                                row.given().depth()))
                .optional(
                        "opening",
                        Quantity.LENGTH,
                        row -> row.of(
                                found -> found.conditions().opening(),
                                row.given().opening()))
                .optional(
                        "tailDepth",
                        Quantity.DEPTH,
                        row -> row.of(found -> Double.NaN, row.given().tailDepth()))
                .word(
                        "state",
                        row -> row.found()
                                .<Datum>map(found ->
                                        StructureSketch.state(found.passage().state()))
                                .orElse(new Datum.Word("unreachable", TEXTS.get("state.unreachable"))))
                .build();
    }

    /** One column for each of the structure's own results. */
    private static void addDetails(Report.Builder report, List<Row> rows) {
        List<List<Value>> details = rows.stream()
                .map(row -> row.found().map(StructureSketch::details).orElse(List.of()))
                .toList();
        if (details.stream().anyMatch(values -> !values.isEmpty())) {
            report.keyTable(
                    Table.of(TEXTS, "details", details).values(values -> values).build());
        }
    }

    /** Each kind is told for the first operation that has it. */
    private static void warn(Report.Builder report, RatedSite site, List<Row> rows) {
        Map<String, Warning> first = new LinkedHashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            Text place = TEXTS.get("operationNumber", i + 1);
            Optional<StructureSketch> found = rows.get(i).found();
            List<Warning> warnings = new ArrayList<>(found.map(one -> one.warnings(place))
                    .orElse(List.of(new Warning(
                            "unreachable", TEXTS.get("warning.unreachable", place), Warning.Severity.GRAVE))));
            String field = "operation[" + (i + 1) + "]";
            found.filter(one -> one.conditions().upstream().depth() > 0).ifPresent(one -> {
                double depth = one.conditions().upstream().depth();
                warnings.addAll(SectionWarnings.at(site.section(), depth));
                if (one.passage().discharge()
                                > (1 - 1e-6) * one.conditions().upstream().criticalDischarge(site.gravity())
                        && one.passage().state() != FlowState.CLEAR) {
                    warnings.add(new Warning("approachControls", TEXTS.get("warning.approachControls", place)));
                }
                report.water(() ->
                        List.of(Water.in(site.section(), depth, one.passage().discharge())
                                .operating()
                                .blaming(field)));
            });
            warnings.forEach(warning -> first.putIfAbsent(warning.code(), warning));
        }
        report.warn(List.copyOf(first.values()));
    }
}
