package org.cauce.internal.backwater;

import static org.cauce.internal.backwater.BackwaterModule.TEXTS;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cauce.hydraulics.internal.steady.NetworkFlow;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.cauce.hydraulics.internal.steady.StructureFlow;
import org.cauce.hydraulics.internal.steady.TurnoutFlow;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.FlowState;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.StructureSketch;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** What is wrong at the structures, turnouts and junctions. Each kind is told once, with its worst sites. */
record SiteWarnings(SolvedFlows solved, Report.Builder report) {
    private static final int MOST_NAMED = 4;
    /** In metres: a target depth is held if the water is this near it. */
    private static final double HELD = 0.001;

    /** A site with a fault in some flow, and the size of the fault. */
    private record Fault(String site, int flow, double size, Text detail) {}

    static boolean isWrong(StructureFlow flow) {
        return flow.struck() || Math.abs(overTarget(flow)) > HELD || lacking(flow) > 0;
    }

    void add() {
        turnouts(
                Warning.Severity.GRAVE,
                "turnoutLacksHead",
                TurnoutFlow::headLacking,
                flow -> TEXTS.get("fault.head", Quantity.DEPTH.of(flow.headLacking()), gets(flow)));
        turnouts(
                Warning.Severity.GRAVE,
                "turnoutLacksWater",
                flow -> flow.headLacking() > 0 ? 0 : flow.shortage(),
                SiteWarnings::gets);
        turnouts(
                Warning.Severity.CAUTION,
                "turnoutBackflow",
                flow -> flow.site().law().isPresent() ? -flow.discharge() - 1e-9 : 0,
                flow -> Datum.of(-flow.discharge(), Quantity.DISCHARGE));
        structures(
                Warning.Severity.CAUTION,
                "overTarget",
                flow -> overTarget(flow) - HELD,
                flow -> Datum.of(overTarget(flow), Quantity.DEPTH));
        structures(
                Warning.Severity.CAUTION,
                "underTarget",
                flow -> -overTarget(flow) - HELD,
                flow -> Datum.of(-overTarget(flow), Quantity.DEPTH));
        structures(
                Warning.Severity.GRAVE,
                "gateLacksWater",
                SiteWarnings::lacking,
                flow -> TEXTS.get(
                        "fault.gets",
                        Quantity.DISCHARGE.of(flow.discharge()),
                        Quantity.DISCHARGE.of(flow.site().setting().discharge().orElse(0))));
        structures(
                Warning.Severity.GRAVE,
                "structureStruck",
                flow -> flow.struck() ? 1 : 0,
                flow -> Datum.of(flow.site().at(), Quantity.CHAINAGE));
        structures(
                Warning.Severity.NOTE,
                "gateClear",
                flow -> flow.state() == FlowState.CLEAR
                                && flow.site().setting().opening().isPresent()
                        ? 1
                        : 0,
                flow -> Datum.of(flow.site().at(), Quantity.CHAINAGE));
        Places fast = new Places(
                solved.district(),
                solved.flows().stream().flatMap(SiteWarnings::inFastFlow).toList());
        if (!fast.isEmpty()) {
            report.warn(Warning.Severity.GRAVE, "siteInFastFlow", fast.chainages(), fast.discharges());
        }
        Places dry = Places.of(
                solved,
                profile -> profile.path().stream().filter(StationFlow::isDry).limit(1));
        if (!dry.isEmpty()) {
            report.warn(Warning.Severity.NOTE, "runsDry", dry.chainages(), dry.discharges());
        }
        laws();
    }

