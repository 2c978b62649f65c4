package org.cauce.internal.normal;

import static org.cauce.internal.normal.NormalFlowModule.TEXTS;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Criterion;
import org.cauce.hydraulics.Roughness;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.SubsectionState;
import org.cauce.hydraulics.internal.profile.EnergyCurves;
import org.cauce.platform.SectionSize;
import org.cauce.platform.Starters;
import org.cauce.platform.internal.canal.Equations;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Edit;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.SectionSketch;
import org.cauce.platform.report.SectionWarnings;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Value;
import org.cauce.platform.report.Warning;
import org.cauce.platform.report.Water;
import org.cauce.platform.text.Quantity;

/** What is reported of a uniform flow. The sharing of the flow, α and the Froude number always come from the divided section. */
final class NormalFlowReport {
    private static final double DENSITY = 1000;
    private static final double TURBULENT = 2000;
    private static final double STEEP_DEGREES = 7;
    private static final double DISAGREEMENT = 0.1;

    private enum Regime {
        SUBCRITICAL,
        CRITICAL,
        SUPERCRITICAL,
        FULL
    }

    private final Section section;
    private final NormalFlowInputs inputs;
    private final double gravity;
    private final Solution chosen;
    private final List<Solution> solutions;
    private final SectionState state;
    private final List<Double> criticalDepths;
    private final boolean methodsDiffer;
    private final Report.Builder report = Report.of(TEXTS);

    NormalFlowReport(
            Section section, NormalFlowInputs inputs, double gravity, Solution chosen, List<Solution> solutions) {
        this.section = section;
        this.inputs = inputs;
        this.gravity = gravity;
        this.chosen = chosen;
        this.solutions = solutions;
        this.state = section.at(chosen.depth());
        this.methodsDiffer = DoubleStream.of(chosen.depth(), section.height())
                .anyMatch(depth -> solutions.stream()
                        .anyMatch(other -> Math.abs(other.method().equivalentN(section, depth)
                                                / chosen.method().equivalentN(section, depth)
                                        - 1)
                                > 1e-6));
        this.criticalDepths =
                new EnergyCurves(section, gravity).at(chosen.discharge()).controls();
    }

    Report build(Optional<SectionSize> size) {
        size.ifPresent(found -> report.value(
                        new Value("width", found.label(), Datum.of(found.value(), Quantity.LENGTH)))
                .headline("width")
                .offer(Edit.of(TEXTS.get("offer.resize"))
                        .in(inputs.section().id())
                        .set(found.field(), Starters.round(found.value(), 4))));
        addValues();
        addTables();
        RatingCharts.add(report, section, chosen, solutions, methodsDiffer);
        addWarnings();
        Water.Uniform uniform = new Water.Uniform(unknown(), chosen.method(), inputs.viscosity());
        String given = inputs.depth() == null ? "discharge" : "depth";
        report.water(() -> List.of(Water.in(section, state.depth(), chosen.discharge())
                .blaming(given)
                .with(uniform)));
        // The other normal depths are checked for a fall of conveyance, which is what often makes them.
        allDepths()
                .forEach(depth ->
                        report.water(() -> List.of(Water.in(section, depth, 0).blaming(given))));
        return report.equations(() -> List.of(Equations.manning(
                        TEXTS.get("equation.manning", Quantity.DEPTH.of(state.depth())),
                        state,
                        chosen.method().equivalentN(section, state.depth()),
                        chosen.slope())))
                .drawing(this::drawing)
                .build();
    }

