package org.cauce.internal.structures;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cauce.hydraulics.RoughnessMethod;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.UniformFlow;
import org.cauce.hydraulics.structure.Pool;
import org.cauce.platform.DesignCriteria;
import org.cauce.platform.Starters;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.StudyModule;
import org.cauce.platform.report.CanalWater;
import org.cauce.platform.report.Edit;
import org.cauce.platform.report.Report;
import org.cauce.platform.text.Quantity;

/** Proposes the measuring flume that stays free over a range of flows, and keeps the freeboard. */
public final class FlumeChoiceModule implements StudyModule<FlumeChoiceInputs> {
    private static final int FLOWS = 5;
    /** Past this the surface at the gauge is too rough to read (Clemmens and others 2001). */
    private static final double FASTEST_APPROACH = 0.5;

    @Override
    public Class<FlumeChoiceInputs> inputs() {
        return FlumeChoiceInputs.class;
    }

    @Override
    public int rank() {
        return 46;
    }

    @Override
    public FlumeChoiceInputs starter(StudyContext context) {
        Section section = Sizes.of(context).section();
        double discharge = Starters.round(
                section.at(section.bankFullDepth() / (section.closed() ? 4 : 2)).conveyance() * Math.sqrt(0.0005));
        return new FlumeChoiceInputs(
                FlumeChoiceInputs.Kind.LONG_THROAT,
                null,
                null,
                null,
                context.suggestedSection(),
                0.0005,
                Starters.round(discharge / 4),
                discharge,
                section.closed() ? Starters.round(Sizes.of(context).gateWidth() / 1.2) : null,
                section.closed() ? 0.0 : null,
                0.0,
                0.03);
    }

    @Override
    public Report compute(FlumeChoiceInputs inputs, StudyContext context) {
        List<CanalWater.Flow> flows = inputs.study() == null
                ? uniform(inputs, context)
                : CanalPlaces.at(context, inputs.study(), inputs.canal(), requireNonNull(inputs.at()), "at");
        if (flows.stream().anyMatch(CanalWater.Flow::fast)) {
            throw StudyException.of(TEXTS, "fastChannel", inputs.study() == null ? "slope" : "at");
        }
        Predicate<FlumeTrial> suits = trial -> trial.isFree(inputs.margin()) && trial.froude() <= FASTEST_APPROACH;
        List<FlumeTrial> trials = inputs.type() == FlumeChoiceInputs.Kind.PARSHALL
                ? parshalls(flows, context.gravity(), suits)
                : longThroat(inputs, flows, context.gravity(), suits).stream().toList();
        DesignCriteria criteria = context.criteria();
        FlumeTrial chosen = trials.stream()
                .filter(trial -> trial.warnings().isEmpty() && trial.freeboard() >= trial.neededFreeboard(criteria))
                .findFirst()
                .or(() -> trials.stream()
                        .filter(trial -> trial.warnings().stream()
                                .noneMatch(warning -> warning.code().equals("widerThanChannel")))
                        .min(Comparator.<FlumeTrial>comparingInt(
                                        trial -> trial.warnings().size())
                                .thenComparingDouble(FlumeTrial::depth)))
                .orElseThrow(() -> StudyException.of(TEXTS, "noFlume", "type"));
        Optional<Edit> placing = Optional.ofNullable(inputs.study())
                .flatMap(study -> context.report(study).output(CanalWater.class))
                .flatMap(water ->
                        water.placing(TEXTS.get("offer.placeFlume"), inputs.canal(), requireNonNull(inputs.at())));
        return new FlumeChoiceReport(chosen, trials, placing, criteria, context.gravity()).build();
    }

    private static List<CanalWater.Flow> uniform(FlumeChoiceInputs inputs, StudyContext context) {
        Section section = context.section(requireNonNull(inputs.section()));
        double least = requireNonNull(inputs.leastDischarge());
        double greatest = requireNonNull(inputs.greatestDischarge());
        if (greatest < least) {
            throw StudyException.of(TEXTS, "emptyRange", "greatestDischarge", Quantity.DISCHARGE.of(least));
        }
        UniformFlow uniform = new UniformFlow(section, RoughnessMethod.DIVIDED);
        return IntStream.range(0, FLOWS)
                .mapToDouble(i -> least + (greatest - least) * i / (FLOWS - 1))
                .distinct()
                .mapToObj(discharge -> {
                    double depth = uniform.depths(discharge, requireNonNull(inputs.slope())).stream()
                            .findFirst()
                            .orElseThrow(() -> StudyException.of(TEXTS, "noFlume", "greatestDischarge"));
                    CanalWater.Side side = new CanalWater.Side(section, 0, depth);
                    return new CanalWater.Flow(
                            discharge,
                            side,
                            side,
                            Pool.in(section, 0, depth).criticalDischarge(context.gravity()) < discharge,
                            Optional.empty());
                })
                .toList();
    }

    /** The six smallest sizes that were rated for the greatest flow. */
    private static List<FlumeTrial> parshalls(
            List<CanalWater.Flow> flows, double gravity, Predicate<FlumeTrial> suits) {
        return Arrays.stream(ParshallSize.values())
                .filter(size -> size.free(size.greatestHead())
                        >= flows.get(flows.size() - 1).discharge())
                .limit(6)
                .flatMap(size -> FlumeTrial.lowest(sill -> new Parshall(size, sill, 1), flows, gravity, suits).stream())
                .toList();
    }

    /** The throat is the canal itself over the sill, unless it is given. It is long enough for the greatest head, which is found in two passes. */
    private static Optional<FlumeTrial> longThroat(
            FlumeChoiceInputs inputs, List<CanalWater.Flow> flows, double gravity, Predicate<FlumeTrial> suits) {
        Sizes channel = new Sizes(flows.get(0).upstream().section());
        if (inputs.bottomWidth() != null
                && inputs.bottomWidth() + requireNonNullElse(inputs.sideSlope(), channel.sideSlopeOver(channel.depth()))
                        == 0) {
            throw StudyException.of(TEXTS, "noWidth", "bottomWidth");
        }
        DoubleFunction<Optional<FlumeTrial>> forHead = head -> FlumeTrial.lowest(
                sill -> {
                    double top = Math.max(
                            1e-3, Math.min(sill, 0.85 * channel.section().bankFullDepth()));
                    double length = Starters.round(1.7 * head);
                    return new LongThroat(new LongThroatModule.Inputs(
                            sill,
                            requireNonNullElse(
                                    inputs.bottomWidth(),
                                    Starters.round(channel.section().at(top).topWidth(), 4)),
                            requireNonNullElse(inputs.sideSlope(), channel.sideSlopeOver(top)),
                            length,
                            Starters.round(Math.max(3 * sill, inputs.bottomWidth() == null ? 0 : head), 3),
                            Starters.round(head),
                            Math.min(5e-4, Starters.round(length / 200)),
                            requireNonNull(inputs.expansion()),
                            1));
                },
                flows,
                gravity,
                suits);
        return forHead.apply(flows.get(flows.size() - 1).downstream().depth())
                .flatMap(first -> forHead.apply(first.head()));
    }
}