    /** Each structure's own, once for each site and kind. */
    private void laws() {
        Map<List<String>, Warning> first = new LinkedHashMap<>();
        for (int i = 0; i < solved.flows().size(); i++) {
            int flow = i;
            BiConsumer<String, Function<StructureDesign, StructureSketch>> check = (site, sketch) -> solved.district()
                    .site(site)
                    .design()
                    .ifPresent(design -> sketch.apply(design)
                            .warnings(named(site, flow))
                            .forEach(warning -> first.putIfAbsent(List.of(site, warning.code()), warning)));
            solved.flows()
                    .get(i)
                    .structures()
                    .forEach(at -> check.accept(
                            at.site().id(),
                            design -> new StructureSketch(
                                    design, at.conditions(), new Passage(at.discharge(), at.state()))));
            solved.flows()
                    .get(i)
                    .turnouts()
                    .forEach(at -> check.accept(at.site().id(), design -> {
                        Conditions conditions = at.conditions().orElseThrow();
                        return new StructureSketch(
                                design, conditions, new Passage(at.discharge(), at.state(conditions)));
                    }));
        }
        report.warn(List.copyOf(first.values()));
    }

    /** Turnouts and branches that draw by their level from supercritical flow. */
    private static Stream<Places.Place> inFastFlow(NetworkFlow flow) {
        Stream<Places.Place> turnouts = flow.turnouts().stream()
                .filter(turnout -> turnout.site().dependsOnLevel())
                .map(turnout -> new Places.Place(flow.inflow(), turnout.canal(), turnout.canalFlow()));
        Stream<Places.Place> junctions = flow.canals().stream()
                .flatMap(profile -> Stream.concat(profile.canal().from().stream(), profile.canal().to().stream()))
                .map(junction -> new Places.Place(
                        flow.inflow(),
                        flow.canal(junction.canal()).canal(),
                        flow.canal(junction.canal()).near(junction.at())));
        return Stream.concat(turnouts, junctions)
                .filter(place -> place.flow().kind() == StationFlow.Kind.SUPERCRITICAL);
    }

    private void turnouts(
            Warning.Severity severity,
            String code,
            ToDoubleFunction<TurnoutFlow> size,
            Function<TurnoutFlow, Text> detail) {
        warn(severity, code, NetworkFlow::turnouts, flow -> flow.site().id(), size, detail);
    }

    private void structures(
            Warning.Severity severity,
            String code,
            ToDoubleFunction<StructureFlow> size,
            Function<StructureFlow, Text> detail) {
        warn(severity, code, NetworkFlow::structures, flow -> flow.site().id(), size, detail);
    }

    private <T> void warn(
            Warning.Severity severity,
            String code,
            Function<NetworkFlow, List<T>> sites,
            Function<T, String> id,
            ToDoubleFunction<T> size,
            Function<T, Text> detail) {
        Map<String, Fault> worst = new LinkedHashMap<>();
        for (int i = 0; i < solved.flows().size(); i++) {
            for (T site : sites.apply(solved.flows().get(i))) {
                double own = size.applyAsDouble(site);
                if (own > 0) {
                    worst.merge(
                            id.apply(site),
                            new Fault(id.apply(site), i, own, detail.apply(site)),
                            (old, next) -> next.size() > old.size() ? next : old);
                }
            }
        }
        if (!worst.isEmpty()) {
            report.warn(
                    severity,
                    code,
                    Places.some(
                            worst.values().stream()
                                    .sorted(Comparator.comparingDouble(fault -> -fault.size()))
                                    .map(fault ->
                                            TEXTS.get("fault.site", named(fault.site(), fault.flow()), fault.detail()))
                                    .toList(),
                            MOST_NAMED));
        }
    }

    private Text named(String site, int flow) {
        Text name = TEXTS.get("quoted", site);
        return solved.flows().size() == 1
                ? name
                : TEXTS.get(
                        "placeWith",
                        name,
                        Quantity.DISCHARGE.of(solved.flows().get(flow).inflow()));
    }

    private static Text gets(TurnoutFlow flow) {
        return TEXTS.get(
                "fault.gets",
                Quantity.DISCHARGE.of(flow.discharge()),
                Quantity.DISCHARGE.of(flow.site().setting().discharge().orElse(0)));
    }

    private static double overTarget(StructureFlow flow) {
        return flow.upstream().depth()
                - flow.site().setting().targetDepth().orElse(flow.upstream().depth());
    }

    private static double lacking(StructureFlow flow) {
        return flow.site().setting().discharge().stream()
                .map(wanted -> (1 - 1e-5) * wanted - flow.discharge())
                .filter(lack -> lack > 1e-9)
                .sum();
    }
}
