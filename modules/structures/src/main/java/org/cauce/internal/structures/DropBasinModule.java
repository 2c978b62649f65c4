package org.cauce.internal.structures;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.SectionState;
import org.cauce.platform.Starters;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.StudyModule;
import org.cauce.platform.internal.canal.CanalContext;
import org.cauce.platform.report.CanalWater;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Equation;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;

/** Designs the stilling basin under a drop or a chute. */
public final class DropBasinModule implements StudyModule<DropBasinInputs> {
    /** The first of these that is within its tests is suggested. The SAF basin is shortest, but has the least margin. */
    private static final List<BasinType> PREFERRED = List.of(
            BasinType.STRAIGHT, BasinType.USBR3, BasinType.USBR2, BasinType.USBR4, BasinType.SAF, BasinType.USBR1);

    @Override
    public Class<DropBasinInputs> inputs() {
        return DropBasinInputs.class;
    }

    @Override
    public int rank() {
        return 47;
    }

    @Override
    public DropBasinInputs starter(StudyContext context) {
        return ((CanalContext) context)
                .suggestedDrop()
                .flatMap(drop ->
                        context
                                .report(drop.study())
                                .output(CanalWater.class)
                                .orElseThrow()
                                .at(drop.canal(), drop.at(), "at")
                                .stream()
                                .filter(flow -> flow.discharge() > 1e-6)
                                .max(Comparator.comparingDouble(CanalWater.Flow::discharge))
                                .map(flow -> new DropBasinInputs(
                                        null,
                                        Starters.round(meanWidth(flow.upstream())),
                                        drop.study(),
                                        drop.canal(),
                                        drop.at(),
                                        null,
                                        null,
                                        null,
                                        null)))
                .orElseGet(() -> new DropBasinInputs(null, 2.5, null, null, null, null, 3.0, 1.5, 0.9));
    }

    private static double meanWidth(CanalWater.Side side) {
        return side.section().at(side.depth()).area() / side.depth();
    }

    @Override
    public Report compute(DropBasinInputs inputs, StudyContext context) {
        List<Drop> drops = drops(inputs, context);
        Drop drop = drops.get(drops.size() - 1);
        Function<BasinType, Basin> design = type -> Basin.of(
                type,
                drop,
                drops.stream()
                        .mapToDouble(one -> Basin.of(type, one, 0).depression())
                        .max()
                        .orElseThrow());
        BasinType suggested = PREFERRED.stream()
                .filter(type -> design.apply(type).warnings().isEmpty())
                .findFirst()
                .orElse(BasinType.USBR1);
        Basin basin = design.apply(requireNonNullElse(inputs.type(), suggested));
        Report.Builder report = Report.of(TEXTS)
                .value("type", name(basin.type()))
                .value("suggested", name(suggested))
                .value("basinLength", Quantity.LENGTH, basin.length())
                .value("depression", Quantity.LENGTH, basin.depression())
                .value("wallHeight", Quantity.LENGTH, basin.walls())
                .headline("type", "basinLength", "depression", "wallHeight")
                .value("discharge", Quantity.DISCHARGE, drop.discharge())
                .value("fall", Quantity.LENGTH, drop.fall())
                .value("tailDepth", Quantity.DEPTH, drop.tailDepth())
                .value("criticalDepth", Quantity.DEPTH, drop.criticalDepth())
                .value("neededTailwater", Quantity.DEPTH, basin.needed());
        addFlow(report, basin);
        basin.warnings()
                .forEach(warning -> report.warn(List.of(new Warning(
                        warning.code(),
                        TEXTS.get("labelled", name(basin.type()), warning.message()),
                        warning.severity()))));
        if (drop.tailDepth() > drop.fall() + 0.69 * drop.criticalDepth()) {
            report.warn("dropDrowned");
        }
        if (inputs.study() != null) {
            checkWidth(
                    report,
                    drop,
                    CanalPlaces.at(context, inputs.study(), inputs.canal(), requireNonNull(inputs.at()), "at"));
        }
        if (drop.tailDepth() == 0) {
            report.warn(Warning.Severity.GRAVE, "noTailwater");
        }
        return report.keyTable(Table.of(TEXTS, "parts", basin.parts())
                        .word("part", part -> new Datum.Word(part.name(), TEXTS.get("part." + part.name())))
                        .number("distance", Quantity.LENGTH, Basin.Part::at)
                        .number("height", Quantity.LENGTH, Basin.Part::height)
                        .build())
                .keyTable(Table.of(
                                TEXTS,
                                "basins",
                                Arrays.stream(BasinType.values()).map(design).toList())
                        .word("type", one -> name(one.type()))
                        .number("froude", Quantity.NUMBER, Basin::froude)
                        .number("depression", Quantity.LENGTH, Basin::depression)
                        .number("basinLength", Quantity.LENGTH, Basin::length)
                        .mark(one -> !one.warnings().isEmpty(), TEXTS.get("sizes.unfit"))
                        .build())
                .drawing(() -> BasinDrawing.of(basin))
                .equations(() -> equations(basin))
                .chart(() -> chart(basin, drops))
                .build();
    }

