package org.cauce.internal.radial;

import static org.cauce.internal.radial.RadialGateModule.TEXTS;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Lining;
import org.cauce.hydraulics.MainChannel;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.Sections;
import org.cauce.hydraulics.internal.gate.GateBank;
import org.cauce.hydraulics.internal.gate.GateRule;
import org.cauce.platform.report.Edit;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Warning;
import org.cauce.platform.report.Water;
import org.cauce.platform.text.Quantity;

/** Whether the law can be believed for each operation, in the order of their rows. */
record OperationChecks(Site site, List<GateBank.Flow> flows) {
    private static final int MOST_NAMED = 20;

    void addTo(Report.Builder report) {
        GateRule rule = site.rule();
        List<Integer> contradicted = rows(flow -> ideal(rule, flow).isPresent());
        if (!contradicted.isEmpty()) {
            GateBank.Flow first = flows.get(contradicted.get(0));
            report.warn(
                    Warning.Severity.GRAVE,
                    "beyondLaw",
                    numbers(contradicted),
                    contradicted.get(0) + 1,
                    Quantity.DISCHARGE.of(site.scale().discharge(first.discharge())),
                    Quantity.DISCHARGE.of(
                            site.scale().discharge(ideal(rule, first).orElseThrow())));
            if (site.law() != RadialGateInputs.Law.ENERGY_MOMENTUM) {
                report.offer(useEnergyAndMomentum());
            }
        }
        List<Integer> outside = rows(flow -> !rule.covers(flow));
        if (!outside.isEmpty()) {
            Warning warning = new Warning("beyondLaw", TEXTS.get("warning.outsideCalibration", numbers(outside)));
            report.warn(List.of(warning, warning.alsoAs("outsideCalibration")));
        }
        depths(report);
    }

    /** No gate stands higher than the top of its circle. */
    private void depths(Report.Builder report) {
        double top = site.bank().gate().greatestOpening();
        List<Integer> over = rows(flow -> flow.upstreamDepth() > top);
        if (!over.isEmpty()) {
            report.warn(
                    Warning.Severity.GRAVE,
                    "overGate",
                    numbers(over),
                    Quantity.DEPTH.of(site.scale().level(top)));
            Section approach = Sections.of(MainChannel.Trapezoid.of(site.channelWidth(), 0, top, Lining.manning(1)));
            over.forEach(row -> report.water(() -> List.of(Water.in(
                            approach,
                            flows.get(row).upstreamDepth(),
                            flows.get(row).discharge())
                    .blaming("operation[" + (row + 1) + "]"))));
        }
    }

    private OptionalDouble ideal(GateRule rule, GateBank.Flow flow) {
        return rule.contradiction(site.bank(), flow, site.channelWidth());
    }

    private Edit useEnergyAndMomentum() {
        Edit edit =
                Edit.of(TEXTS.get("offer.energyMomentum")).set("law", RadialGateInputs.Law.ENERGY_MOMENTUM.element());
        return site.inputs().energyMomentum() == null ? edit.set("energyMomentum.jetFactor", 1) : edit;
    }

    private List<Integer> rows(Predicate<GateBank.Flow> test) {
        return IntStream.range(0, flows.size())
                .filter(row -> flows.get(row).outcome().isAnswer() && test.test(flows.get(row)))
                .boxed()
                .toList();
    }

    private static String numbers(List<Integer> rows) {
        return rows.stream()
                        .limit(MOST_NAMED)
                        .map(row -> Integer.toString(row + 1))
                        .collect(Collectors.joining(", "))
                + (rows.size() > MOST_NAMED ? "…" : "");
    }
}
