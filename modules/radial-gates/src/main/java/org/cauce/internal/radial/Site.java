package org.cauce.internal.radial;

import static java.util.Objects.requireNonNull;
import static org.cauce.internal.radial.RadialGateModule.TEXTS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.Curve;
import org.cauce.hydraulics.internal.Polynomial;
import org.cauce.hydraulics.internal.gate.BijankhanSet;
import org.cauce.hydraulics.internal.gate.GateBank;
import org.cauce.hydraulics.internal.gate.GateRule;
import org.cauce.hydraulics.internal.gate.RadialGate;
import org.cauce.hydraulics.internal.gate.RadialLaw;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Ratings;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Measure;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** The gates with their laws and their tailwater, checked to fit together. */
final class Site {
    private final RadialGateInputs inputs;
    private final Report.Builder report;
    private final Map<RadialGateInputs.Law, RadialLaw> laws;
    private final RadialGateInputs.Law law;
    private final Optional<Curve> rating;
    private GateBank bank;
    private boolean calibrated;
    private List<GateBank.Flow> measured = List.of();
    private final Scale scale;
    private final Map<String, GateBank.Flow> doubts = new LinkedHashMap<>();

    Site(RadialGateInputs inputs, StudyContext context, Report.Builder report) {
        this.inputs = inputs;
        this.report = report;
        this.scale = Scale.of(inputs);
        RadialGate gate = new RadialGate(inputs.radius(), inputs.pinHeight());
        laws = Laws.of(inputs, gate);
        law = Objects.requireNonNullElse(
                inputs.law(), laws.keySet().stream().findFirst().orElse(RadialGateInputs.Law.BIJANKHAN));
        RadialLaw chosen = laws.get(law);
        if (chosen == null) {
            throw StudyException.of(TEXTS, "lawMissing", law.element());
        }
        RadialGateInputs.Tailwater tailwater = inputs.tailwater();
        List<Point> typed = tailwater.points().stream()
                .map(point -> new Point(point.discharge(), point.level()))
                .toList();
        rating = tailwater.study() != null
                ? Optional.of(Curve.smooth(Ratings.of(context.report(tailwater.study()), "tailwater.study")))
                : typed.isEmpty()
                        ? Optional.empty()
                        : Optional.of(Curve.straight(
                                Ratings.rising(typed, "tailwater.point", "discharge", Quantity.DISCHARGE)));
        Polynomial formula = new Polynomial(
                Stream.of(tailwater.level(), tailwater.c0(), tailwater.c1(), tailwater.c2(), tailwater.c3())
                        .filter(Objects::nonNull)
                        .toList());
        DoubleUnaryOperator level =
                rating.<DoubleUnaryOperator>map(curve -> curve::at).orElse(formula::at);
        bank = new GateBank(gate, inputs.width(), chosen, level.andThen(this::depth), context.gravity());
        if (inputs.held().size() >= inputs.count()) {
            throw StudyException.of(TEXTS, "allHeld", "held", inputs.count());
        }
        for (int i = 0; i < inputs.held().size(); i++) {
            requireReach(inputs.held().get(i).opening(), "held[" + (i + 1) + "]");
        }
    }

    RadialGateInputs inputs() {
        return inputs;
    }

    Map<RadialGateInputs.Law, RadialLaw> laws() {
        return laws;
    }

    /** The law that gives the results. */
    RadialGateInputs.Law law() {
        return law;
    }

    GateBank bank() {
        return bank;
    }

    Scale scale() {
        return scale;
    }

    double channelWidth() {
        return Laws.channelWidth(inputs);
    }

    /** Takes up the measurements, and the laws that were fitted to them, for everything that is computed from here on. */
    void calibrate(List<Measured> points, Map<RadialGateInputs.Law, RadialLaw> fitted) {
        laws.putAll(fitted);
        calibrated = fitted.containsKey(law);
        bank = bank.with(requireNonNull(laws.get(law)));
        measured = points.stream().map(point -> point.asMeasured(bank.law())).toList();
    }

    /** The law that gives the results, with what is known of its accuracy. */
    GateRule rule() {
        return new GateRule(bank.law(), bank.gate(), inputs.count() * inputs.width(), isPublished(), measured);
    }

    private boolean isPublished() {
        return !calibrated && Laws.isPublished(inputs, law);
    }

    double depth(double level) {
        return level - inputs.sill();
    }

    /** The depth of a level that was typed, which must be over the sill. */
    double upstreamDepth(double level, String field) {
        if (level <= inputs.sill()) {
            throw StudyException.of(
                    TEXTS, "underBed", field, Quantity.DEPTH.of(level), Quantity.DEPTH.of(inputs.sill()));
        }
        return depth(level);
    }