    private static List<Equation> equations(Basin basin) {
        Drop drop = basin.drop();
        double jet = basin.jetDepth();
        double critical = drop.criticalDepth();
        List<Equation> sizes = basin.type() == BasinType.STRAIGHT
                ? List.of(
                        Equation.of(
                                TEXTS.get("equation.straightDepth"),
                                "y_t=2.15\\,y_c=2.15\\times #1=#2\\ \\mathrm{m}",
                                critical,
                                basin.needed()),
                        Equation.of(
                                TEXTS.get("equation.straightLength"),
                                "L=L_1+2.55\\,y_c=#1+2.55\\times #2=#3\\ \\mathrm{m}",
                                basin.length() - 2.55 * critical,
                                critical,
                                basin.length()))
                : List.of(
                        Equation.of(
                                TEXTS.get("equation.basinDepth"),
                                "y_t=C\\,y_2=#1\\times #2=#3\\ \\mathrm{m}",
                                basin.needed() / drop.sequent(jet),
                                drop.sequent(jet),
                                basin.needed()),
                        Equation.of(
                                TEXTS.get("equation.basinLength"),
                                "L=k\\,y_2=#1\\times #2=#3\\ \\mathrm{m}",
                                basin.length() / drop.sequent(jet),
                                drop.sequent(jet),
                                basin.length()));
        List<Equation> jump = List.of(
                Equation.of(
                        TEXTS.get("equation.jet"),
                        "E_1=y_1+\\frac{q^2}{2g\\,y_1^2}=#1+\\frac{#2^2}{2\\times #3\\times #1^2}=#4\\ \\mathrm{m}",
                        jet,
                        drop.unitDischarge(),
                        drop.gravity(),
                        drop.energy() + drop.fall() + basin.depression()),
                Equation.of(
                        TEXTS.get("equation.sequent"),
                        "y_2=\\frac{y_1}{2}\\left(\\sqrt{1+8F_1^2}-1\\right)=\\frac{#1}{2}\\left(\\sqrt{1+8\\times #2^2}-1\\right)=#3\\ \\mathrm{m}",
                        jet,
                        basin.froude(),
                        drop.sequent(jet)));
        return Stream.concat(jump.stream(), sizes.stream()).toList();
    }

    private static Datum name(BasinType type) {
        return Datum.of(TEXTS, "dropBasin.type", type);
    }