    private void addValues() {
        report.value("depth", Quantity.DEPTH, state.depth())
                .value("discharge", Quantity.DISCHARGE, chosen.discharge())
                .value("slope", Quantity.SLOPE, chosen.slope())
                .value("equivalentN", Quantity.MANNING, chosen.method().equivalentN(section, state.depth()))
                .value("bankFullN", Quantity.MANNING, chosen.method().equivalentN(section, section.height()))
                .value("area", Quantity.AREA, state.area())
                .value("perimeter", Quantity.LENGTH, state.wettedPerimeter())
                .value("hydraulicRadius", Quantity.LENGTH, state.hydraulicRadius())
                .value("topWidth", Quantity.LENGTH, state.topWidth())
                .value("velocity", Quantity.VELOCITY, velocity(state))
                .value("alpha", Quantity.NUMBER, state.alpha())
                .value("energy", Quantity.DEPTH, state.specificEnergy(chosen.discharge(), gravity))
                .value("froude", Quantity.NUMBER, froude(state))
                .value("regime", Datum.of(TEXTS, "regime", regime(state)))
                .value(
                        "criticalDepth",
                        Quantity.DEPTH,
                        criticalDepths.stream()
                                .mapToDouble(depth -> depth)
                                .reduce((a, b) -> Math.abs(a - state.depth()) <= Math.abs(b - state.depth()) ? a : b))
                .value("reynolds", Quantity.COUNT, reynolds())
                .value("shear", Quantity.STRESS, shear(state.hydraulicRadius()))
                .value("freeboard", Quantity.LENGTH, section.height() - state.depth())
                .value("capacity", Quantity.DISCHARGE, chosen.flow().capacity(chosen.slope()))
                .headline(Datum.of(TEXTS, "solveFor", unknown()).code(), "velocity", "freeboard", "regime");
    }

    private void addTables() {
        if (!methodsDiffer && section.subsections().get(0).lining().roughness() instanceof Roughness.Manning) {
            report.unlisted("equivalentN", "bankFullN");
        }
        addIf(
                methodsDiffer,
                Table.of(TEXTS, "methods", solutions)
                        .choice("method", Solution::method)
                        .optional("depth", Quantity.DEPTH, row -> row.atLowest(depth -> depth))
                        .number("discharge", Quantity.DISCHARGE, Solution::discharge)
                        .number("slope", Quantity.SLOPE, Solution::slope)
                        .optional(
                                "velocity",
                                Quantity.VELOCITY,
                                row -> row.atLowest(depth ->
                                        row.discharge() / section.at(depth).area()))
                        .optional(
                                "equivalentN",
                                Quantity.MANNING,
                                row -> row.atLowest(depth -> row.method().equivalentN(section, depth)))
                        .number(
                                "bankFullN",
                                Quantity.MANNING,
                                row -> row.method().equivalentN(section, section.height()))
                        .build());
        List<Double> depths = allDepths();
        Table normalDepths = Table.of(
                        TEXTS, "normalDepths", depths.stream().map(section::at).toList())
                .number("depth", Quantity.DEPTH, SectionState::depth)
                .number("velocity", Quantity.VELOCITY, this::velocity)
                .optional("froude", Quantity.NUMBER, this::froude)
                .choice("regime", this::regime)
                .number("freeboard", Quantity.LENGTH, row -> section.height() - row.depth())
                .build();
        if (depths.size() > 1) {
            report.keyTable(normalDepths);
        } else {
            report.detailTable(normalDepths);
        }
        addIf(
                state.subsections().size() > 1,
                Table.of(TEXTS, "subsections", state.subsections())
                        .word("subsection", wet -> SectionSketch.name(wet.subsection()))
                        .number("discharge", Quantity.DISCHARGE, wet -> chosen.discharge() * share(wet))
                        .number("share", Quantity.PERCENT, wet -> 100 * share(wet))
                        .number("area", Quantity.AREA, SubsectionState::area)
                        .number("velocity", Quantity.VELOCITY, wet -> chosen.discharge() * share(wet) / wet.area())
                        .number("n", Quantity.MANNING, SubsectionState::manningN)
                        .number("shear", Quantity.STRESS, wet -> shear(wet.hydraulicRadius()))
                        .build());
    }

    private void addIf(boolean applies, Table table) {
        if (applies) {
            report.keyTable(table);
        } else {
            report.unlisted(table);
        }
    }

