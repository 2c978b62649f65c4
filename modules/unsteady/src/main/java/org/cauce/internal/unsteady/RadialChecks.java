package org.cauce.internal.unsteady;

import static java.util.Objects.requireNonNull;
import static org.cauce.internal.unsteady.UnsteadyModule.TEXTS;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.gate.BijankhanSet;
import org.cauce.hydraulics.internal.gate.GateBank;
import org.cauce.hydraulics.internal.gate.GateRule;
import org.cauce.hydraulics.internal.gate.RadialGate;
import org.cauce.hydraulics.internal.gate.RadialLaw;
import org.cauce.hydraulics.internal.unsteady.BoxCanal;
import org.cauce.hydraulics.internal.unsteady.CheckLaw;
import org.cauce.hydraulics.internal.unsteady.Places;
import org.cauce.hydraulics.internal.unsteady.Recording;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Measure;
import org.cauce.platform.text.Quantity;

/** The laws of a canal's radial gates, and whether they can be believed for the flows that a run gave them. */
final class RadialChecks {
    /** A gate passes through odd states as it moves. They matter once they last this share of the run. */
    private static final double LASTING = 0.05;

    private RadialChecks() {}

    /** @param below the section just downstream of the gate */
    static CheckLaw law(
            UnsteadyInputs.Gate gate, String field, Section below, StudyContext context, Report.Builder report) {
        RadialGate shape = new RadialGate(requireNonNull(gate.radius()), requireNonNull(gate.pinHeight()));
        Double width = gate.width();
        if (width == null) {
            throw StudyException.of(TEXTS, "missingValue", field + ".width");
        }
        if (shape.leastOpening() > 0
                || !shape.reaches(gate.points().stream()
                        .mapToDouble(UnsteadyInputs.OpeningPoint::opening)
                        .reduce(gate.opening(), Math::max))) {
            throw StudyException.of(TEXTS, "openingOutOfReach", field + ".radius");
        }
        if (gate.study() != null) {
            GateRule calibrated = context.report(gate.study())
                    .output(GateRule.class)
                    .orElseThrow(() -> StudyException.of(TEXTS, "noLaw", field + ".study"));
            return new CheckLaw.Radial(calibrated.at(shape, width), context.gravity());
        }
        RadialLaw law = switch (requireNonNull(gate.law())) {
            case BIJANKHAN -> published(gate, shape, field, report);
            case ENERGY_MOMENTUM -> RadialLaw.EnergyMomentum.ideal(channelWidth(below, width));
            case ORIFICE -> new RadialLaw.Orifice(requireNonNull(gate.coefficient()));
        };
        return new CheckLaw.Radial(
                new GateRule(law, shape, width, law instanceof RadialLaw.Bijankhan, List.of()), context.gravity());
    }

    static void warn(Report.Builder report, UnsteadyRun run, BoxCanal canal) {
        for (BoxCanal.Check check : canal.checks()) {
            if (check.law() instanceof CheckLaw.Radial radial) {
                double width = channelWidth(
                        run.place(run.recording().places().nodeAt(new Places.Spot("", check.at() + 1e-6)) - 1)
                                .section(),
                        radial.rule().width());
                Function<GateBank.Flow, OptionalDouble> ideal =
                        flow -> radial.rule().contradiction(radial.bank(flow.tailwaterDepth()), flow, width);
                NavigableMap<Double, GateBank.Flow> flows = flows(run, check, radial);
                Measure at = Quantity.CHAINAGE.of(check.at());
                lasting(flows, run, flow -> ideal.apply(flow).isPresent())
                        .ifPresent(first -> report.warn(
                                Warning.Severity.GRAVE,
                                "beyondLaw",
                                at,
                                Quantity.CLOCK.of(first.getKey()),
                                Quantity.DISCHARGE.of(first.getValue().discharge()),
                                Quantity.DISCHARGE.of(
                                        ideal.apply(first.getValue()).orElseThrow())));
                lasting(flows, run, flow -> !radial.rule().covers(flow))
                        .ifPresent(first -> report.warn(List.of(new Warning(
                                "beyondLaw",
                                TEXTS.get("beyondLaw.unmeasured", at, Quantity.CLOCK.of(first.getKey()))))));
            }
        }
    }

    /** By time, whenever the gate controls water that runs downstream. */
    private static NavigableMap<Double, GateBank.Flow> flows(
            UnsteadyRun run, BoxCanal.Check check, CheckLaw.Radial radial) {
        Places places = run.recording().places();
        int node = places.nodeAt(new Places.Spot("", check.at()));
        int past = places.nodeAt(new Places.Spot("", check.at() + 1e-6)) - 1;
        int below = places.shown().indexOf(past);
        NavigableMap<Double, GateBank.Flow> flows = new TreeMap<>();
        for (Recording.Frame frame : run.recording().frames()) {
            double discharge = frame.discharge(below);
            double opening = check.opening().applyAsDouble(frame.time());
            if (discharge > 0 && opening > 0) {
                GateBank.Flow flow = radial.flow(
                        opening,
                        discharge,
                        frame.depth(below)
                                + places.get(past).bed()
                                - places.get(node).bed());
                if (flow.outcome().isAnswer()) {
                    flows.put(frame.time(), flow);
                }
            }
        }
        return flows;
    }

    /** The first flow of a kind, if the run starts with one, ends with one, or has them for long. */
    private static Optional<Map.Entry<Double, GateBank.Flow>> lasting(
            NavigableMap<Double, GateBank.Flow> flows, UnsteadyRun run, Predicate<GateBank.Flow> kind) {
        List<Recording.Frame> frames = run.recording().frames();
        List<Map.Entry<Double, GateBank.Flow>> found = flows.entrySet().stream()
                .filter(entry -> kind.test(entry.getValue()))
                .toList();
        return found.stream()
                .findFirst()
                .filter(first -> first.getKey() == 0
                        || found.get(found.size() - 1).getKey()
                                == frames.get(frames.size() - 1).time()
                        || found.size() > LASTING * frames.size());
    }

    private static RadialLaw published(
            UnsteadyInputs.Gate gate, RadialGate shape, String field, Report.Builder report) {
        double ratio = shape.radius() / shape.pinHeight();
        if (ratio < BijankhanSet.LEAST_RATIO || ratio > BijankhanSet.GREATEST_RATIO) {
            report.warn("ratioUntested", Quantity.CHAINAGE.of(gate.at()), Quantity.NUMBER.of(ratio));
        }
        RadialLaw law = requireNonNull(gate.set()).law(shape);
        if (law.parameters().stream().anyMatch(value -> value <= 0)) {
            throw StudyException.of(TEXTS, "trendFails", field + ".set");
        }
        return law;
    }

    /** The rectangle that stands for a section: as wide as it is on average, up to two thirds of its height. */
    private static double channelWidth(Section section, double gates) {
        double depth = 2 * section.bankFullDepth() / 3;
        return Math.max(gates, section.at(depth).area() / depth);
    }
}