    /** The openings of a row, such as {@code operation[2]}. */
    GateBank.Setting setting(double opening, @Nullable Integer open, String row) {
        int free = inputs.count() - inputs.held().size();
        if (open != null && open > free) {
            throw StudyException.of(TEXTS, "tooManyOpen", row + ".open", free);
        }
        requireReach(opening, row);
        return new GateBank.Setting(
                inputs.held().stream().map(RadialGateInputs.Held::opening).toList(),
                Objects.requireNonNullElse(open, free),
                opening);
    }

    /** Notes a flow that is reported, for the warnings that it may owe. */
    GateBank.Flow noted(GateBank.Flow flow) {
        doubtsOf(flow)
                .forEach(code ->
                        doubts.merge(code, flow, (old, next) -> next.discharge() > old.discharge() ? next : old));
        return flow;
    }

    /** The codes of the warnings that a flow owes. */
    List<String> doubtsOf(GateBank.Flow flow) {
        List<String> codes = new ArrayList<>();
        double discharge = flow.discharge();
        if (!flow.outcome().isAnswer() || discharge <= 0) {
            return codes;
        }
        if (rating.filter(curve -> !curve.covers(discharge)).isPresent()) {
            codes.add("beyondRating");
        }
        if (bank.tailwater().applyAsDouble(1.01 * discharge)
                < bank.tailwater().applyAsDouble(discharge) - 1e-5 * flow.upstreamDepth()) {
            codes.add("tailwaterFalls");
        }
        if (flow.setting().widest() > inputs.pinHeight()) {
            codes.add("lipOverPin");
        }
        if (law == RadialGateInputs.Law.ABDELHALEEM && flow.outcome() == GateBank.Outcome.FREE) {
            codes.add("lawForDrowned");
        }
        return codes;
    }

    /** Adds the parameters in use, the scales, and the warnings about the laws and the tailwater. */
    void finish() {
        report.keyTable(Table.of(
                        TEXTS,
                        "laws",
                        Laws.PARAMETERS.stream()
                                .filter(parameter -> laws.containsKey(parameter.law()))
                                .toList())
                .choice("law", Laws.Parameter::law)
                .word("parameter", Laws.Parameter::word)
                .number(
                        "value",
                        Quantity.FACTOR,
                        parameter -> requireNonNull(laws.get(parameter.law()))
                                .parameters()
                                .get(parameter.index()))
                .build());
        if (inputs.prototype() != null) {
            double ratio = inputs.prototype().scale();
            report.value("show", Datum.of(TEXTS, "show", inputs.prototype().show()))
                    .value("dischargeScale", Quantity.NUMBER, Math.pow(ratio, 2.5))
                    .value("timeScale", Quantity.NUMBER, Math.sqrt(ratio))
                    .value("roughnessScale", Quantity.NUMBER, Math.pow(ratio, 1.0 / 6))
                    .headline("show");
        }
        doubts.forEach((code, flow) -> {
            if (code.equals("beyondRating")) {
                report.warn(
                        code,
                        shown(rating.orElseThrow().first()),
                        shown(rating.orElseThrow().last()),
                        shown(flow.discharge()));
            } else {
                report.warn(code, shown(flow.discharge()));
            }
        });
        warnOfLaw();
    }

    private void warnOfLaw() {
        double ratio = inputs.radius() / inputs.pinHeight();
        RadialGateInputs.Bijankhan first = inputs.bijankhan();
        if (law == RadialGateInputs.Law.BIJANKHAN
                && !calibrated
                && first != null
                && first.set() != null
                && (ratio < BijankhanSet.LEAST_RATIO || ratio > BijankhanSet.GREATEST_RATIO)) {
            report.warn("ratioUntested", Quantity.NUMBER.of(ratio));
        }
        if (law == RadialGateInputs.Law.ABDELHALEEM && isPublished()) {
            report.warn(Warning.Severity.GRAVE, "siteSpecific");
        }
    }

    private Measure shown(double discharge) {
        return Quantity.DISCHARGE.of(scale.discharge(discharge));
    }

    private void requireReach(double opening, String row) {
        RadialGate gate = bank.gate();
        if (opening > 0 && !gate.reaches(opening)) {
            throw StudyException.of(
                    TEXTS,
                    "openingOutOfReach",
                    row + ".opening",
                    Quantity.LENGTH.of(opening),
                    Quantity.LENGTH.of(gate.radius()),
                    Quantity.LENGTH.of(gate.leastOpening()),
                    Quantity.LENGTH.of(gate.greatestOpening()));
        }
    }
}