    /** With a given depth, also the others that carry the same discharge on the same slope. */
    private List<Double> allDepths() {
        if (inputs.depth() == null) {
            return chosen.depths();
        }
        Stream<Double> others = chosen.flow().depths(chosen.discharge(), chosen.slope()).stream()
                .filter(depth -> Math.abs(depth / state.depth() - 1) > 1e-5);
        return Stream.concat(Stream.of(state.depth()), others).sorted().toList();
    }

    private void addWarnings() {
        List<Double> depths = allDepths();
        double highest = depths.get(depths.size() - 1);
        report.warn(SectionWarnings.at(section, state.depth()));
        if (depths.size() > 1) {
            report.warn("severalDepths", depths.size(), Quantity.DEPTH.of(depths.get(0)), Quantity.DEPTH.of(highest));
        }
        double fullFlow = chosen.flow().discharge(section.height(), chosen.slope());
        if (section.closed() && chosen.discharge() > fullFlow * (1 + 1e-9)) {
            report.warn(Warning.Severity.GRAVE, "overFullFlow", Quantity.DISCHARGE.of(fullFlow));
        }

        if (reynolds() < TURBULENT) {
            report.warn(Warning.Severity.GRAVE, "notTurbulent", Quantity.COUNT.of(reynolds()));
        }
        double degrees = Math.toDegrees(Math.atan(chosen.slope()));
        if (degrees > STEEP_DEGREES) {
            report.warn("steepSlope", Quantity.SLOPE.of(chosen.slope()), Quantity.ANGLE.of(degrees));
        }
        double spread = 1 - chosen.method().conveyance(section, state.depth()) / state.conveyance();
        if (spread > DISAGREEMENT) {
            report.warn("methodsDisagree", Quantity.PERCENT.of(Math.rint(100 * spread)));
        }
    }

    private Drawing drawing() {
        SectionSketch sketch = new SectionSketch(section, TEXTS.get("drawing")).water(state.depth());
        for (double depth : allDepths()) {
            sketch.level(
                    depth,
                    Ink.WATER,
                    depth == state.depth() ? Chart.Style.LINE : Chart.Style.DASHED,
                    TEXTS.get("level.normal", Datum.of(depth, Quantity.DEPTH)));
        }
        criticalDepths.stream()
                .filter(depth -> depth < 2 * Math.max(section.height(), state.depth()))
                .forEach(depth -> sketch.level(
                        depth,
                        Ink.CRITICAL,
                        Chart.Style.DASHED,
                        TEXTS.get("level.critical", Datum.of(depth, Quantity.DEPTH))));
        return sketch.drawing().build();
    }

    private double velocity(SectionState at) {
        return chosen.discharge() / at.area();
    }

    private OptionalDouble froude(SectionState at) {
        return at.topWidth() == 0 ? OptionalDouble.empty() : at.froude(Criterion.ENERGY, chosen.discharge(), gravity);
    }

    private Regime regime(SectionState at) {
        double froude = froude(at).orElse(0);
        return at.topWidth() == 0
                ? Regime.FULL
                : Math.abs(froude - 1) < 0.005
                        ? Regime.CRITICAL
                        : froude < 1 ? Regime.SUBCRITICAL : Regime.SUPERCRITICAL;
    }

    private double reynolds() {
        return velocity(state) * state.hydraulicRadius() / inputs.viscosity();
    }

    private double shear(double hydraulicRadius) {
        return DENSITY * gravity * hydraulicRadius * chosen.slope();
    }

    private double share(SubsectionState wet) {
        return wet.conveyance() / state.conveyance();
    }

    /** A section that was sized is reported as if for its depth. */
    private Water.Unknown unknown() {
        return switch (inputs.solveFor()) {
            case DISCHARGE -> Water.Unknown.DISCHARGE;
            case SLOPE -> Water.Unknown.SLOPE;
            case DEPTH, WIDTH, BEST -> Water.Unknown.DEPTH;
        };
    }
}
