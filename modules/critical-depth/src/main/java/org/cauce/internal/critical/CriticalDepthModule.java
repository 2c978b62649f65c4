package org.cauce.internal.critical;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cauce.hydraulics.Criterion;
import org.cauce.hydraulics.CriticalCurve;
import org.cauce.hydraulics.CriticalDepth;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.SectionState;
import org.cauce.platform.Starters;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyModule;
import org.cauce.platform.internal.canal.Equations;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.SectionSketch;
import org.cauce.platform.report.SectionWarnings;
import org.cauce.platform.report.Warning;
import org.cauce.platform.report.Water;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** Every critical depth of a section, by least energy and by least momentum. */
public final class CriticalDepthModule implements StudyModule<CriticalDepthInputs> {
    static final Texts TEXTS = Texts.of(CriticalDepthInputs.class);

    @Override
    public Class<CriticalDepthInputs> inputs() {
        return CriticalDepthInputs.class;
    }

    @Override
    public int rank() {
        return 10;
    }

    @Override
    public CriticalDepthInputs starter(StudyContext context) {
        Section section = context.section(context.suggestedSection());
        double discharge = new CriticalCurve(section, Criterion.ENERGY, context.gravity())
                .discharge(section.bankFullDepth() * (section.banks().isEmpty() ? 0.5 : 0.93))
                .orElse(1);
        return new CriticalDepthInputs(context.suggestedSection(), Starters.round(discharge), 0, null, 100, null);
    }

    @Override
    public Report compute(CriticalDepthInputs inputs, StudyContext context) {
        double gravity = context.gravity() * Math.cos(Math.atan(inputs.slope()));
        Analysis analysis = Analysis.of(context.section(inputs.section()), inputs.discharge(), gravity);
        double top = Objects.requireNonNullElse(inputs.tableDepth(), analysis.shownDepth());
        Report.Builder report = Report.of(TEXTS);
        addValues(report, analysis);
        Optional<PairedDepths> paired =
                Optional.ofNullable(inputs.depth()).map(depth -> new PairedDepths(analysis, depth));
        paired.ifPresent(depths -> depths.addTo(report));
        CriticalTables.add(report, analysis, top, inputs.rows());
        report.equations(() -> analysis.controls(Criterion.ENERGY).stream()
                .map(depth -> Equations.critical(analysis.section().at(depth), inputs.discharge(), gravity))
                .toList());
        CriticalCharts.add(
                report,
                analysis,
                Math.max(
                        paired.map(depths -> 1.15 * depths.highest()).orElse(0.0),
                        Objects.requireNonNullElse(
                                inputs.tableDepth(), Math.min(top, 1.5 * analysis.highestOfInterest()))),
                paired);
        addWarnings(report, analysis);
        for (double depth : analysis.controls(Criterion.ENERGY)) {
            report.water(() -> List.of(
                    Water.in(analysis.section(), depth, inputs.discharge()).blaming("discharge")));
        }
        return report.drawing(() -> drawing(analysis, paired)).build();
    }

    private static void addValues(Report.Builder report, Analysis analysis) {
        List<Double> controls = analysis.controls(Criterion.ENERGY);
        for (int i = 0; i < Math.min(controls.size(), 4); i++) {
            Text label = controls.size() == 1
                    ? TEXTS.get("headline.only")
                    : TEXTS.get("headline.nth", i + 1, controls.size());
            report.headline(label, Datum.of(controls.get(i), Quantity.DEPTH));
        }
        SectionState least = controls.stream()
                .map(analysis.section()::at)
                .min(Comparator.comparingDouble(analysis::energy))
                .orElseThrow();
        List<CriticalDepth> momentum = analysis.minima(Criterion.MOMENTUM);
        report.value("count", Quantity.COUNT, controls.size())
                .value("lowestDepth", Quantity.DEPTH, controls.get(0))
                .value("highestDepth", Quantity.DEPTH, controls.get(controls.size() - 1))
                .value("leastEnergy", Quantity.DEPTH, analysis.energy(least))
                .value(
                        "leastMomentum",
                        Quantity.VOLUME,
                        momentum.stream()
                                .mapToDouble(found ->
                                        analysis.momentum(analysis.section().at(found.depth())))
                                .min())
                .value("ka", Quantity.NUMBER, analysis.ka())
                .value("cMax", Quantity.NUMBER, analysis.cMax())
                .headline("leastEnergy");
        if (analysis.section().banks().isEmpty()) {
            report.unlisted("ka", "cMax");
        }
        if (controls.size() == 1) {
            report.unlisted("count", "lowestDepth", "highestDepth")
                    .headline(
                            TEXTS.get("headline.velocity"),
                            Datum.of(analysis.discharge() / least.area(), Quantity.VELOCITY));
        }
    }

