package org.cauce.internal.backwater;

import static org.cauce.internal.backwater.BackwaterModule.TEXTS;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.SubsectionState;
import org.cauce.hydraulics.internal.canal.Outlet;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.steady.CanalProfile;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.cauce.platform.internal.canal.CanalWarnings;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;

/** What to know before trusting the levels. Each is told once for all the flows, with its places. */
record BackwaterWarnings(SolvedFlows solved, Report.Builder report) {
    /** @param assumedN whether an n that an import assumed is still in use */
    static void addOmitted(Report.Builder report, List<SteadyOptions.Omitted> omitted, Predicate<String> assumedN) {
        omitted.stream()
                .filter(row -> row.kind() != SteadyOptions.Feature.OUTLET)
                .filter(row -> row.kind() != SteadyOptions.Feature.ASSUMED || assumedN.test(row.name()))
                .collect(Collectors.groupingBy(
                        SteadyOptions.Omitted::kind,
                        TreeMap::new,
                        Collectors.mapping(SteadyOptions.Omitted::name, Collectors.joining("; "))))
                .forEach((kind, names) -> report.warn(
                        kind == SteadyOptions.Feature.APPROXIMATED ? Warning.Severity.CAUTION : Warning.Severity.GRAVE,
                        switch (kind) {
                            case ASSUMED -> "assumed";
                            case APPROXIMATED -> "approximated";
                            case DOUBTFUL -> "doubtfulPoint";
                            default -> "notImported";
                        },
                        Datum.of(TEXTS, "kind", kind),
                        names));
    }

    static boolean spills(StationFlow flow) {
        return !flow.station().section().closed() && flow.freeboard() < 0;
    }

    void add() {
        overtopping();
        assumedControls();
        warn("levelAtStep", where(flow -> flow.kind() == StationFlow.Kind.STEP));
        warn("severalCriticalDepths", where(BackwaterWarnings::isAmongControls));
        warn(
                "nearlyFull",
                where(flow -> flow.station().section().closed()
                        && flow.freeboard() > 0
                        && flow.freeboard() < 0.1 * flow.station().section().height()));
        warn(
                "separatePools",
                where(flow ->
                        flow.station().isGiven() && flow.station().section().pools(flow.depth()) > 1));
        warn(
                "thinFilm",
                where(flow -> flow.discharge() != 0
                        && flow.state().subsections().stream().anyMatch(SubsectionState::thinFilm)));
        warn(
                "flowReverses",
                where(flow -> flow.discharge() < -1e-6 * flow.state().area()));
        boundaries();
        report.warn(CanalWarnings.steepBed(solved.district()));
    }

    private static boolean isAmongControls(StationFlow flow) {
        List<Double> controls = flow.discharge() == 0 || flow.station().curves().isSimple()
                ? List.of()
                : flow.curve().controls();
        return controls.size() > 1
                && flow.depth() < 1.05 * controls.get(controls.size() - 1)
                && flow.depth() > 0.95 * controls.get(0);
    }

    /** Between stations the water is deepest just past a jump. */
    private void overtopping() {
        Places spilling = Places.of(
                solved,
                profile -> profile.banked().stream()
                        .filter(BackwaterWarnings::spills)
                        .filter(flow -> flow.station().isListed()
                                || profile.jumps().stream().anyMatch(jump -> jump.toe() == flow.chainage())));
        spilling.all().stream()
                .min(Comparator.comparingDouble(place -> place.flow().freeboard()))
                .ifPresent(worst -> report.warn(List.of(CanalWarnings.overtopping(
                        -worst.flow().freeboard(),
                        TEXTS.get(
                                "placeWith",
                                solved.district()
                                        .place(worst.canal().id(), worst.flow().chainage()),
                                Quantity.DISCHARGE.of(worst.inflow())),
                        Optional.of(TEXTS.get("placeWith", spilling.chainages(), spilling.discharges()))
                                .filter(all -> spilling.all().size() > 1)))));
    }

    /** One assumed control is usual. Where three follow one another, nothing between them was computed. */
    private void assumedControls() {
        Places assumed = Places.of(
                solved,
                profile -> IntStream.range(0, profile.stations().size())
                        .filter(i -> isUnexpectedControl(profile, i))
                        .mapToObj(profile.stations()::get));
        boolean inARow = solved.profiles()
                .map(CanalProfile::stations)
                .anyMatch(flows -> IntStream.range(2, flows.size())
                        .anyMatch(i -> flows.subList(i - 2, i + 1).stream()
                                .allMatch(flow -> flow.kind() == StationFlow.Kind.CRITICAL)));
        if (!assumed.isEmpty()) {
            report.warn(
                    inARow ? Warning.Severity.GRAVE : Warning.Severity.CAUTION,
                    "criticalAssumed",
                    assumed.chainages(),
                    assumed.discharges());
        }
    }

    /** Critical depth is no assumption at an end where it was asked for, at a site or a drop, or at a break in the slope of a prism. */
    private boolean isUnexpectedControl(CanalProfile profile, int index) {
        List<StationFlow> flows = profile.stations();
        if (flows.get(index).kind() != StationFlow.Kind.CRITICAL) {
            return false;
        }
        if (index == 0) {
            return solved.district().isOwn() && solved.options().upstream() == null;
        }
        if (index == flows.size() - 1) {
            return !solved.canal().outletGiven();
        }
        Station station = flows.get(index).station();
        return Stream.of(flows.get(index - 1).station(), flows.get(index + 1).station())
                .anyMatch(other ->
                        other.stretch().number() == station.stretch().number() && !station.sharesSectionWith(other));
    }

    private void boundaries() {
        List<Places.Place> inlets = IntStream.range(0, solved.flows().size())
                .filter(i -> solved.canal().givesUpstreamLevel(solved.cases().get(i)))
                .mapToObj(solved.flows()::get)
                .filter(flow -> !flow.main().upstreamHolds())
                .map(flow -> new Places.Place(
                        flow.inflow(), flow.main().canal(), flow.main().inlet()))
                .toList();
        warn("upstreamIgnored", new Places(solved.district(), inlets));
        warn("downstreamIgnored", ignoredOutlets(false));
        warn("jumpSweptOut", ignoredOutlets(true));
        solved.profiles()
                .sorted(Comparator.comparingDouble(profile -> -profile.outlet().discharge()))
                .flatMap(profile -> profile.canal().outlet() instanceof Outlet.Rating rating
                        ? CanalWarnings.beyond(rating, profile.outlet().discharge()).stream()
                        : Stream.empty())
                .limit(1)
                .forEach(warning -> report.warn(List.of(warning)));
    }

    private Places ignoredOutlets(boolean swept) {
        return Places.of(
                solved,
                profile -> Stream.of(profile.outlet())
                        .filter(flow -> (profile.canal().outlet() instanceof Outlet.Level
                                        || profile.canal().outlet() instanceof Outlet.Rating)
                                && flow.discharge() > 0
                                && !profile.downstreamHolds()
                                && (flow.kind() == StationFlow.Kind.SUPERCRITICAL) == swept));
    }

    private void warn(String code, Places places) {
        if (!places.isEmpty()) {
            report.warn(code, places.chainages(), places.discharges());
        }
    }

    private Places where(Predicate<StationFlow> test) {
        return Places.of(solved, profile -> profile.stations().stream().filter(test));
    }
}