    /** By rising discharge. */
    private static List<Drop> drops(DropBasinInputs inputs, StudyContext context) {
        double gravity = context.gravity();
        if (inputs.study() == null) {
            return List.of(Drop.of(
                    requireNonNull(inputs.discharge()),
                    inputs.width(),
                    requireNonNull(inputs.fall()),
                    requireNonNull(inputs.tailDepth()),
                    0,
                    false,
                    gravity));
        }
        double crest = requireNonNull(inputs.at());
        double foot = requireNonNullElse(inputs.foot(), crest);
        if (foot < crest) {
            throw StudyException.of(TEXTS, "emptyRange", "foot", Quantity.CHAINAGE.of(crest));
        }
        List<CanalWater.Flow> tops = CanalPlaces.at(context, inputs.study(), inputs.canal(), crest, "at");
        List<CanalWater.Flow> feet = CanalPlaces.at(context, inputs.study(), inputs.canal(), foot, "foot");
        double fall = tops.get(0).upstream().bed() - feet.get(0).downstream().bed();
        if (fall < 0.01 || tops.size() != feet.size()) {
            throw StudyException.of(TEXTS, "noDropThere", "at");
        }
        return IntStream.range(0, tops.size())
                .mapToObj(i -> {
                    CanalWater.Flow top = tops.get(i);
                    double energy = top.upstream()
                            .section()
                            .at(top.upstream().depth())
                            .specificEnergy(top.discharge(), gravity);
                    double left = feet.get(i)
                            .lastJet()
                            .filter(jet -> jet.x() > crest)
                            .map(jet -> jet.y() - top.upstream().bed())
                            .orElse(energy);
                    return Drop.of(
                            top.discharge(),
                            inputs.width(),
                            fall,
                            feet.get(i).downstream().depth(),
                            left,
                            foot > crest,
                            gravity);
                })
                .toList();
    }

    /** The tailwater that the floor needs at each discharge, against what there is. */
    private static Chart chart(Basin basin, List<Drop> drops) {
        Drop drop = basin.drop();
        return Chart.of(
                        TEXTS.get("neededTailwater"),
                        Chart.Axis.of(TEXTS.get("discharge"), Quantity.DISCHARGE),
                        Chart.Axis.of(TEXTS.get("overFloor"), Quantity.DEPTH))
                .series(
                        TEXTS.get("neededTailwater"),
                        Ink.MOMENTUM,
                        Chart.Style.LINE,
                        IntStream.rangeClosed(1, 24)
                                .mapToObj(i -> drop.scaled(i / 20.0))
                                .map(one -> new Point(
                                        one.discharge(),
                                        Basin.of(basin.type(), one, basin.depression())
                                                .needed()))
                                .toList())
                .series(
                        TEXTS.get("line.tailwater"),
                        Ink.WATER,
                        Chart.Style.POINTS,
                        drops.stream()
                                .map(one -> new Point(one.discharge(), one.tailDepth() + basin.depression()))
                                .toList())
                .build();
    }

    private static void addFlow(Report.Builder report, Basin basin) {
        Drop drop = basin.drop();
        if (basin.type() == BasinType.STRAIGHT) {
            report.value("nappeLength", Quantity.LENGTH, drop.rand(4.3, 0.27))
                    .value("nappePool", Quantity.DEPTH, drop.rand(1, 0.22))
                    .value("randBefore", Quantity.DEPTH, drop.rand(0.54, 0.425))
                    .value("randAfter", Quantity.DEPTH, drop.rand(1.66, 0.27));
        } else {
            report.value("jetDepth", Quantity.DEPTH, basin.jetDepth())
                    .value("jetVelocity", Quantity.VELOCITY, drop.unitDischarge() / basin.jetDepth())
                    .value("froude", Quantity.NUMBER, basin.froude())
                    .value("sequentDepth", Quantity.DEPTH, drop.sequent(basin.jetDepth()));
        }
    }

    /** The rules take the water to arrive as wide as the basin. */
    private static void checkWidth(Report.Builder report, Drop drop, List<CanalWater.Flow> flows) {
        CanalWater.Side side = flows.get(flows.size() - 1).upstream();
        SectionState water = side.section().at(side.depth());
        double width = meanWidth(side);
        if (drop.width() > 1.2 * width) {
            report.warn(Warning.Severity.GRAVE, "basinTooWide", Quantity.LENGTH.of(width));
        } else if (1.5 * drop.criticalDepth() > 1.2 * water.specificEnergy(drop.discharge(), drop.gravity())) {
            report.warn("basinNarrows", Quantity.LENGTH.of(width));
        }
    }
}