    private static void addWarnings(Report.Builder report, Analysis analysis) {
        Section section = analysis.section();
        List<Double> controls = analysis.controls(Criterion.ENERGY);
        double highest = controls.get(controls.size() - 1);
        if (controls.size() > 1) {
            report.warn(
                    "severalDepths", controls.size(), Quantity.DEPTH.of(controls.get(0)), Quantity.DEPTH.of(highest));
        }
        analysis.minima(Criterion.ENERGY).stream()
                .filter(minimum -> !analysis.isControl(Criterion.ENERGY, minimum))
                .findFirst()
                .ifPresent(dip -> report.warn(
                        Warning.Severity.NOTE,
                        "energyDip",
                        Quantity.DEPTH.of(dip.depth()),
                        Quantity.VELOCITY.of(
                                analysis.discharge() / section.at(dip.depth()).area())));
        if (section.closed() && highest >= section.height() * (1 - 1e-9)) {
            report.warn(Warning.Severity.GRAVE, "runsFull", Quantity.DEPTH.of(section.height()));
        } else if (section.closed() && highest > 0.95 * section.height()) {
            report.warn("nearCrown", Quantity.PERCENT.of(100 * highest / section.height()));
        }
        Map<String, Warning> byCode = new LinkedHashMap<>();
        for (Criterion criterion : Criterion.values()) {
            analysis.controls(criterion)
                    .forEach(depth -> SectionWarnings.at(section, depth)
                            .forEach(warning -> byCode.putIfAbsent(warning.code(), warning)));
            List<CriticalDepth> doubtful = analysis.curve(criterion).depthsInFilm(analysis.discharge());
            if (!doubtful.isEmpty()) {
                byCode.putIfAbsent(
                        "depthInFilm",
                        new Warning(
                                "depthInFilm",
                                TEXTS.get(
                                        "warning.depthInFilm",
                                        Quantity.DEPTH.of(doubtful.get(doubtful.size() - 1)
                                                .depth()))));
            }
        }
        report.warn(List.copyOf(byCode.values()));
    }

    private static Drawing drawing(Analysis analysis, Optional<PairedDepths> paired) {
        SectionSketch sketch = new SectionSketch(analysis.section(), TEXTS.get("drawing"));
        List<Double> controls = analysis.controls(Criterion.ENERGY);
        sketch.water(controls.get(0));
        if (controls.size() > 1) {
            sketch.water(controls.get(controls.size() - 1));
        }
        for (Pairing pair : Pairing.of(analysis)) {
            if (pair.energy().orElseGet(pair.momentum()::orElseThrow) < analysis.lowestControl()) {
                continue;
            }
            boolean minimum = pair.kind() == CriticalDepth.Kind.MINIMUM;
            Chart.Style style = minimum ? Chart.Style.LINE : Chart.Style.DASHED;
            String key = minimum ? "level.minimum" : "level.maximum";
            if (pair.coincides()) {
                double depth = pair.energy().orElseThrow();
                sketch.level(depth, Ink.WATER, style, TEXTS.get(key, "E, M", Datum.of(depth, Quantity.DEPTH)));
            } else {
                pair.energy()
                        .ifPresent(depth -> sketch.level(
                                depth, Ink.ENERGY, style, TEXTS.get(key, "E", Datum.of(depth, Quantity.DEPTH))));
                pair.momentum()
                        .ifPresent(depth -> sketch.level(
                                depth, Ink.MOMENTUM, style, TEXTS.get(key, "M", Datum.of(depth, Quantity.DEPTH))));
            }
        }
        paired.ifPresent(depths -> depths.mark(sketch));
        return sketch.drawing().build();
    }
}
