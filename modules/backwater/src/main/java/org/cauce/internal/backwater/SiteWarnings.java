package org.cauce.internal.backwater;

import static org.cauce.internal.backwater.BackwaterModule.TEXTS;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.internal.steady.NetworkFlow;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.cauce.hydraulics.internal.steady.StructureFlow;
import org.cauce.hydraulics.internal.steady.TurnoutFlow;
import org.cauce.hydraulics.structure.FlowState;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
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
        addTurnouts();
        addStructures();
        addPlaces();
        laws();
    }

    private void addTurnouts() {
        // Where a given inflow is all used, no check can raise the water.
        Set<TurnoutFlow> starved = IntStream.range(0, solved.flows().size())
                .filter(i -> !solved.cases().get(i).atTail())
                .mapToObj(solved.flows()::get)
                .flatMap(flow -> flow.turnouts().stream()
                        .filter(turnout ->
                                turnout.shortage() > 0 && flow.outflow() + flow.spilled() < 1e-5 * flow.inflow()))
                .collect(Collectors.toSet());
        turnouts(
                Warning.Severity.NOTE,
                "spills",
                flow -> flow.site().isSpillway() ? flow.discharge() - 1e-6 : 0,
                flow -> Datum.of(flow.discharge(), Quantity.DISCHARGE));
        turnouts(
                Warning.Severity.GRAVE,
                "turnoutLacksHead",
                flow -> starved.contains(flow) ? 0 : flow.headLacking(),
                flow -> TEXTS.get("fault.head", Quantity.DEPTH.of(flow.headLacking()), gets(flow)));
        turnouts(
                Warning.Severity.GRAVE,
                "turnoutLacksWater",
                flow -> flow.headLacking() > 0 && !starved.contains(flow) ? 0 : flow.shortage(),
                SiteWarnings::gets);
        turnouts(
                Warning.Severity.CAUTION,
                "turnoutBackflow",
                flow -> flow.site().law().isPresent() ? -flow.discharge() - 1e-9 : 0,
                flow -> Datum.of(-flow.discharge(), Quantity.DISCHARGE));
    }

    private void addStructures() {
        structures(
                Warning.Severity.CAUTION,
                "overTarget",
                flow -> overTarget(flow) - HELD,
                flow -> TEXTS.get("fault.over", Quantity.DEPTH.of(overTarget(flow))));
        structures(
                Warning.Severity.CAUTION,
                "underTarget",
                flow -> -overTarget(flow) - HELD,
                flow -> TEXTS.get("fault.under", Quantity.DEPTH.of(-overTarget(flow))));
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
    }

    private void addPlaces() {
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
    }

    /** Each structure's own, once for each site and kind. A barrel's speed is told for its worst flow, and the rest for their first. */
    private void laws() {
        record Told(Warning warning, double discharge) {
            Told orWorse(Told next) {
                boolean worse = warning.code().equals("slowSiphon")
                        ? next.discharge() < discharge
                        : warning.code().equals("fastBarrel") && next.discharge() > discharge;
                return worse ? next : this;
            }
        }
        Map<List<String>, Told> told = new LinkedHashMap<>();
        new SiteSketches(solved)
                .all()
                .forEach(site -> site.sketch()
                        .warnings(named(site.id(), site.flow()))
                        .forEach(warning -> told.merge(
                                List.of(site.id(), warning.code()),
                                new Told(warning, site.sketch().passage().discharge()),
                                Told::orWorse)));
        report.warn(told.values().stream().map(Told::warning).toList());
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
